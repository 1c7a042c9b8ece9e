import { GREATER, LF } from '@treemark/text'
import { type Node, type Parent, type Position, pointOn, positionOf } from '@treemark/tree'
import type { ContainerRules } from '../../extension.ts'
import { extendTo } from '../positions.ts'
import type { Reading } from '../reading.ts'
import type { LineCursor } from './cursor.ts'

const ROOT = 0
export const QUOTE = 1
export const ITEM = 2
export const CUSTOM = 3
type Kind = typeof ROOT | typeof QUOTE | typeof ITEM | typeof CUSTOM

/** An open container. A list is none: it is the `group` of its items. */
export class Frame {
  /** The columns by which an item's content is indented. */
  width = 0
  /** The least indent that keeps a line in the item. */
  least = 0
  /** The columns that an item took of the current line. For Gruber that may be less than `width`. */
  taken = 0
  /** The bullet, or the delimiter after the number, of the last list in this container. */
  listMarker = 0
  /** Whether an item was spread before it got its last block. */
  wasSpread = false
  rules: ContainerRules | undefined = undefined

  constructor(
    readonly node: Parent,
    readonly kind: Kind,
    readonly group: Parent | undefined,
    readonly depth: number,
  ) {}
}

// Most parents have one child, and a first `push` would reserve room for seventeen.
function adopt(parent: { children: Node[] }, child: Node): void {
  if (parent.children.length === 0) parent.children = [child]
  else parent.children.push(child)
}

/** The stack of open containers, and how many of them the current line continues. */
export class Containers {
  readonly frames: Frame[]
  top: Frame
  /** The index of `top`. */
  innermost = 0
  /** The index of the innermost frame that the current line is in. */
  matched = 0
  /** Whether the current line is the closing line of the frame after `matched`. */
  closes = false
  /** How many containers were ever opened. */
  opened = 0
  private innermostQuote = 0

  constructor(
    root: Parent,
    depth: number,
    private readonly cursor: LineCursor,
    private readonly reading: Reading,
  ) {
    this.top = new Frame(root, ROOT, undefined, depth)
    this.frames = [this.top]
  }

  get allMatched(): boolean {
    return this.matched === this.innermost
  }

  get previous(): Node | undefined {
    const { children } = this.frames[this.matched].node
    return children.length > 0 ? children[children.length - 1] : undefined
  }

  isInList(): boolean {
    return this.frames.some(({ kind }) => kind === ITEM)
  }

  areAllItems(): boolean {
    for (let index = 1; index <= this.innermost; index++) if (this.frames[index].kind !== ITEM) return false
    return true
  }

  /** Passes the markers of the frames up to `limit`, and gives the index of the last that continues. */
  match(limit: number, hasContent: boolean): number {
    const { cursor, frames } = this
    this.closes = false
    this.innermostQuote = 0
    for (let index = 1; index <= limit; index++) {
      const frame = frames[index]
      if (frame.kind === ITEM) {
        // An item can begin with at most one blank line.
        const ends = cursor.code === LF ? !hasContent && frame.node.children.length === 0 : cursor.indent < frame.least
        if (ends) return index - 1
        frame.taken = cursor.skipIndent(frame.width)
      } else if (frame.kind === QUOTE) {
        if (cursor.code !== GREATER || cursor.indent >= this.reading.grammar.codeIndent) return index - 1
        this.skipQuoteMarker()
        this.innermostQuote = index
      } else if (frame.rules) {
        const columns = frame.rules.continues(cursor.save())
        this.closes = columns === 'closes'
        if (typeof columns !== 'number') return index - 1
        cursor.skipColumns(columns)
      }
    }
    return limit
  }

  /** While `read` runs, items take no more of a line than of this one, so that code in them keeps its own indents. */
  atThisIndent(read: () => boolean): boolean {
    const items = this.frames
      .slice(0, this.matched + 1)
      .map((frame) => ({ frame, width: frame.width, taken: frame.taken }))
    for (const { frame, taken } of items) frame.width = taken
    const result = read()
    for (const { frame, width, taken } of items) Object.assign(frame, { width, taken })
    return result
  }

  skipQuoteMarker(): void {
    this.cursor.skipMarker(this.cursor.first + 1)
    this.cursor.skipIndent(1)
  }

  /** A line with only `>` on it belongs to its quote and, as in remark, to the lists that are open in that. */
  takeBlankLine(): void {
    const { cursor, frames, innermostQuote } = this
    if (innermostQuote === 0) return
    const end = pointOn(cursor, cursor.end)
    extendTo(frames[innermostQuote].node, end)
    for (let index = innermostQuote + 1; index < frames.length; index++) {
      const { kind, group } = frames[index]
      if (kind === ITEM && group) extendTo(group, end)
    }
  }

  /** Ends every open list, so that the next item starts another. */
  endLists(): void {
    const outermost = this.frames.findIndex(({ kind }) => kind === ITEM)
    if (outermost > 0) this.matched = outermost - 1
    this.closeUnmatched()
    this.top.listMarker = 0
  }

  /** Opens the last block again, if it is a quote. */
  reopenQuote(): boolean {
    const { previous } = this
    if (previous?.type !== 'blockquote') return false
    this.top.node.children.pop()
    this.open(previous, QUOTE)
    return true
  }

  append(node: Node, { start }: Position = positionOf(node)): void {
    const { top } = this
    const { children } = top.node
    this.reading.count(1, start)
    const item = top.node
    if (item.type === 'listItem' && children.length > 0) {
      top.wasSpread = item.spread === true
      item.spread ||= start.line > lastLineOf(children[children.length - 1]) + 1
    }
    adopt(top.node, node)
  }

  /** Undoes the last `append`. */
  dropLast(): void {
    const { top } = this
    top.node.children.pop()
    if (top.node.type === 'listItem') top.node.spread = top.wasSpread
  }

  open(node: Parent, kind: Kind, group?: Parent): Frame {
    const { start } = positionOf(node)
    const frame = new Frame(node, kind, group, this.top.depth + (group ? 2 : 1))
    this.reading.checkDepth(frame.depth + 1, start)
    if (group) {
      this.reading.count(1, start)
      adopt(group, node)
    } else {
      this.append(node)
    }
    this.opened++
    this.top = frame
    this.matched = this.innermost = this.frames.push(frame) - 1
    return frame
  }

  closeUnmatched(): void {
    const { frames } = this
    while (this.innermost > this.matched) {
      const { node, group } = frames.pop() as Frame
      const { children } = node
      if (children.length > 0) extendTo(node, positionOf(children[children.length - 1]).end)
      if (group) extendTo(group, positionOf(node).end)
      this.top = frames[--this.innermost]
    }
  }
}

// A list's position can take in blank lines of a quote.
export function lastLineOf(block: Node): number {
  let node = block
  while (
    node.type === 'list' ||
    node.type === 'listItem' ||
    node.type === 'definitionList' ||
    node.type === 'definitionDescription'
  ) {
    const children: Node[] = node.children
    if (children.length === 0) break
    node = children[children.length - 1]
  }
  return positionOf(node).end.line
}
