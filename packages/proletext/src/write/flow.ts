import { CODE, JOINT, VISIBLE_MARKER } from '../codes.ts'
import { cleanUrl, collapse, escapeText, escapeUrl, isInert, withPairsApart } from './escape.ts'
import type { Page } from './page.ts'
import { hasEvenWidth, lineEnd, nextStart } from './wrap.ts'

export const BOLD = 1
export const ITALIC = 2
const OPENING = ['', '*', '_', '*_']
const CLOSING = ['', '*', '_', '_*']
/** A URL of this length gets a line of its own. */
const LONG_URL = 45
const NARROWEST = 20
const SPACE = 32
const NEEDS_WORK = /[\t\r\n*_#]| {2}/

/** Where the content of phrasing nodes goes. */
export interface Sink {
  /** `BOLD`, `ITALIC`, both or neither, for the text that comes next. */
  styles: number
  readonly inLink: boolean
  text(value: string): void
  image(url: string): void
  lineBreak(): void
  openLink(url: string): void
  closeLink(): void
}

/**
 * Running text on its way to the page. Text gathers in `raw` until markup comes, and is then escaped in one go and
 * added to `markup`, which is cut into lines at the end or at a forced line. Styles and links are written only
 * when text follows, so they hug their words, never stand empty and never touch their like.
 */
export class Flow implements Sink {
  styles = 0
  private readonly page: Page
  private readonly room: number
  /** Headings and terms hold no breaks and no lines that are URLs. */
  private readonly takesLines: boolean
  /** The code of the next line. */
  private code: string
  private raw = ''
  private rawStyles = 0
  private markup = ''
  private shownStyles = 0
  /** Pairs of an index into `markup` and the styles that are open from there, for closing them at a wrap. */
  private changes: number[] = []
  private wantsSpace = false
  private link: { url: string; styles: number; form: 'waiting' | 'inline' | 'line' } | undefined
  /** A link on a line of its own ends with its paragraph, and needs `#:` only if more follows. */
  private owesLinkEnd = false

  constructor(page: Page, code: string, width: number) {
    this.page = page
    this.code = code
    this.room = Math.max(Math.floor(width) - page.margin, Math.min(Math.ceil(width), NARROWEST))
    this.takesLines = code === CODE.paragraph && Number.isFinite(width)
  }

  get inLink(): boolean {
    return this.link !== undefined
  }

  text(value: string): void {
    if (this.styles !== this.rawStyles) {
      this.commit(true)
      this.rawStyles = this.styles
    }
    this.raw += value
  }

  image(url: string): void {
    this.commit(true)
    this.beginLink()
    this.put(`#{${escapeUrl(cleanUrl(url))}#}`, this.styles)
  }

  lineBreak(): void {
    if (!this.takesLines && Number.isFinite(this.room)) {
      this.raw += ' '
      return
    }
    this.commit(this.owesLinkEnd)
    if (this.markup || this.code === CODE.continuation) this.endLines(true)
  }

  openLink(url: string): void {
    this.commit(true)
    this.link = { url: cleanUrl(url), styles: this.styles, form: 'waiting' }
  }

  closeLink(): void {
    const { link } = this
    if (!link) return
    const shown = this.raw.trim()
    if (link.form === 'waiting' && (shown === '' || shown === link.url)) {
      if (this.suitsUrlLine(link.url)) {
        this.raw = ''
        this.link = undefined
        this.urlLine(link.url, CODE.url)
        return
      }
      if (shown === '') this.raw += link.url
    }
    this.commit(true, true)
    this.link = undefined
    if (link.form === 'waiting') return
    this.closeStyles(this.styles)
    if (link.form === 'inline') this.markup += JOINT
    else this.owesLinkEnd = true
  }

  end(): void {
    this.closeLink()
    this.commit(false)
    // In PeroleText the next item, or the end of a block, does not end a link.
    if (this.page.depth === 0) this.owesLinkEnd = false
    this.endLines(false)
  }

  /** A URL that is its own text would show twice in `#<…#>`, so even a short one that begins a line takes it all. */
  private suitsUrlLine(url: string): boolean {
    if (!this.takesLines || url === '' || !isInert(url)) return false
    return url.length >= LONG_URL || (this.markup === '' && this.page.marker === undefined)
  }

  /** The end of a link goes before a last space, so it touches the text even then. */
  private commit(markupFollows: boolean, endsLink = false): void {
    if (this.raw === '') return
    const isPlain = !NEEDS_WORK.test(this.raw)
    let text = isPlain ? this.raw : collapse(this.raw)
    this.raw = ''
    if (text.charCodeAt(0) === SPACE) {
      this.wantsSpace = true
      text = text.slice(1)
    }
    if (text === '') return
    const endsInSpace = text.charCodeAt(text.length - 1) === SPACE
    if (endsInSpace) text = text.slice(0, -1)
    this.beginLink()
    const isTouched = !this.wantsSpace && this.markup !== ''
    if (!isPlain)
      text = escapeText(
        text,
        this.rawStyles !== 0,
        isTouched,
        endsLink || (markupFollows && !endsInSpace),
        markupFollows,
      )
    this.put(withPairsApart(text, this.inLink), this.rawStyles)
    this.wantsSpace = endsInSpace
  }

  private beginLink(): void {
    const { link } = this
    if (link?.form !== 'waiting') return
    link.form = this.takesLines && link.url.length >= LONG_URL ? 'line' : 'inline'
    if (link.form === 'line') this.urlLine(link.url, CODE.link)
    else this.put(`#<${escapeUrl(link.url)}#>`, link.styles)
  }

  private put(markup: string, styles: number): void {
    this.payLinkEnd()
    this.closeStyles(styles)
    if (this.wantsSpace && this.markup !== '') this.markup += ' '
    this.wantsSpace = false
    if (styles !== this.shownStyles) {
      this.markup += OPENING[styles & ~this.shownStyles]
      this.shownStyles = styles
      this.changes.push(this.markup.length, styles)
    }
    this.markup += markup
  }

  private closeStyles(kept: number): void {
    const closing = this.shownStyles & ~kept
    if (closing === 0) return
    this.markup += CLOSING[closing]
    this.shownStyles &= kept
    this.changes.push(this.markup.length, this.shownStyles)
  }

  private payLinkEnd(): void {
    if (this.owesLinkEnd) this.markup += JOINT
    this.owesLinkEnd = false
  }

  private urlLine(url: string, code: string): void {
    this.endLines(false)
    this.page.line(url, code)
    this.code = CODE.continuation
  }

  /** Wraps what has gathered. Styles end with their line, so each line closes them and the next opens them again. */
  private endLines(endsInBreak: boolean): void {
    this.payLinkEnd()
    this.closeStyles(0)
    const { markup, changes, page } = this
    if (page.marker === '' && VISIBLE_MARKER.test(markup)) page.marker = '*'
    const isEven = markup.length * 2 <= this.room || hasEvenWidth(markup)
    let owesBreak = endsInBreak
    for (let start = 0, change = 0, styles = 0; start < markup.length; ) {
      const opening = OPENING[styles]
      const room = Math.max(1, this.room - opening.length)
      let end = lineEnd(markup, start, room, isEven)
      let text: string
      if (change === changes.length) text = markup.slice(start, end)
      else {
        if (end < markup.length)
          end = lineEnd(markup, start, Math.max(1, room - this.closingAt(end, change, styles)), isEven)
        for (; changes[change] <= end; change += 2) styles = changes[change + 1]
        const hash = styles !== 0 && markup[end - 1] === '#' ? '&' : ''
        text = opening + markup.slice(start, end) + hash + CLOSING[styles]
      }
      start = nextStart(markup, end)
      // An item's first line has no room for a second code, so its break takes an empty line.
      if (page.marker !== undefined && this.code === CODE.paragraph) page.markerLine(text)
      else if (owesBreak && start >= markup.length && page.lastCode !== CODE.link) {
        page.line(text, CODE.lineBreak)
        owesBreak = false
      } else page.line(text, this.code)
      this.code = CODE.continuation
    }
    if (owesBreak) page.line('', CODE.lineBreak)
    this.markup = ''
    if (changes.length > 0) this.changes = []
  }

  /** The columns to keep free for closing delimiters, on a line that would end at `end` or a little earlier. */
  private closingAt(end: number, change: number, styles: number): number {
    let open = styles
    for (let index = change; this.changes[index] <= end; index += 2) open = this.changes[index + 1]
    return CLOSING[open].length
  }
}
