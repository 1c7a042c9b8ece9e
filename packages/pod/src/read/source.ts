import type { TreemarkError } from '@treemark/text'
import { limitError, type MessageCode, type Node, report, watchHeap } from '@treemark/tree'
import type { Hint } from '../hints/kinds.ts'
import type { Settings } from '../options.ts'

export type Position = NonNullable<Node['position']>
export type Point = Position['start'] & { offset: number }

/** A hint, and the offset of the paragraph that held it. */
export type PlacedHint = Hint & { at: number }

/** A search that remembers its last find, so that asking for each paragraph in turn scans the text only once. */
class Search {
  private from = 0
  private found = -1

  /** `find` gives the first find at or after an offset, or -1. */
  constructor(private readonly find: (offset: number) => number) {}

  /** Past any offset in a text if there is none. */
  next(offset: number): number {
    if (offset < this.from || offset > this.found) {
      const found = this.find(offset)
      this.from = offset
      this.found = found < 0 ? NOWHERE : found
    }
    return this.found
  }
}

const NOWHERE = 2 ** 30 - 1
const ODD_SPACE = /[ \n][ \t\f\n]|[\t\f]/g

/** The text that is being read, with line feeds for line ends. It makes positions, warnings and limit errors. */
export class Source {
  readonly text: string
  readonly settings: Settings
  /** Where each line starts, and last where one more would. */
  readonly lineStarts: number[] = [0]
  /** White space that is not read as it stands: a tab, a form feed, or the second of two. */
  readonly oddSpaces = new Search((offset) => {
    ODD_SPACE.lastIndex = offset
    return ODD_SPACE.test(this.text) ? ODD_SPACE.lastIndex - 1 : -1
  })
  readonly openBrackets = new Search((offset) => this.text.indexOf('<', offset))
  private line = 0
  private nodes = 0

  constructor(text: string, settings: Settings) {
    this.text = text
    this.settings = settings
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) this.lineStarts.push(end + 1)
    this.lineStarts.push(text.length + 1)
  }

  point(offset: number): Point {
    const starts = this.lineStarts
    // Most offsets are on the line of the last one.
    if (offset < starts[this.line] || offset >= starts[this.line + 1]) {
      const isNear = offset >= starts[this.line] && offset < starts[this.line + 8]
      let low = isNear ? this.line : 0
      let high = isNear ? this.line + 7 : starts.length - 2
      while (low < high) {
        const middle = (low + high + 1) >> 1
        if (starts[middle] <= offset) low = middle
        else high = middle - 1
      }
      this.line = low
    }
    return { line: this.line + 1, column: offset - starts[this.line] + 1, offset }
  }

  /** The position of a new node, which counts toward the limit. */
  span(start: number, end: number): Position {
    if (++this.nodes > this.settings.limits.nodes) throw this.pastLimit('nodes', start)
    watchHeap(this.settings)
    return { start: this.point(start), end: this.point(end) }
  }

  pastLimit(which: 'depth' | 'nodes', offset: number): TreemarkError {
    const { limits, file } = this.settings
    return limitError(which, limits, { ...this.point(offset), file, source: this.text })
  }

  warn(code: MessageCode, reason: string, offset: number): void {
    report(this.settings, code, reason, this.point(offset))
  }

  sloppy(reason: string, offset: number): void {
    this.warn('pod-syntax', reason, offset)
  }

  dropHint(reason: string, offset: number): void {
    this.warn('pod-hint', `A treemark hint was dropped: ${reason}.`, offset)
  }

  stale({ name, subject, at }: PlacedHint): void {
    this.dropHint(`${name}${subject ? ` "${subject.slice(0, 60)}"` : ''} no longer fits the text`, at)
  }
}

export const startOf = (node: Node): number => node.position?.start.offset ?? 0
export const endOf = (node: Node): number => node.position?.end.offset ?? 0

export const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 12
