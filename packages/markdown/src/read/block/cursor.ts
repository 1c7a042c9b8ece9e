import { afterLineEnd, endOfMatch, LF, SPACE, TAB } from '@treemark/text'
import type { Line } from '../../extension.ts'

export const TAB_STOP = 4
const REST_OF_LINE = /[^\r\n]*/y

export const nextStop = (column: number): number => column + TAB_STOP - (column % TAB_STOP)

/** A line as extensions see it, which is also all that a cursor needs to go back to it. */
export class SavedLine implements Line {
  constructor(
    private readonly source: string,
    readonly number: number,
    readonly start: number,
    readonly first: number,
    readonly end: number,
    readonly indent: number,
    readonly offset: number,
    readonly column: number,
    readonly inTab: boolean,
  ) {}

  get text(): string {
    return this.source.slice(this.first, this.end)
  }
}

/** Moves through the source line by line, and through each line's markers column by column. */
export class LineCursor {
  readonly source: string
  number = 0
  start = 0
  end = 0
  /** The start of the next line. The empty line after a last line end counts as a line. */
  next = 0
  /** How far the markers of containers reach. */
  offset = 0
  column = 0
  /** Whether a marker took only a part of the tab at `offset`. */
  inTab = false
  /** The first character from `offset` on that is not white space, its code, and the columns up to it. */
  first = 0
  code = LF
  indent = 0
  /** False if no tab stands in that white space. */
  private hasTab = false
  readonly hasCr: boolean
  readonly hasLoneCr: boolean

  constructor(source: string, hasCr: boolean = source.includes('\r')) {
    this.source = source
    this.hasCr = hasCr
    this.hasLoneCr = hasCr && /\r(?!\n)/.test(source)
  }

  advance(): boolean {
    const { source, next: start } = this
    if (start > source.length) return false
    let end = this.hasCr ? -1 : source.indexOf('\n', start)
    let next = end + 1
    if (end < 0) {
      end = endOfMatch(REST_OF_LINE, source, start)
      next = afterLineEnd(source, end)
    }
    this.next = next
    this.end = end
    this.number++
    this.start = this.offset = start
    this.column = 0
    this.inTab = false
    const code = start < end ? source.charCodeAt(start) : LF
    if (code === SPACE || code === TAB) {
      this.findFirst()
    } else {
      this.first = start
      this.code = code
      this.indent = 0
    }
    return true
  }

  /** Passes whole lines that do not have a fence of `mark` in them, so that `advance` comes to the first that may. */
  skipLinesUntil(marker: number): void {
    if (this.hasLoneCr) return
    const { source } = this
    const found = source.indexOf(String.fromCharCode(marker, marker, marker), this.next)
    for (let end = source.indexOf('\n', this.next); end >= 0 && end < found; end = source.indexOf('\n', end + 1)) {
      this.next = end + 1
      this.number++
    }
  }

  /** Makes `advance` come to the current line again. */
  putBack(): void {
    this.next = this.start
    this.number--
  }

  /** Passes white space, up to a number of columns, and gives how many it was. */
  skipIndent(columns: number): number {
    const { indent } = this
    const taken = Math.min(columns, indent)
    this.indent = indent - taken
    // With no tab in it, a column is a character.
    if (!this.hasTab) {
      this.column += taken
      this.offset += taken
      return taken
    }
    const goal = this.column + taken
    while (this.column < goal) {
      const after = this.source.charCodeAt(this.offset) === TAB ? nextStop(this.column) : this.column + 1
      this.inTab = after > goal
      this.column = this.inTab ? goal : after
      if (!this.inTab) this.offset++
    }
    return taken
  }

  /** Passes the indent, and a marker that ends at `end`. */
  skipMarker(end: number): void {
    this.column += this.indent
    for (let index = this.first; index < end; index++) {
      this.column = this.source.charCodeAt(index) === TAB ? nextStop(this.column) : this.column + 1
    }
    this.offset = end
    this.inTab = false
    this.findFirst()
  }

  /** Passes columns, whatever stands in them. */
  skipColumns(columns: number): void {
    const goal = this.column + columns
    this.skipIndent(columns)
    while (this.column < goal && this.first < this.end) {
      this.skipMarker(this.first + 1)
      this.skipIndent(goal - this.column)
    }
  }

  /** The spaces that are left of a tab which a marker took a part of. */
  tabRest(): string {
    return ' '.repeat(nextStop(this.column) - this.column)
  }

  save(): SavedLine {
    const { source, number, start, first, end, indent, offset, column, inTab } = this
    return new SavedLine(source, number, start, first, end, indent, offset, column, inTab)
  }

  restore(line: SavedLine): void {
    this.number = line.number
    this.start = line.start
    this.end = line.end
    this.next = afterLineEnd(this.source, line.end)
    this.offset = line.offset
    this.column = line.column
    this.inTab = line.inTab
    this.findFirst()
  }

  private findFirst(): void {
    const { source, end, column: before } = this
    let index = this.offset
    let column = before
    let code = LF
    this.hasTab = false
    for (; index < end; index++) {
      code = source.charCodeAt(index)
      if (code === SPACE) {
        column++
      } else if (code === TAB) {
        column = nextStop(column)
        this.hasTab = true
      } else {
        break
      }
    }
    this.first = index
    this.code = index < end ? code : LF
    this.indent = column - before
  }
}
