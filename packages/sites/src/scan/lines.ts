import type { BlockReader, InlineReader, Line } from '@treemark/markdown'
import { afterLineEnd, codeAt, firstIndex, isLineEnd, isSpaceOrTab, skipSpaces } from '@treemark/text'
import { type Node, type Point, type Position, pointOn } from '@treemark/tree'

/** What a scanner gives where the text is not its syntax, and where the text ends too soon to tell. */
export const NO_MATCH = -1
export const CUT_OFF = -2

/** Gives the end of some syntax that starts a text, or one of the two above. With `isWhole`, no more text will come. */
export type Scanner = (text: string, isWhole: boolean) => number

// Each opening that never closes would scan to the end of the text. Once that has cost so many passes, scans are short.
const WASTED_PASSES = 8
const SHORT_SCAN = 80
const FEW_LINES = 2

const newWaste = (): { characters: number } => ({ characters: 0 })

/** The lines from a block's first on, as one text with no markers of containers. The first line has no indent. */
export class Lines {
  text: string
  private readonly lines: Line[]
  /** Where each line starts in `text`, and where that is in the source. */
  private readonly starts = [0]
  private readonly offsets: number[]

  constructor(private readonly reader: BlockReader) {
    const { line } = reader
    this.text = line.text
    this.lines = [line]
    this.offsets = [line.first]
  }

  /** Takes in lines until the scanner can tell. */
  scan(scanner: Scanner): number {
    let end = scanner(this.text, false)
    if (end !== CUT_OFF) return end
    const waste = this.reader.state(newWaste)
    const mayGoOn = (): boolean =>
      this.lines.length < FEW_LINES || waste.characters < WASTED_PASSES * this.reader.source.length
    while (end === CUT_OFF && mayGoOn() && this.grow()) end = scanner(this.text, false)
    if (end === CUT_OFF) end = scanner(this.text, true)
    if (end < 0) waste.characters += this.text.length
    return end
  }

  /** Where the rest of a line ends, if only white space stands in it. */
  endsLine(offset: number): boolean {
    return isLineEnd(codeAt(this.text, skipSpaces(this.text, offset, this.text.length)))
  }

  position(start: number, end: number): Position {
    return { start: this.pointAt(start), end: this.pointAt(end) }
  }

  /** Makes the line of an offset the last that the block takes. */
  stopAt(offset: number): void {
    this.reader.rewind(this.lines[this.rowAt(offset)])
  }

  /** Adds a block for a range, and stops on its last line. */
  add(node: Node, start: number, end: number): true {
    this.stopAt(end)
    node.position = this.position(start, end)
    this.reader.add(node)
    return true
  }

  /** Doubles the number of lines, so that scanning them again each time stays linear. */
  private grow(): boolean {
    const { reader, lines } = this
    const { length } = lines
    for (let line = reader.next(); line; line = lines.length < 2 * length + 2 ? reader.next() : undefined) {
      let start = line.first
      while (line.first - start < line.indent && isSpaceOrTab(codeAt(reader.source, start - 1))) start--
      const { end } = lines[lines.length - 1]
      this.text += reader.source.slice(end, afterLineEnd(reader.source, end))
      this.starts.push(this.text.length)
      this.offsets.push(start)
      this.text += reader.source.slice(start, line.end)
      lines.push(line)
    }
    return lines.length > length
  }

  private rowAt(offset: number): number {
    return firstIndex(this.starts.length, (row) => this.starts[row] > offset) - 1
  }

  private pointAt(offset: number): Point {
    const row = this.rowAt(offset)
    return pointOn(this.lines[row], this.offsets[row] + offset - this.starts[row])
  }
}

/** Scans inline text from an offset on, under the same bound. */
export function scanInline(reader: InlineReader, at: number, scanner: Scanner): number {
  const { text } = reader
  const waste = reader.state(newWaste)
  const rest = text.slice(at, waste.characters < WASTED_PASSES * text.length + 2 ** 16 ? undefined : at + SHORT_SCAN)
  const end = scanner(rest, true)
  if (end === CUT_OFF) waste.characters += rest.length
  return end < 0 ? end : at + end
}

/** The end of the first match of a global pattern from an offset on. */
export function endOfNext(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from
  return pattern.test(text) ? pattern.lastIndex : CUT_OFF
}
