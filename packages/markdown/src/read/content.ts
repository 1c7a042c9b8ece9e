import { afterLineEnd, CR, LF } from '@treemark/text'
import { type Point, type Position, watchHeap } from '@treemark/tree'
import type { Settings } from '../options.ts'

/**
 * The lines of all inline content in a document, as rows of numbers, so that a line makes no garbage.
 * `load` joins some rows into one text, and offsets in that text then map back to the source.
 */
export class Content {
  /** How many rows there are. Lowering it drops the last ones. */
  length = 0
  private readonly source: string
  private readonly settings: Settings
  // One array for all four fields would outgrow the longest that V8 can make, within the limit on size.
  private readonly numbers: number[] = []
  private readonly lineStarts: number[] = []
  private readonly starts: number[] = []
  private readonly ends: number[] = []
  /** Where each loaded row begins in the text. */
  private readonly textStarts: number[] = [0]
  private from = 0
  private loaded = 0
  // The row that the last point was on.
  private rowText = 0
  private nextRowText = 0
  private rowNumber = 0
  private rowLineStart = 0
  private rowShift = 0

  constructor(source: string, settings: Settings) {
    this.source = source
    this.settings = settings
  }

  push(number: number, lineStart: number, start: number, end: number): void {
    watchHeap(this.settings)
    const row = this.length++
    this.numbers[row] = number
    this.lineStarts[row] = lineStart
    this.starts[row] = start
    this.ends[row] = end
  }

  numberOf(row: number): number {
    return this.numbers[row]
  }

  lineStartOf(row: number): number {
    return this.lineStarts[row]
  }

  startOf(row: number): number {
    return this.starts[row]
  }

  endOf(row: number): number {
    return this.ends[row]
  }

  setStart(row: number, start: number): void {
    this.starts[row] = start
  }

  pointOn(row: number, offset: number): Point {
    return { line: this.numberOf(row), column: offset - this.lineStartOf(row) + 1, offset }
  }

  positionOfRows(first: number, last: number): Position {
    const { numbers, lineStarts, starts, ends } = this
    const start = {
      line: numbers[first],
      column: starts[first] - lineStarts[first] + 1,
      offset: starts[first],
    }
    const end = { line: numbers[last], column: ends[last] - lineStarts[last] + 1, offset: ends[last] }
    return { start, end }
  }

  /** Rows that follow each other in the source are taken as one slice. */
  load(from: number, to: number): string {
    const { source, textStarts } = this
    let text = ''
    let sliceStart = this.starts[from]
    for (let row = from + 1; row < to; row++) {
      const end = this.ends[row - 1]
      const start = this.starts[row]
      const code = source.charCodeAt(end)
      const atLineEnd = code === LF || code === CR
      const next = code === LF ? end + 1 : atLineEnd ? afterLineEnd(source, end) : end
      if (!atLineEnd || next !== start) {
        text += atLineEnd ? source.slice(sliceStart, next) : `${source.slice(sliceStart, end)}\n`
        sliceStart = start
      }
      textStarts[row - from] = text.length + start - sliceStart
    }
    this.from = from
    this.loaded = to - from
    this.enter(0)
    return text + source.slice(sliceStart, this.ends[to - 1])
  }

  /** The row that an offset of the loaded text is on. */
  rowAt(index: number): number {
    let low = 0
    for (let high = this.loaded - 1; low < high; ) {
      const middle = (low + high + 1) >> 1
      if (this.textStarts[middle] <= index) low = middle
      else high = middle - 1
    }
    return this.from + low
  }

  position(from: number, to: number): Position {
    const { rowNumber: line, rowShift, rowLineStart } = this
    if (from < this.rowText || to >= this.nextRowText || to === this.rowText) {
      return { start: this.startPoint(from), end: this.endPoint(to) }
    }
    const start = { line, column: from + rowShift - rowLineStart + 1, offset: from + rowShift }
    const end = { line, column: to + rowShift - rowLineStart + 1, offset: to + rowShift }
    return { start, end }
  }

  startPoint(index: number): Point {
    if (index < this.rowText || index >= this.nextRowText) this.enter(this.rowAt(index) - this.from)
    const offset = index + this.rowShift
    return { line: this.rowNumber, column: offset - this.rowLineStart + 1, offset }
  }

  /** What ends with a line end stops before the next line's container markers. */
  endPoint(index: number): Point {
    if (index < this.rowText || index >= this.nextRowText) this.enter(this.rowAt(index) - this.from)
    const offset = index === this.rowText && index > 0 ? this.rowLineStart : index + this.rowShift
    return { line: this.rowNumber, column: offset - this.rowLineStart + 1, offset }
  }

  private enter(loadedRow: number): void {
    const { textStarts } = this
    const row = this.from + loadedRow
    this.rowText = textStarts[loadedRow]
    this.nextRowText = loadedRow + 1 < this.loaded ? textStarts[loadedRow + 1] : PAST_ALL_TEXT
    this.rowNumber = this.numbers[row]
    this.rowLineStart = this.lineStarts[row]
    this.rowShift = this.starts[row] - this.rowText
  }
}

// Longer than any string, and still a small integer to the engine, which Infinity is not.
const PAST_ALL_TEXT = 2 ** 30 - 1
