import { afterLineEnd, CR, isLineEnd, LF, SPACE, TAB } from '@treemark/text'
import type { Line } from '../../extension.ts'

export const TAB_STOP = 4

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
  private readonly hasLoneCr: boolean

  constructor(source: string, hasLoneCr: boolean = source.includes('\r') && /\r(?!\n)/.test(source)) {
    this.source = source
    this.hasLoneCr = hasLoneCr
  }

  advance(): boolean {
    const { source, next: start } = this
    if (start > source.length) return false
    let end = this.hasLoneCr ? this.scanToLineEnd(start) : source.indexOf('\n', start)
    if (end < 0) end = source.length
    this.next = this.hasLoneCr ? afterLineEnd(source, end) : end + 1
    this.end = end > start && source.charCodeAt(end - 1) === CR ? end - 1 : end
    this.number++
    this.start = this.offset = start
    this.column = 0
    this.inTab = false
    this.findFirst()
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

  /** Passes white space, up to a number of columns. */
  skipIndent(columns: number): void {
    const goal = this.column + Math.min(columns, this.indent)
    this.indent -= goal - this.column
    while (this.column < goal) {
      const after = this.source.charCodeAt(this.offset) === TAB ? nextStop(this.column) : this.column + 1
      this.inTab = after > goal
      this.column = this.inTab ? goal : after
      if (!this.inTab) this.offset++
    }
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
    const { source, end } = this
    let index = this.offset
    let column = this.column
    let code = LF
    for (; index < end; index++) {
      code = source.charCodeAt(index)
      if (code === SPACE) column++
      else if (code === TAB) column = nextStop(column)
      else break
    }
    this.first = index
    this.code = index < end ? code : LF
    this.indent = column - this.column
  }

  private scanToLineEnd(start: number): number {
    let index = start
    while (index < this.source.length && !isLineEnd(this.source.charCodeAt(index))) index++
    return index
  }
}
