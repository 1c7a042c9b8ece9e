import { type BlockKind, CODE, indented, JOINT, KNOWN_CODES, MOST_CLOSED, OPENERS, spell } from '../codes.ts'

const ENDINGS = new Map(KNOWN_CODES.map((code) => [code, `${spell(code)}\n`]))
const HEADER = `${spell(CODE.header)}\n`
const TRAILER = `${spell(CODE.trailer)}\n`

/** PeroleText drops a number only if something follows it. */
const bareMarker = (marker: string | undefined): string => (marker && marker !== '*' ? `${marker} ${JOINT}` : '*')

/**
 * The lines of the output. Lines that open and close blocks look empty, so they also serve as the gap between
 * two blocks, and closings wait for the next line so that several share one.
 */
export class Page {
  margin = 0
  /** How many blocks are open. */
  depth = 0
  /** The bullet or number that the next line begins with. A definition has an empty one. */
  marker: string | undefined
  /** The code of the last line, if that had text. */
  lastCode: string | undefined
  private markerMargin = ''
  private indent = ''
  private output = ''
  private closings = 0
  private wantsGap = false
  private looksEmpty = true

  /** The lines so far, with their blocks closed. */
  get lines(): string {
    this.settle()
    return this.output
  }

  /** The lines so far, between a header and a trailer. The trailer closes every block. */
  get document(): string {
    return HEADER + this.output + TRAILER
  }

  /** Asks for an empty line before the next one. */
  gap(): void {
    this.wantsGap = true
  }

  line(text: string, code: string): void {
    if (this.marker !== undefined) this.markerLine('')
    if (this.closings > 0) this.settle()
    else if (this.wantsGap && !this.looksEmpty && text) this.output += '\n'
    if (this.wantsGap) this.lastCode = undefined
    this.output += (text && (this.indent || this.spaceBefore(text, code)) + text) + ENDINGS.get(code)
    this.lastCode = text ? code : undefined
    this.wantsGap = false
    this.looksEmpty = text === ''
  }

  /** Lines that are no ProleText, between a trailer and a new header. */
  plain(text: string): void {
    this.settle()
    this.output += `${TRAILER}${text}\n${HEADER}`
    this.wantsGap = false
    this.looksEmpty = true
    this.lastCode = undefined
  }

  /** The first line of an item or a definition. Without text it shows a bullet, since it would else close blocks. */
  markerLine(text: string): void {
    const { indent, marker } = this
    this.marker = undefined
    this.indent = this.markerMargin
    this.line(marker && text ? `${marker} ${text}` : text || bareMarker(marker), CODE.item)
    this.indent = indent
  }

  /** Writes what `content` writes as one item, behind its marker. */
  item(marker: string, indent: number, content: () => void): void {
    const outer = this.indent
    this.indented(indent, () => {
      this.markerMargin = marker ? outer : this.indent
      this.marker = marker
      content()
      if (this.marker !== undefined) this.markerLine('')
    })
    this.wantsGap = false
  }

  block(kind: BlockKind, content: () => void): void {
    this.line('', OPENERS[kind])
    this.depth++
    content()
    this.depth--
    this.closings++
  }

  indented(by: number, content: () => void): void {
    const { margin, indent } = this
    this.margin = indented(margin, by)
    this.indent = ' '.repeat(this.margin)
    content()
    this.margin = margin
    this.indent = indent
  }

  /** PeroleText puts no white space between these lines, and would run their words together. */
  private spaceBefore(text: string, code: string): string {
    const { lastCode } = this
    if (lastCode === CODE.url) return code === CODE.link || /^[,.;:!?)\]]/.test(text) ? '' : ' '
    return lastCode === CODE.continuation && (code === CODE.url || code === CODE.lineBreak) ? ' ' : ''
  }

  private settle(): void {
    for (; this.closings > 0; this.closings -= Math.min(this.closings, MOST_CLOSED)) {
      this.output += `${' '.repeat(Math.min(this.closings, MOST_CLOSED))}\n`
    }
  }
}
