import { CODE_INDENT } from '@treemark/text'
import type { BlockReader, Line } from '../../extension.ts'
import { BLOCK_TAGS } from '../../read/block/html.ts'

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

const VOID = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '))
const SPAN_CONTENT = /^(?:p|h[1-6]|li|d[dt]|t[dh]|legend|address|summary|caption|figcaption)$/
const MARK = /<!--|`+|<\/?[a-zA-Z][a-zA-Z0-9-]*(?=[\s/>]|$)/g
const IN_TAG = /"[^"]*"|'[^']*'|[<>]/g
const MARKDOWN = /\smarkdown=(["']?)(1|block|span)\1(?=[\s>])/

/** Whether an element can stand as a block. A name with a dash is a custom element. */
export const isBlockName = (name: string): boolean =>
  !VOID.has(name) && (BLOCK_TAGS.has(name) || name.includes('-') || /^(?:ins|del|math|noscript|video)$/.test(name))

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
  /** A tag whose `>` has not come yet. */
  private tag: { name: string; closes: boolean; start: ScanPoint; text: string } | undefined
  /** What ends the comment, script or fence that hides the current line. */
  private hiddenUntil: RegExp | undefined
  private mayBeCode = false

  constructor(
    reader: BlockReader,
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
    if (!this.tag && !this.hiddenUntil && this.isCode(line)) return
    for (let index = 0; index >= 0; ) {
      if (this.hiddenUntil) index = this.skipHidden(this.hiddenUntil, text, index)
      else if (this.tag) index = this.readTagRest(line, index)
      else if (index > 0 && this.open.length === 0) return
      else index = this.readMark(line, index)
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

  private readMark({ text, first }: Line, from: number): number {
    MARK.lastIndex = from
    const found = MARK.exec(text)
    if (!found) return -1
    const [mark] = found
    const end = MARK.lastIndex
    if (mark === '<!--') {
      this.hiddenUntil = /-->/g
    } else if (mark[0] === '`') {
      const closer = this.markdownDepth > 0 && mark.length < CODE_INDENT ? text.indexOf(mark, end) : -1
      if (closer >= 0) return closer + mark.length
    } else {
      const closes = mark[1] === '/'
      const start = { row: this.lines.length - 1, offset: first + found.index }
      this.tag = { name: mark.slice(closes ? 2 : 1).toLowerCase(), closes, start, text: '' }
    }
    return end
  }

  private readTagRest({ text, first }: Line, from: number): number {
    const tag = this.tag as NonNullable<ElementScan['tag']>
    IN_TAG.lastIndex = from
    let found = IN_TAG.exec(text)
    while (found && found[0].length > 1) found = IN_TAG.exec(text)
    if (!found) {
      tag.text += `${text.slice(from)} `
      return -1
    }
    this.tag = undefined
    if (found[0] === '<') return found.index
    const end = found.index + 1
    const attributes = tag.text + text.slice(from, end)
    if (tag.closes) this.close(tag.name, tag.start)
    else if (/^(?:script|style|textarea)$/.test(tag.name)) this.hiddenUntil = new RegExp(`</${tag.name}`, 'gi')
    else if (!VOID.has(tag.name) && !attributes.endsWith('/>')) {
      this.begin(tag.name, attributes, tag.start.offset, { row: this.lines.length - 1, offset: first + end })
    }
    return end
  }

  private begin(name: string, attributes: string, start: number, inside: ScanPoint): void {
    const value = this.readsMarkdown ? MARKDOWN.exec(attributes)?.[2] : undefined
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
      openByName.set(element.name, (openByName.get(element.name) as number) - 1)
      if (element.content) this.markdownDepth--
      if (element.holdsMarkdown && open.length > 0) open[open.length - 1].holdsMarkdown = true
      if (element.name === name) return
    }
  }
}
