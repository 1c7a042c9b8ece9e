import { WIDE_PUNCTUATION, WORD_JOINER } from '../codes.ts'
import { indentOf, isBlank, type Line, type Point, type Position, pointAt, rangeOf } from './lines.ts'
import { type Inline, type LinkRange, nest, type Run, STYLES, type Style } from './nest.ts'

const SEQUENCE = /#[&*_<:{]|\*+|_+/g
const JOINED_PAIR = new RegExp(`([<&])${WORD_JOINER}(?=\\1)`, 'g')
const OPENING_PUNCTUATION = /[([“‘]/
const CLOSING_PUNCTUATION = /^[,.;:!?)\]”’]+(?: |$)/

export const literalOf = (escaped: string): string => (escaped === '#&' ? '#' : escaped[1])
const withScheme = (url: string): string => (/^www\./i.test(url) ? `http://${url}` : url)

/** The running text of one paragraph, heading or term, gathered line by line. */
export class Phrase {
  readonly position: Position
  private readonly runs: Run[] = []
  /** What stands for a line end. */
  private readonly joint: string
  private readonly styles: Record<Style, Position | undefined> = { strong: undefined, emphasis: undefined }
  private link: LinkRange | undefined
  private linkIsEmpty = false
  /** Whether the open link came from a line of its own, after other text. */
  hasLinkLine = false
  /** Line ends and breaks wait for the next run, so that none is left at the end. */
  private lineEnd: Position | undefined
  private breaks = 0
  /** Whether the last line end was forced by a URL, so that punctuation may belong on its other side. */
  private forced = false

  constructor(start: Point, joint: string) {
    this.position = { start, end: { ...start } }
    this.joint = joint
  }

  get size(): number {
    return this.runs.length
  }

  /** Reads a line's inline sequences. Styles end with the line, and links go on. */
  read(line: Line, from = indentOf(line.text)): void {
    const { text } = line
    this.startLine(line, from)
    // Once a search for `#>` or `#}` has failed it is not made again, which would be quadratic.
    const missing = { '#>': false, '#}': false }
    let taken = from
    SEQUENCE.lastIndex = from
    for (let found = SEQUENCE.exec(text); found; found = SEQUENCE.exec(text)) {
      const { 0: sequence, index } = found
      let end = index + sequence.length
      if (sequence === '#<' || sequence === '#{') {
        const closer = sequence === '#<' ? '#>' : '#}'
        end = missing[closer] ? -1 : text.indexOf(closer, end)
        missing[closer] = end < 0
        if (end < 0) continue
        end += closer.length
      } else if (!this.isMarkup(sequence, text, index)) continue
      this.text(line, taken, index)
      this.apply(sequence, line, index, end)
      taken = SEQUENCE.lastIndex = end
    }
    this.text(line, taken, text.length)
    for (const style of STYLES) this.closeStyle(style, line, text.length)
  }

  /** A line that is a URL. The text of the link is the lines that follow, or else the URL. */
  linkLine(line: Line): void {
    const from = indentOf(line.text)
    this.closeLink()
    this.startLine(line, from)
    this.forced = true
    this.openLink(line.text.slice(from), rangeOf(line, from))
    this.hasLinkLine = this.runs.length > 0
  }

  imageLine(line: Line): void {
    const from = indentOf(line.text)
    this.startLine(line, from)
    this.image(line.text.slice(from), rangeOf(line, from))
  }

  lineBreak(): void {
    if (this.runs.length > 0) this.breaks++
  }

  /** Ends a link whose line left no other place for the text after it than a new line. */
  endLinkLine(): void {
    this.closeLink()
    this.forced = true
  }

  finish(): Inline[] {
    this.closeLink()
    return nest(this.runs, this.position)
  }

  private startLine(line: Line, from: number): void {
    if (this.runs.length > 0) this.lineEnd ??= { start: this.position.end, end: pointAt(line, from) }
    this.position.end = pointAt(line, line.text.length)
  }

  private isMarkup(sequence: string, text: string, index: number): boolean {
    if (sequence[0] === '#') return true
    if (sequence.length > 1) return false
    if (this.styles[sequence === '*' ? 'strong' : 'emphasis']) return !isBlank(text.charCodeAt(index - 1))
    return index + 1 < text.length && !isBlank(text.charCodeAt(index + 1))
  }

  private apply(sequence: string, line: Line, from: number, to: number): void {
    const position = rangeOf(line, from, to)
    const url = (): string => line.text.slice(from + 2, to - 2).replace(/#[&*_]/g, literalOf)
    if (sequence.length === 1) {
      const style = sequence === '*' ? 'strong' : 'emphasis'
      if (this.styles[style]) this.closeStyle(style, line, to)
      else this.styles[style] = position
    } else if (sequence === '#<') this.openLink(url().trim(), position)
    else if (sequence === '#{') this.image(url().trim(), position)
    else if (sequence === '#:') this.closeLink(position.end)
    else this.push({ type: 'text', value: literalOf(sequence), position })
  }

  private closeStyle(style: Style, line: Line, at: number): void {
    const range = this.styles[style]
    if (range) range.end = pointAt(line, at)
    this.styles[style] = undefined
  }

  private openLink(url: string, { start, end }: Position): void {
    this.closeLink()
    this.link = { url, start, end }
    this.linkIsEmpty = true
  }

  private closeLink(end?: Point): void {
    const { link } = this
    if (!link) return
    if (this.linkIsEmpty) {
      this.push({ type: 'text', value: link.url, position: { start: { ...link.start }, end: { ...link.end } } })
    }
    Object.assign(link, { url: withScheme(link.url), end: end ?? { ...link.end } })
    this.link = undefined
    this.hasLinkLine = false
  }

  private image(url: string, position: Position): void {
    this.push({ type: 'image', title: null, url: withScheme(url), alt: '', position })
  }

  private text(line: Line, from: number, to: number): void {
    if (from >= to) return
    const typed = line.text.slice(from, to)
    const value = this.link && typed.includes(WORD_JOINER) ? typed.replace(JOINED_PAIR, '$1') : typed
    this.push({ type: 'text', value, position: rangeOf(line, from, to) })
  }

  private push(node: Run['node']): void {
    if (this.lineEnd) this.join(this.lineEnd, node)
    const { link, styles } = this
    this.runs.push({ node, strong: styles.strong, emphasis: styles.emphasis, link })
    if (link) link.end = node.position.end
    this.linkIsEmpty = this.forced = false
  }

  /** Puts in the line end before `next`. A style that was closed for the wrap and opened again is one range. */
  private join({ start, end }: Position, next: Inline): void {
    const last = this.runs[this.runs.length - 1]
    const shared = (style: Style): Position | undefined => {
      if (!last[style] || !this.styles[style]) return undefined
      this.styles[style] = last[style]
      return last[style]
    }
    const link = last.link === this.link ? this.link : undefined
    const ranges = { strong: shared('strong'), emphasis: shared('emphasis'), link }
    if (this.breaks === 0 && !this.isGlued(last.node, next)) {
      this.runs.push({ node: { type: 'text', value: this.joint, position: { start: { ...start }, end } }, ...ranges })
    }
    for (let from = start; this.breaks > 0; this.breaks--, from = end) {
      this.runs.push({ node: { type: 'break', position: { start: { ...from }, end: { ...end } } }, ...ranges })
    }
    this.lineEnd = undefined
  }

  private isGlued(last: Inline, next: Inline): boolean {
    const before = (last.type === 'text' && last.value.at(-1)) || ' '
    if (WIDE_PUNCTUATION.includes(before)) return true
    if (!this.forced) return false
    return this.link ? OPENING_PUNCTUATION.test(before) : next.type === 'text' && CLOSING_PUNCTUATION.test(next.value)
  }
}
