import { type Block, limitError, type NodeOf } from '@treemark/tree'
import { BLOCK_INDENT, type BlockKind, indented } from '../codes.ts'
import type { Settings } from '../options.ts'
import type { Position } from './lines.ts'

export type Placed<Content> = Content & { position: Position }
type Container = Placed<NodeOf<'list' | 'definitionList' | 'blockquote'>>
type Entry = Placed<NodeOf<'listItem' | 'definitionDescription'>>

interface Frame {
  readonly kind: BlockKind
  /** Opened by an item or a term that stood in no list. A closing line does not count it. */
  readonly implied: boolean
  /** A centred or preformatted block has no node, and passes its content on to `owner`. */
  readonly node: Container | undefined
  readonly owner: Container | undefined
  readonly centred: boolean
  /** How many nodes stand above its content. */
  readonly depth: number
  /** The column at which its content begins. */
  margin: number
}

function containerFor(kind: BlockKind, position: Position): Container | undefined {
  if (kind === 'centred' || kind === 'preformatted') return undefined
  if (kind === 'quote') return { type: 'blockquote', children: [], position }
  if (kind === 'definitions') return { type: 'definitionList', children: [], position }
  const ordered = kind !== 'bullets'
  return { type: 'list', ordered, start: ordered ? 1 : null, spread: false, children: [], position }
}

const copyOf = ({ start, end }: Position): Position => ({ start: { ...start }, end: { ...end } })

/** The stack of open blocks. A node joins its parent when it ends, so `finished` holds only whole blocks. */
export class Containers {
  finished: Block[] = []
  private readonly frames: Frame[] = []
  private readonly settings: Settings

  constructor(settings: Settings) {
    this.settings = settings
  }

  get top(): Frame | undefined {
    return this.frames.at(-1)
  }

  get count(): number {
    return this.frames.length
  }

  open(kind: BlockKind, position: Position, implied = false): Frame {
    const { top } = this
    const node = containerFor(kind, position)
    const depth = (top?.depth ?? 0) + (node && kind !== 'quote' ? 2 : 1)
    const { limits, file } = this.settings
    if (depth > limits.depth) throw limitError('depth', limits, { ...position.start, file })
    const margin = indented(top?.margin ?? 0, kind === 'quote' || kind === 'definitions' ? BLOCK_INDENT : 0)
    const centred = kind === 'centred' || Boolean(top?.centred)
    const frame = { kind, implied, node, owner: node ?? top?.owner, centred, depth, margin }
    this.frames.push(frame)
    return frame
  }

  /** Closing more than are open is harmless. */
  close(count = Number.POSITIVE_INFINITY): void {
    for (let left = count; left > 0 && this.top; ) {
      if (!this.top.implied) left--
      this.pop()
    }
  }

  closeImplied(): void {
    while (this.top?.implied) this.pop()
  }

  /** Ends every open block and opens it again, so that what they hold so far is finished. */
  restart(position: Position): void {
    const frames = [...this.frames]
    this.close()
    for (const { kind, implied, node, margin } of frames) {
      const fresh = this.open(kind, copyOf(position), implied)
      fresh.margin = margin
      if (node?.type !== 'list' || fresh.node?.type !== 'list' || !node.ordered) continue
      fresh.node.start = (node.start ?? 1) + node.children.length
    }
  }

  add(block: Placed<Block>): void {
    const owner = this.top?.owner
    if (!owner) this.finished.push(block)
    else if (owner.type === 'blockquote') this.append(owner, block)
    else {
      const last = owner.children.at(-1)
      const entry = last && last.type !== 'definitionTerm' ? (last as Entry) : this.newEntry(owner, block.position)
      if (block.type === 'paragraph' && entry.children.at(-1)?.type === 'paragraph') entry.spread = true
      this.append(entry, block)
      owner.position.end = { ...block.position.end }
    }
  }

  /** Begins an item, or a definition in a definition list. `column` is where its text begins. */
  startEntry(position: Position, column: number, number: number | undefined, followsBlankLine: boolean): Entry {
    if (!this.top?.owner || this.top.owner.type === 'blockquote') {
      this.open(number === undefined ? 'bullets' : 'numbers', copyOf(position), true)
    }
    const top = this.top as Frame
    const owner = top.owner as Container
    if (owner.type === 'list') {
      top.margin = indented(0, column)
      if (owner.children.length > 0) owner.spread ||= followsBlankLine
      else if (owner.ordered && number !== undefined) owner.start = number
    }
    return this.newEntry(owner, position)
  }

  addTerm(term: Placed<NodeOf<'definitionTerm'>>): void {
    if (this.top?.owner?.type !== 'definitionList') this.open('definitions', copyOf(term.position), true)
    this.append(this.top?.owner as Container, term)
  }

  private newEntry(list: Container, at: Position): Entry {
    const position = copyOf(at)
    const entry: Entry =
      list.type === 'list'
        ? { type: 'listItem', spread: false, checked: null, children: [], position }
        : { type: 'definitionDescription', spread: false, children: [], position }
    this.append(list, entry)
    return entry
  }

  private append(parent: Placed<{ children: unknown[] }>, child: Placed<object>): void {
    parent.children.push(child)
    parent.position.end = { ...child.position.end }
  }

  private pop(): void {
    const node = this.frames.pop()?.node
    if (node && (node.children.length > 0 || node.type === 'blockquote')) this.add(node)
  }
}
