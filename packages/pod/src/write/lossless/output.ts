// The patched file, made by going through the source once from top to bottom. Each stretch of POD is kept, skipped or
// replaced, and new paragraphs are written where the cursor stands. Code is no business of the callers: the output is
// only ever the source's own code, with segments of POD laid out in the blocks between it.
import type { Range } from '@treemark/patch'
import { LINE_END } from '@treemark/text'
import { skipSpace, VERBATIM } from '../../read/paragraphs.ts'
import type { PodBlock, PodFile } from './file.ts'
import { skipSpaceBack } from './place.ts'

/** Whole paragraphs, or the command or the text of one, with no white space around them. */
interface Segment {
  /** The index of the block that it stands in. */
  readonly block: number
  /** What it copies or replaces. */
  readonly range: Range | undefined
  /** Undefined for a copy. */
  readonly text: string | undefined
}

const BLANK_LINE = '\n\n'
const withoutBlankLine = (paragraphs: string): string => paragraphs.replace(/\n\n$/, '')

export class Output {
  private readonly segments: Segment[] = []
  /** The commands that would close what the source left open. They are written only where that has come to matter. */
  private owed: string[] = []
  private block: number
  private omitted: Range | undefined

  constructor(
    private readonly file: PodFile,
    private cursor = 0,
  ) {
    this.block = file.blockAt(cursor)
  }

  /** Copies all from the cursor up to an offset, which is then in the block that new paragraphs go to. */
  keepUntil(offset: number): void {
    const { blocks, source } = this.file
    const { omitted } = this
    if (omitted && omitted.start < offset) {
      this.omitted = undefined
      this.skip(omitted)
    }
    for (; this.cursor < offset; this.block++) {
      const block = blocks[this.block]
      const [from, to] = [Math.max(this.cursor, block.start), Math.min(offset, block.end)]
      const first = skipSpace(source, from, to)
      if (first < to) {
        const start = this.startOfLine(first, from)
        this.add({ start, end: this.file.endOfLine(skipSpaceBack(source, to)) }, undefined)
      }
      if (offset < (blocks[this.block + 1]?.start ?? Number.POSITIVE_INFINITY)) break
    }
    this.cursor = Math.max(this.cursor, offset)
  }

  /** Leaves out the POD in a range, but not the name of the file's encoding. */
  skip({ start, end }: Range): void {
    const { file } = this
    this.keepUntil(start)
    for (let index = file.indexAt(start); file.paragraphs[index]?.start < end; index++) {
      const paragraph = file.paragraphs[index]
      if (paragraph.kind !== 'encoding' || paragraph.start < this.cursor) continue
      this.jumpTo(paragraph.start)
      this.keepUntil(paragraph.end)
    }
    this.jumpTo(end)
  }

  /** Puts other text between the same blank lines. */
  replace(range: Range, paragraphs: string): void {
    const { file } = this
    this.keepUntil(range.start)
    if (paragraphs === '' || file.blockAt(range.end) !== this.block) {
      this.write(paragraphs)
      this.skip(range)
      return
    }
    const end = file.endOfLine(range.end)
    this.add({ start: range.start, end }, withoutBlankLine(paragraphs) + file.source.slice(range.end, end))
    this.skip(range)
  }

  write(paragraphs: string): void {
    if (paragraphs !== '') this.add(undefined, withoutBlankLine(paragraphs))
  }

  /** Has a range skipped when the cursor comes to it. */
  omit(range: Range): void {
    this.omitted = range
  }

  /** Parts the last segment from the text that follows it on its line. */
  endParagraph(): void {
    const last = this.segments.pop()
    if (last) this.segments.push({ ...last, range: undefined, text: this.textOf(last) })
  }

  owe(closer: string): void {
    this.owed.push(closer)
  }

  /** What has been gathered, for another place: with no code, with line feeds, and with a blank line at its end. */
  toParagraphs(leftOut: readonly Range[] = []): string {
    const { source } = this.file
    const text = this.join(this.without(leftOut), (start, end) => source.slice(start, end), '\n')
    return [text, ...this.owed].map((paragraphs) => paragraphs && paragraphs + BLANK_LINE).join('')
  }

  toFile(): string {
    const { file, segments } = this
    const { lineEnd } = file
    const typed = (start: number, end: number): string => file.typed(start, end)
    this.keepUntil(file.source.length)
    let text = file.byteOrderMark
    let copied = 0
    let next = 0
    for (const [index, block] of file.blocks.entries()) {
      const first = next
      while (segments[next]?.block === index) next++
      const own = segments.slice(first, next)
      text += typed(copied, block.start)
      // To perl a stray `=cut` or a `=head-1` starts POD too, and the `=cut` of this block is what ends that.
      const endsMore = (): boolean =>
        /^=[a-zA-Z]/m.test(file.source.slice(file.blocks[index - 1]?.codeStart ?? 0, block.start))
      if (this.isEmptied(block, own) && endsMore()) {
        text += '=pod'
        copied = block.end
        continue
      }
      if (this.isEmptied(block, own)) {
        // A `=cut` with no POD above it would itself start POD, and hide the code below.
        copied = this.pastBlankLines(block)
        continue
      }
      if (!/^=[a-zA-Z][a-zA-Z0-9]*(?!\S)/.test(this.textOf(own[0]))) text += `=pod${lineEnd}${lineEnd}`
      text += this.join(own, typed, lineEnd)
      copied = block.end
    }
    return text + typed(copied, file.source.length)
  }

  /** The segments, less the copies of some ranges, which are in order. */
  private without(ranges: readonly Range[]): Segment[] {
    const left: Segment[] = []
    let next = 0
    for (const segment of this.segments) {
      if (!segment.range || segment.text !== undefined) {
        left.push(segment)
        continue
      }
      let { start, end } = segment.range
      for (; next < ranges.length && ranges[next].start < end; next++) {
        if (ranges[next].start > start) left.push({ ...segment, range: { start, end: ranges[next].start } })
        start = Math.max(start, ranges[next].end)
        if (start > end) break
      }
      if (start < end) left.push({ ...segment, range: { start, end } })
    }
    return left
  }

  private jumpTo(offset: number): void {
    this.cursor = Math.max(this.cursor, offset)
    this.block = this.file.blockAt(this.cursor)
  }

  /** Verbatim text starts with its indent. */
  private startOfLine(offset: number, limit: number): number {
    const { source } = this.file
    let start = offset
    while (start > limit && source[start - 1] !== '\n') start--
    return start === 0 || source[start - 1] === '\n' ? start : offset
  }

  private add(range: Range | undefined, text: string | undefined): void {
    const segment = { block: this.block, range, text }
    // A heading closes every list.
    if (this.owed.length > 0 && /^=head/.test(this.textOf(segment)) && !this.owed.some((closer) => closer !== '=back'))
      this.owed = []
    this.settleDebts()
    this.segments.push(segment)
  }

  private settleDebts(): void {
    if (this.owed.length === 0) return
    const block = this.segments.at(-1)?.block ?? this.block
    this.segments.push({ block, range: undefined, text: this.owed.join(BLANK_LINE) })
    this.owed = []
  }

  private textOf({ range, text }: Segment): string {
    return text ?? this.file.source.slice(range?.start, range?.end)
  }

  private isEmptied({ start, end }: PodBlock, segments: readonly Segment[]): boolean {
    const [first, second] = segments
    if (!first || second) return !first
    return this.textOf(first).trim() === '=pod' && (first.range?.start !== start || first.range.end !== end)
  }

  /** Where the code goes on after a block that has gone. The blank lines on one side of it are enough. */
  private pastBlankLines({ start, codeStart }: PodBlock): number {
    const { source } = this.file
    let offset = codeStart
    if (start === 0 || source[start - 2] === '\n') while (source[offset] === '\n') offset++
    return offset
  }

  private join(segments: readonly Segment[], copy: (start: number, end: number) => string, lineEnd: string): string {
    const { source } = this.file
    const withLineEnds = (text: string, old: string): string => {
      if (lineEnd === '\n' && !old.includes('\r')) return text
      const ends = old.match(new RegExp(LINE_END, 'g')) ?? []
      let index = 0
      return text.replace(/\n/g, () => ends[index++] ?? ends.at(-1) ?? lineEnd)
    }
    let joined = ''
    let above: Segment | undefined
    for (const segment of segments) {
      const { range, text } = segment
      if (above) {
        const gapStart = range ? this.file.endOfLine(skipSpaceBack(source, range.start)) : 0
        const gap = range ? source.slice(gapStart, range.start) : ''
        const followsItsOwn = above.range?.end === gapStart
        const isKept =
          followsItsOwn || (/\n[^\n]*\n$/.test(gap) && !this.file.paragraphAt(gapStart + gap.length).followsCode)
        joined += range && isKept ? copy(gapStart, range.start) : lineEnd + lineEnd
        // With nothing between them, two verbatim blocks would be one.
        if (/^[ \t]/.test(this.textOf(segment)) && this.endsVerbatim(above)) joined += `=pod${lineEnd}${lineEnd}`
      }
      const old = range ? copy(range.start, range.end) : ''
      joined += text === undefined ? old : withLineEnds(text, old)
      above = segment
    }
    return joined
  }

  private endsVerbatim({ range, text }: Segment): boolean {
    if (text === undefined) return this.file.paragraphAt((range?.end ?? 0) - 1).kind === VERBATIM
    const blank = text.lastIndexOf(BLANK_LINE)
    return /[ \t]/.test(text[blank < 0 ? 0 : blank + BLANK_LINE.length])
  }
}
