import {
  blocksOfNote,
  build,
  childrenOf,
  isParent,
  isPhrasing,
  isStandardType,
  lossReporter,
  type Node,
  type NodeOf,
  NoteNumbers,
  type Parent,
  Renderer,
  referenceKeys,
  rowWidth,
  schemaOf,
  walk,
  withChildren,
  withinStack,
} from '@treemark/tree'
import { CODE } from '../codes.ts'
import type { Settings } from '../options.ts'
import { writeBlock } from './blocks.ts'
import { Flow, type Sink } from './flow.ts'
import { blocksFrom, inlinesFrom } from './handled.ts'
import { writeInline } from './inline.ts'
import { noteList } from './lists.ts'
import { Page } from './page.ts'

const WIDEST_RULE = 72
/** Attributes that are written in some other way. */
const KEPT_ATTRIBUTES: Partial<Record<Node['type'], RegExp>> = {
  paragraph: /^align$/,
  heading: /^align$/,
  list: /^reversed$/,
  blockquote: /^title$/,
}

const standsInline = (node: Node): boolean =>
  node.type === 'tableCell' || node.type === 'definitionTerm' || isPhrasing(node)

/** Walks a tree onto a `Page`. Strings are made for single nodes only when a handler asks for them. */
export class Writer extends Renderer<Settings> {
  page = new Page()
  readonly notes = new NoteNumbers(this.survey)
  /** Where lines are wrapped. Infinite while text is made for a handler. */
  width = this.settings.width
  /** The task box that the next running text begins with. */
  taskBox: boolean | undefined
  /** The heading that stands for the document's title too. */
  titleHeading: Node | undefined
  private anchors = 0
  private readonly firstUses = new Map<string | undefined, Node>()
  /** Nodes whose attributes are no longer their own to report. */
  private readonly replaced = new WeakSet<Node>()
  /** Nodes that the writer made itself, and that handlers do not see. */
  private readonly own = new WeakSet<Node>()
  private readonly rowsByText = new Map<string, NodeOf<'tableRow'>>()

  constructor(tree: Node, settings: Settings) {
    super(tree, settings, { lose: lossReporter(settings, 'proletext-dropped', 'ProleText') })
  }

  write(): string {
    this.block(this.tree)
    noteList(this)
    return this.page.document
  }

  override children(node: Parent): string {
    if (schemaOf(node.type)?.holds !== 'phrasing' && !node.children.every(standsInline)) {
      return this.capture(() => this.blocks(node)).lines
    }
    return this.markup((sink) => this.inlines(node, sink))
  }

  fallback(node: Node): string {
    if (!isStandardType(node.type)) return this.ownType(node)
    if (node.type === 'footnoteDefinition') {
      return this.capture(() => this.under(node, () => this.writeAll(this.handled(blocksOfNote(node))))).lines
    }
    const isInlineHtml = node.type === 'html' && this.parent && schemaOf(this.parent.type)?.holds === 'phrasing'
    if (standsInline(node) || isInlineHtml || node.type === 'tableRow') {
      const text = this.markup((sink) => writeInline(this, node, sink))
      if (node.type === 'tableRow') this.rowsByText.set(text, node)
      return text
    }
    return this.capture(() => writeBlock(this, node)).lines
  }

  /** Asks a row's handler. If that returns the built-in text of a row, the row keeps its cells. Any other text is one. */
  handledRow(row: NodeOf<'tableRow'>): NodeOf<'tableRow'> {
    if (!this.hasHandler(row)) return row
    this.rowsByText.clear()
    const text = this.render(row)
    const cell = { ...withChildren(build.tableCell(), inlinesFrom(text)), colspan: Math.max(rowWidth(row), 1) }
    this.madeUp([cell], row)
    return this.rowsByText.get(text) ?? { type: 'tableRow', children: [cell] }
  }

  hasHandler(node: Node): boolean {
    return this.handlers?.has(node.type) === true && !this.own.has(node)
  }

  block(node: Node): void {
    // A note's handler runs where the notes are listed.
    if (this.handlers && this.hasHandler(node) && node.type !== 'footnoteDefinition') {
      this.writeAll(this.handled([node]))
      return
    }
    writeBlock(this, node)
    if (node.attributes) this.checkAttributes(node)
  }

  blocks(node: Parent): void {
    const outer = this.parent
    this.parent = node
    this.writeAll(node.children)
    this.parent = outer
  }

  writeAll(nodes: readonly Node[]): void {
    for (const node of nodes) this.block(node)
  }

  inline(node: Node, sink: Sink): void {
    if (this.handlers && this.hasHandler(node)) {
      for (const part of this.madeUp(inlinesFrom(this.render(node)), node)) writeInline(this, part, sink)
      return
    }
    writeInline(this, node, sink)
    if (node.attributes) this.checkAttributes(node)
  }

  inlines(node: Parent, sink: Sink): void {
    const outer = this.parent
    this.parent = node
    for (const child of node.children) this.inline(child, sink)
    this.parent = outer
  }

  /** Writes what a node was lowered to: as blocks, or else into `sink`. Handlers see only the node's own children. */
  writeInstead(node: Node, standIns: readonly Node[], sink?: Sink): void {
    if (node.attributes) this.replaced.add(node)
    if (this.handlers) {
      const given = new Set([node, ...childrenOf(node)].flatMap(childrenOf))
      for (const top of standIns) walk(top, (part) => (given.has(part) ? 'skip' : this.own.add(part)))
    }
    this.under(isParent(node) ? node : this.parent, () => {
      for (const part of standIns) {
        if (sink) this.inline(part, sink)
        else this.block(part)
      }
    })
  }

  /** Blocks, with what its handler returns in place of each that has one. */
  handled(nodes: readonly Node[]): readonly Node[] {
    if (!this.handlers) return nodes
    return nodes.flatMap((node) =>
      this.hasHandler(node) ? this.madeUp(blocksFrom(this.render(node), this.settings), node) : node,
    )
  }

  /** Marks nodes as the writer's own stand-ins for `origin`. */
  madeUp(nodes: Node[], origin: Node): Node[] {
    if (!this.handlers && !this.settings.onMessage) return nodes
    for (const top of nodes) {
      walk(top, (node) => {
        node.position = origin.position
        this.own.add(node)
      })
    }
    return nodes
  }

  under<Result>(parent: Parent | undefined, work: () => Result): Result {
    const outer = this.parent
    this.parent = parent
    const result = work()
    this.parent = outer
    return result
  }

  /** Sets a block off from the one above, unless it is the first in its item. */
  gap(): void {
    if (this.page.marker === undefined) this.page.gap()
  }

  /** Begins a paragraph, heading or term. */
  flow(code: string, isSeparated = true): Flow {
    if (isSeparated) this.gap()
    const flow = new Flow(this.page, code, this.width)
    if (this.taskBox !== undefined) flow.text(this.taskBox ? '[x] ' : '[ ] ')
    this.taskBox = undefined
    return flow
  }

  rule(): void {
    this.gap()
    this.page.line('-'.repeat(Math.max(3, Math.min(this.width, WIDEST_RULE) - this.page.margin)), CODE.rule)
  }

  /** ProleText numbers its anchors itself, so an id is kept only if it is the next of `a0`, `a1` and so on. */
  takeAnchor(node: Node): boolean {
    if (node.attributes?.id !== `a${this.anchors}`) return false
    this.anchors++
    return true
  }

  isFirstUse(node: NodeOf<'abbreviation'>): boolean {
    const key = referenceKeys(node).at(-1)
    if (!this.firstUses.has(key)) this.firstUses.set(key, node)
    return node.title !== '' && this.firstUses.get(key) === node
  }

  private checkAttributes(node: Node): void {
    if (this.replaced.has(node)) return
    const isKept = ([name, value]: [string, string]): boolean =>
      (name === 'id' && value === `a${this.anchors - 1}`) || KEPT_ATTRIBUTES[node.type]?.test(name) === true
    if (!Object.entries(node.attributes ?? {}).every(isKept)) this.lose('ids, classes and other attributes', node)
  }

  /** What `work` writes, as if it stood alone. */
  private capture(work: () => void): Page {
    const { page, taskBox, anchors } = this
    const captured = new Page()
    this.page = captured
    this.taskBox = undefined
    work()
    Object.assign(this, { page, taskBox, anchors })
    return captured
  }

  /** Inline sequences on one line, but for line breaks. */
  private markup(work: (sink: Sink) => void): string {
    const page = new Page()
    const flow = new Flow(page, CODE.continuation, Number.POSITIVE_INFINITY)
    // Guards at both ends keep the spaces there.
    flow.text('|')
    work(flow)
    flow.styles = 0
    flow.closeLink()
    flow.text('|')
    flow.end()
    return page.lines.slice(1, -'| \n'.length)
  }
}

export function writeProleText(tree: Node, settings: Settings): string {
  return withinStack(settings.limits, () => new Writer(tree, settings).write())
}
