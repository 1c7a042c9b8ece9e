import { afterLineEnd, CR, isLineEnd, LF } from '@treemark/text'
import { between, type Point, type Position, watchHeap } from '@treemark/tree'
import type { Settings } from '../options.ts'

const ROWS_PER_LOOK = 64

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
  /** Where each loaded row begins in the text, and then a number past all text. */
  private readonly textStarts: number[] = [0]
  private from = 0
  private loaded = 0
  // The loaded row that the last point was on: its range in the text, and what turns an index there into a point.
  private row = 0
  private rowText = 0
  private nextRowText = 0
  private rowNumber = 0
  private toOffset = 0
  private toColumn = 0

  constructor(source: string, settings: Settings) {
    this.source = source
    this.settings = settings
  }

  push(number: number, lineStart: number, start: number, end: number): void {
    const row = this.length++
    if (row % ROWS_PER_LOOK === 0) watchHeap(this.settings, undefined, ROWS_PER_LOOK)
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
    const from = starts[first]
    const to = ends[last]
    const start = { line: numbers[first], column: from - lineStarts[first] + 1, offset: from }
    const end = { line: numbers[last], column: to - lineStarts[last] + 1, offset: to }
    return between(start, end)
  }

  /** Rows that follow each other in the source are taken as one slice. */
  load(from: number, to: number): string {
    const { source, textStarts, starts, ends } = this
    let text = ''
    let sliceStart = starts[from]
    let shift = sliceStart
    let end = ends[from]
    for (let row = from + 1; row < to; row++) {
      const start = starts[row]
      const code = source.charCodeAt(end)
      const follows = code === LF ? start === end + 1 : code === CR && start === afterLineEnd(source, end)
      if (!follows) {
        text += isLineEnd(code)
          ? source.slice(sliceStart, afterLineEnd(source, end))
          : `${source.slice(sliceStart, end)}\n`
        sliceStart = start
        shift = start - text.length
      }
      textStarts[row - from] = start - shift
      end = ends[row]
    }
    textStarts[to - from] = PAST_ALL_TEXT
    this.from = from
    this.loaded = to - from
    this.enter(0)
    return text + source.slice(sliceStart, end)
  }

  /** The row that an offset of the loaded text is on. */
  rowAt(index: number): number {
    this.moveTo(index)
    return this.from + this.row
  }

  position(from: number, to: number): Position {
    if (from < this.rowText || from >= this.nextRowText) this.moveTo(from)
    const { rowNumber: line, toOffset, toColumn } = this
    const start = { line, column: from + toColumn, offset: from + toOffset }
    const end =
      to > from && to < this.nextRowText ? { line, column: to + toColumn, offset: to + toOffset } : this.endPoint(to)
    return between(start, end)
  }

  startPoint(index: number): Point {
    this.moveTo(index)
    return { line: this.rowNumber, column: index + this.toColumn, offset: index + this.toOffset }
  }

  /** What ends with a line end stops before the next line's container markers. */
  endPoint(index: number): Point {
    this.moveTo(index)
    const { toColumn } = this
    const at = index === this.rowText && index > 0 ? 1 - toColumn : index
    return { line: this.rowNumber, column: at + toColumn, offset: at + this.toOffset }
  }

  private moveTo(index: number): void {
    const { textStarts, row } = this
    const isAhead = index >= this.nextRowText
    if (!isAhead && index >= this.rowText) return
    // Most moves go on to the next row.
    let low = isAhead ? row + 1 : 0
    for (let high = isAhead ? this.loaded - 1 : row - 1; index >= textStarts[low + 1]; ) {
      const middle = (low + high + 1) >> 1
      if (textStarts[middle] <= index) low = middle
      else high = middle - 1
    }
    this.enter(low)
  }

  private enter(loadedRow: number): void {
    const { textStarts } = this
    const row = this.from + loadedRow
    const rowText = textStarts[loadedRow]
    const toOffset = this.starts[row] - rowText
    this.row = loadedRow
    this.rowText = rowText
    this.nextRowText = textStarts[loadedRow + 1]
    this.rowNumber = this.numbers[row]
    this.toOffset = toOffset
    this.toColumn = toOffset - this.lineStarts[row] + 1
  }
}

// Longer than any string, and still a small integer to the engine, which Infinity is not.
const PAST_ALL_TEXT = 2 ** 30 - 1
