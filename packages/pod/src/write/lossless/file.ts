import type { Range, SourceText } from '@treemark/patch'
import { firstIndex, LINE_END, lineEndOf, unixLines } from '@treemark/text'
import { KINDS } from '../../hints/kinds.ts'
import { HINT_FORMAT, parseHints } from '../../hints/syntax.ts'
import type { Settings } from '../../options.ts'
import { formatOf, type PodParagraph, splitParagraphs } from '../../read/paragraphs.ts'
import { Source } from '../../read/source.ts'
import { findRegions, type Region } from './regions.ts'

/** What a paragraph of hints speaks of. */
export type HintRole = 'below' | 'above' | 'twin' | 'notes' | 'itself'

/** A run of POD paragraphs with no code between them. */
export interface PodBlock extends Range {
  /** Where the code below starts: past the `=cut` line, or at the end of the file. */
  readonly codeStart: number
}

/** A file as paragraphs of POD and the code between them. Offsets count in `source`, whose line ends are line feeds. */
export class PodFile implements SourceText {
  readonly isOwn = true
  readonly source: string
  readonly byteOrderMark: string
  readonly lineEnd: string
  readonly lines: Source
  readonly paragraphs: PodParagraph[]
  readonly hasHints: boolean
  readonly regions: readonly Region[]
  /** Whether offsets in the text differ from those in `source`. */
  readonly hasCarriageReturns: boolean
  private madeBlocks: PodBlock[] | undefined
  private typedLineStarts: number[] | undefined

  constructor(
    readonly text: string,
    settings: Settings,
  ) {
    this.byteOrderMark = text.charCodeAt(0) === 0xfeff ? text[0] : ''
    this.source = unixLines(text.slice(this.byteOrderMark.length))
    this.hasCarriageReturns = text.includes('\r')
    this.lineEnd = lineEndOf(text)
    this.lines = new Source(this.source, settings)
    this.paragraphs = splitParagraphs(this.lines)
    this.hasHints = this.paragraphs.some((paragraph) => this.isFor(paragraph, HINT_FORMAT))
    this.regions = findRegions(this)
  }

  get blocks(): readonly PodBlock[] {
    if (this.madeBlocks) return this.madeBlocks
    const { paragraphs, source } = this
    const blocks: PodBlock[] = []
    let first = 0
    for (let index = 0; index < paragraphs.length; index++) {
      if (paragraphs[index + 1]?.followsCode === false) continue
      const end = this.endOfLine(paragraphs[index].end)
      const cut = source.indexOf('\n=cut', end)
      const codeStart = (cut >= 0 && source.indexOf('\n', cut + 1) + 1) || source.length
      blocks.push({ start: paragraphs[first].start, end, codeStart })
      first = index + 1
    }
    this.madeBlocks = blocks
    return blocks
  }

  /** The index of the last block that starts at or before an offset, or else of the first. */
  blockAt(offset: number): number {
    const { blocks } = this
    return Math.max(0, firstIndex(blocks.length, (index) => blocks[index].start > offset) - 1)
  }

  /** The index of the last paragraph that starts at or before an offset. */
  indexAt(offset: number): number {
    return firstIndex(this.paragraphs.length, (index) => this.paragraphs[index].start > offset) - 1
  }

  paragraphAt(offset: number): PodParagraph {
    return this.paragraphs[Math.max(0, this.indexAt(offset))]
  }

  /** Past the blanks at an offset, if nothing else is left of the line. */
  endOfLine(offset: number): number {
    const { source } = this
    let end = offset
    while (end < source.length && ' \t\f'.includes(source[end])) end++
    return end === source.length || source[end] === '\n' ? end : offset
  }

  /** Past the `=end`s that follow a block, so that what is put there is not for one formatter alone. */
  pastRegionEnds(offset: number): number {
    let index = this.indexAt(offset - 1)
    if (this.paragraphs[index + 1]?.kind !== 'end') return offset
    while (this.paragraphs[index + 1]?.kind === 'end') index++
    return this.paragraphs[index].end
  }

  /** Likewise, before the `=begin`s that lead up to a block. */
  beforeRegionStarts(offset: number): number {
    let index = this.indexAt(offset)
    if (this.paragraphs[index - 1]?.kind !== 'begin') return offset
    while (this.paragraphs[index - 1]?.kind === 'begin') index--
    return this.paragraphs[index].start
  }

  isFor(paragraph: PodParagraph | undefined, name: string): boolean {
    return paragraph?.kind === 'for' && formatOf(this.source, paragraph).name === name
  }

  hintRole(index: number): HintRole | undefined {
    const paragraph: PodParagraph | undefined = this.paragraphs[index]
    if (!this.hasHints || !this.isFor(paragraph, HINT_FORMAT)) return undefined
    const [hint] = parseHints(this.source.slice(formatOf(this.source, paragraph).rest, paragraph.end), () => {})
    if (!hint) return 'itself'
    if (hint.name === 'twin' || hint.name === 'notes') return hint.name
    const { place } = KINDS[hint.name]
    if (place === 'inline' || hint.name === 'item') return 'above'
    return place === 'block' && hint.value === undefined && !hint.empty ? 'below' : 'itself'
  }

  /** A range as it was typed, with its own line ends. */
  typed(start: number, end: number): string {
    return this.text.slice(this.typedOffset(start), this.typedOffset(end))
  }

  private typedOffset(offset: number): number {
    if (!this.hasCarriageReturns) return this.byteOrderMark.length + offset
    this.typedLineStarts ??= [
      this.byteOrderMark.length,
      ...Array.from(this.text.matchAll(new RegExp(LINE_END, 'g')), (match) => match.index + match[0].length),
    ]
    const { line, column } = this.lines.point(offset)
    return this.typedLineStarts[line - 1] + column - 1
  }
}
