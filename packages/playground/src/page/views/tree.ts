import {
  hasChildren,
  labelOf,
  type Outline,
  pathTo,
  type Span,
  spanOf,
  typeOf,
  unfoldedNodes,
} from '../../model/outline.ts'
import { byId, make } from '../dom.ts'
import type { Marked } from '../editor/marks.ts'
import type { SourceEditor } from '../editor/source.ts'
import { Rows } from './rows.ts'

export class TreeView {
  readonly #element = byId('tree')
  readonly #rows = new Rows(this.#element, (row) => this.#draw(this.#nodes[row]))
  readonly #source: SourceEditor
  readonly #folded = new Set<number>()
  #outline!: Outline
  #matches: Uint8Array | undefined
  /** The node of each row. */
  #nodes: Int32Array = new Int32Array()
  #current = 0

  constructor(source: SourceEditor) {
    this.#source = source
    const element = this.#element
    element.onpointerover = (event) => source.point(this.#spanOf(nodeUnder(event)))
    element.onpointerleave = () =>
      source.point(document.activeElement === element ? this.#spanOf(this.#current) : undefined)
    element.onblur = () => source.point(undefined)
    element.onclick = (event) => this.#click(event)
    element.onkeydown = (event) => this.#press(event)
  }

  show({ outline, matches }: Marked): void {
    // Folds are kept by index, which means the same node only while the tree keeps its size.
    if (outline.types.length !== this.#outline?.types.length) this.#folded.clear()
    this.#outline = outline
    this.#matches = matches
    this.#list()
  }

  /** Marks a node, and brings it into view. */
  setCurrent(node: number): void {
    this.#current = node
    const opened = pathTo(this.#outline, node).filter((above) => above !== node && this.#folded.delete(above))
    if (opened.length > 0) this.#list()
    this.#element.setAttribute('aria-activedescendant', `node-${node}`)
    this.#rows.reveal(this.#nodes.indexOf(node))
  }

  #list(): void {
    this.#nodes = unfoldedNodes(this.#outline, this.#folded)
    this.#rows.count = this.#nodes.length
  }

  #spanOf(node: number | undefined): Span | undefined {
    return node === undefined || !this.#outline ? undefined : spanOf(this.#outline, node)
  }

  #choose(node: number): void {
    this.setCurrent(node)
    const span = this.#spanOf(node)
    if (span) this.#source.reveal(span)
  }

  #toggle(node: number): void {
    if (!this.#folded.delete(node) && hasChildren(this.#outline, node)) this.#folded.add(node)
    this.#list()
    this.#choose(node)
  }

  #click(event: MouseEvent): void {
    const node = nodeUnder(event)
    if (node === undefined) return
    if (event.target instanceof Element && event.target.matches('.fold')) this.#toggle(node)
    else this.#choose(node)
  }

  #press(event: KeyboardEvent): void {
    if (this.#nodes.length === 0 || event.ctrlKey || event.metaKey || event.altKey) return
    const node = this.#current
    const isFolded = this.#folded.has(node)
    const isOpen = hasChildren(this.#outline, node) && !isFolded
    const move = (rows: number): void =>
      this.#choose(this.#nodes[Math.max(0, Math.min(this.#nodes.indexOf(node) + rows, this.#nodes.length - 1))])
    const actions: Record<string, (() => void) | undefined> = {
      ArrowDown: () => move(1),
      ArrowUp: () => move(-1),
      PageDown: () => move(this.#rows.perPage),
      PageUp: () => move(-this.#rows.perPage),
      End: () => move(Infinity),
      Home: () => move(-Infinity),
      ArrowRight: () => (isFolded ? this.#toggle(node) : move(isOpen ? 1 : 0)),
      ArrowLeft: () => (isOpen ? this.#toggle(node) : this.#choose(Math.max(0, this.#outline.parents[node]))),
      Enter: () => {
        const span = this.#spanOf(node)
        if (span) this.#source.select(span)
        this.#source.focus()
      },
    }
    if (actions[event.key]) event.preventDefault()
    actions[event.key]?.()
  }

  #draw(node: number): HTMLElement {
    const outline = this.#outline
    const { fields, value } = labelOf(outline, node)
    const depth = pathTo(outline, node).length
    const label = make(
      'span',
      'label',
      make('b', 'type', typeOf(outline, node)),
      make('span', 'fields', fields),
      ' ',
      make('span', 'value', value),
    )
    const row = make(
      'div',
      this.#matches?.[node] ? 'row matched' : 'row',
      make('span', 'fold'),
      label,
      make('span', 'start', String(outline.lines[node] || '')),
    )
    row.id = `node-${node}`
    row.role = 'treeitem'
    row.ariaLevel = String(depth)
    row.ariaSelected = String(node === this.#current)
    if (hasChildren(outline, node)) row.ariaExpanded = String(!this.#folded.has(node))
    row.style.setProperty('--depth', String(depth - 1))
    return row
  }
}

function nodeUnder({ target }: Event): number | undefined {
  const id = target instanceof Element ? target.closest('.row')?.id : undefined
  return id ? Number(id.slice('node-'.length)) : undefined
}
