import {
  BLOCK_TAGS,
  CODE_INDENT,
  closerOf,
  htmlTagAt,
  isRawTextElement,
  markdownAttributeOf,
  VOID_ELEMENTS,
} from '@treemark/text'
import type { BlockReader, Line } from '../../extension.ts'

/** An offset, with the index of its line among those that were scanned. */
export interface ScanPoint {
  row: number
  offset: number
}

export interface Element {
  name: string
  start: number
  /** The end of its opening tag. */
  inside: ScanPoint
  /** The start of the tag that ends it. */
  end?: ScanPoint
  /** How its content is read, if it has a `markdown` attribute. */
  content: 'block' | 'span' | undefined
  holdsMarkdown: boolean
}

const SPAN_CONTENT = /^(?:p|h[1-6]|li|d[dt]|t[dh]|legend|address|summary|caption|figcaption)$/
const MARKUP = /<!--|`+|<\/?[a-zA-Z][a-zA-Z0-9-]*(?=[\s/>]|$)/g
/** An open tag is scanned again at each line that may end it. This bounds that, for a value of many such lines. */
const MOST_SCANS_OF_TAG = 32

/** A tag whose `>` has not come yet. */
interface OpenTag {
  readonly start: ScanPoint
  html: string
  scans: number
}

/** Whether an element can stand as a block. A name with a dash is a custom element. */
export const isBlockName = (name: string): boolean =>
  !VOID_ELEMENTS.has(name) &&
  (BLOCK_TAGS.has(name) || name.includes('-') || /^(?:ins|del|math|noscript|video)$/.test(name))

/**
 * Follows an element from its opening tag to the end tag that balances it, line by line. Comments and scripts hide
 * tags, and so does Markdown's code in an element that holds Markdown.
 */
export class ElementScan {
  readonly lines: Line[] = []
  /** All elements that were opened, in order. The first is the one that is followed. */
  readonly elements: Element[] = []
  private readonly open: Element[] = []
  private readonly openByName = new Map<string, number>()
  private markdownDepth = 0
  private tag: OpenTag | undefined
  /** What ends the comment, script or fence that hides the current line. */
  private hiddenUntil: RegExp | undefined
  private mayBeCode = false

  constructor(
    private readonly reader: BlockReader,
    private readonly readsMarkdown: boolean,
  ) {
    for (let line: Line | undefined = reader.line; line; line = reader.next()) {
      this.lines.push(line)
      this.readLine(line)
      if (this.open.length === 0 && !this.tag) break
    }
  }

  private readLine(line: Line): void {
    const { text } = line
    if (text === '') this.tag = undefined
    if (!this.tag && !this.hiddenUntil && (this.isCode(line) || !text.includes('<'))) return
    for (let index = 0; index >= 0; ) {
      if (this.hiddenUntil) index = this.skipHidden(this.hiddenUntil, text, index)
      else if (this.tag) index = this.readTag(this.tag, line, index)
      else if (index > 0 && this.open.length === 0) return
      else index = this.readMarkup(line, index)
    }
  }

  private isCode({ text, indent }: Line): boolean {
    const top = this.open.at(-1)
    const isIndented = top?.content === 'block' && indent >= this.lines[top.inside.row].indent + CODE_INDENT
    this.mayBeCode = text === '' || (this.mayBeCode && isIndented)
    const fence = top?.content === 'block' && !this.mayBeCode ? /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(text) : null
    if (fence) this.hiddenUntil = new RegExp(`^${fence[0][0]}{${fence[0].length},}[ \\t]*$`, 'g')
    return this.mayBeCode || fence !== null
  }

  private skipHidden(until: RegExp, text: string, from: number): number {
    until.lastIndex = from
    if (!until.test(text)) return -1
    this.hiddenUntil = undefined
    return until.lastIndex
  }

  private readMarkup({ text, first }: Line, from: number): number {
    MARKUP.lastIndex = from
    const found = MARKUP.exec(text)
    if (!found) return -1
    const { 0: markup, index } = found
    const end = MARKUP.lastIndex
    if (markup[0] === '`') {
      const closer = this.markdownDepth > 0 && markup.length < CODE_INDENT ? text.indexOf(markup, end) : -1
      return closer < 0 ? end : closer + markup.length
    }
    if (markup === '<!--') {
      this.hiddenUntil = /-->/g
      return end
    }
    this.tag = { start: { row: this.lines.length - 1, offset: first + index }, html: '', scans: 0 }
    return index
  }

  private readTag(open: OpenTag, { text, first }: Line, from: number): number {
    // What makes an offset in the tag an offset in this line.
    const shift = from - open.html.length
    const rest = text.slice(from)
    const html = open.html + rest
    const tag = /[<>]/.test(rest) ? htmlTagAt(html, 0, 'prose') : undefined
    if (!tag || (tag.isCutOff && tag.end === html.length)) {
      open.html = `${html}\n`
      if (tag && ++open.scans === MOST_SCANS_OF_TAG) this.tag = undefined
      return -1
    }
    this.tag = undefined
    const end = tag.end + shift
    if (tag.isCutOff) return end
    if (tag.kind === 'end') this.close(tag.name, open.start)
    else if (isRawTextElement(tag.name)) this.hiddenUntil = closerOf(tag)
    else if (!VOID_ELEMENTS.has(tag.name) && !tag.isSelfClosing) {
      const attribute = this.readsMarkdown ? markdownAttributeOf(html, tag) : undefined
      const bare = this.reader.settings.markdownAttributeValueOptional ? '1' : undefined
      const value = attribute && (html.slice(attribute.start, attribute.end) || bare)
      this.begin(tag.name, value, open.start.offset, { row: this.lines.length - 1, offset: first + end })
    }
    return end
  }

  /** `value` is that of its `markdown` attribute. */
  private begin(name: string, value: string | undefined, start: number, inside: ScanPoint): void {
    const isSpan = value === 'span' || (value === '1' && (SPAN_CONTENT.test(name) || !isBlockName(name)))
    const content = value === undefined ? undefined : isSpan ? 'span' : 'block'
    const element: Element = { name, start, inside, content, holdsMarkdown: content !== undefined }
    this.elements.push(element)
    this.open.push(element)
    this.openByName.set(name, (this.openByName.get(name) ?? 0) + 1)
    if (content) this.markdownDepth++
  }

  /** An end tag also ends all that is still open inside its element. */
  private close(name: string, at: ScanPoint): void {
    const { open, openByName } = this
    if (!openByName.get(name)) return
    for (let element = open.pop(); element; element = open.pop()) {
      element.end = at
      openByName.set(element.name, (openByName.get(element.name) ?? 1) - 1)
      if (element.content) this.markdownDepth--
      if (element.holdsMarkdown && open.length > 0) open[open.length - 1].holdsMarkdown = true
      if (element.name === name) return
    }
  }
}
