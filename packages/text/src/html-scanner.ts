// Raw HTML comes in scraps, such as one start tag, so it is cut into tags as a browser's tokenizer would, and not parsed.
// Whatever is left open runs to the end of the text, so nothing is scanned twice.
import { htmlValueOf } from './entities.ts'

export interface HtmlAttribute {
  /** In lower case. */
  readonly name: string
  readonly nameStart: number
  /** Where its value stands, inside any quotes. With no value, both are the end of the name. */
  readonly start: number
  readonly end: number
  /** Undefined if it has no value, and empty if the value has no quotes. */
  readonly quote: '"' | "'" | '' | undefined
}

export interface HtmlTag {
  /** A doctype and a processing instruction count as comments, as they show nothing. */
  readonly kind: 'start' | 'end' | 'comment'
  /** In lower case, and empty for a comment. */
  readonly name: string
  readonly start: number
  readonly end: number
  readonly attributes: readonly HtmlAttribute[]
  readonly isSelfClosing: boolean
  /** Whether it lacks its end. */
  readonly isCutOff: boolean
}

/** The elements that CommonMark takes for blocks. */
export const BLOCK_TAGS: ReadonlySet<string> = new Set(
  `address article aside base basefont blockquote body caption center col colgroup dd details dialog dir div dl dt
  fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hr html iframe legend li link
  main menu menuitem nav noframes ol optgroup option p param search section summary table tbody td tfoot th thead
  title tr track ul`.split(/\s+/),
)

export const VOID_ELEMENTS: ReadonlySet<string> = new Set(
  'area base br col embed hr img input link meta param source track wbr'.split(' '),
)

/** The elements whose content is no markup. */
export const isRawTextElement = (name: string): boolean => name === 'script' || name === 'style' || name === 'textarea'

const OPENING = /<(?:(\/?)([a-z][^\s/>]*)|!--|[!?])/iy
const attributeUpTo = (stop: string): RegExp =>
  new RegExp(
    String.raw`([\s/]*)(?:([^\s/${stop}][^\s/=${stop}]*)(?:\s*=\s*(?:"([^"]*)("?)|'([^']*)('?)|([^\s${stop}]*)))?)?`,
    'y',
  )
const ATTRIBUTES = { html: /* @__PURE__ */ attributeUpTo('>'), prose: /* @__PURE__ */ attributeUpTo('<>') }

/**
 * The tag or comment whose `<` is at `start`, if there is one. In prose, as in `if a <b then </div>`, a `<` outside
 * quotes cuts a tag off.
 */
export function htmlTagAt(html: string, start: number, among: 'html' | 'prose' = 'html'): HtmlTag | undefined {
  OPENING.lastIndex = start
  const match = OPENING.exec(html)
  if (!match) return undefined
  const { 0: opening, 1: slash, 2: name } = match
  if (name === undefined) return commentAt(html, start, opening === '<!--' ? '-->' : '>')
  const attributes: HtmlAttribute[] = []
  for (let at = start + opening.length; ; ) {
    ATTRIBUTES[among].lastIndex = at
    const found = ATTRIBUTES[among].exec(html) as RegExpExecArray
    const { 0: whole, 1: gap, 2: key, 3: double, 5: single, 7: bare } = found
    const nameStart = at + gap.length
    at += whole.length
    if (key === undefined) {
      const isCutOff = html[at] !== '>'
      const kind = slash ? 'end' : 'start'
      const end = isCutOff ? at : at + 1
      return { kind, name: name.toLowerCase(), start, end, attributes, isSelfClosing: whole.endsWith('/'), isCutOff }
    }
    // The flag `d` would give these offsets, at several times the cost.
    const to = at - (found[4] ?? found[6] ?? '').length
    const from = to - (double ?? single ?? bare ?? '').length
    const quote = double !== undefined ? '"' : single !== undefined ? "'" : bare !== undefined ? '' : undefined
    attributes.push({ name: key.toLowerCase(), nameStart, start: from, end: to, quote })
  }
}

function commentAt(html: string, start: number, closer: string): HtmlTag {
  const found = html.indexOf(closer, start + 2)
  const end = found < 0 ? html.length : found + closer.length
  return { kind: 'comment', name: '', start, end, attributes: [], isSelfClosing: false, isCutOff: found < 0 }
}

/** The tags and comments in order. What stands between two is text, or else the content of a raw text element. */
export function* htmlTags(html: string): Generator<HtmlTag> {
  for (let at = html.indexOf('<'); at >= 0; ) {
    const tag = htmlTagAt(html, at)
    if (tag) yield tag
    const hidesTags = tag?.kind === 'start' && isRawTextElement(tag.name)
    at = hidesTags ? endTagOf(html, tag) : html.indexOf('<', tag?.end ?? at + 1)
  }
}

/** A new global pattern for what ends a comment, or else for the end tag of an element, as far as its name. */
export const closerOf = ({ kind, name }: HtmlTag): RegExp =>
  kind === 'comment' ? /-->/g : new RegExp(`</${name}(?![^\\s/>])`, 'gi')

function endTagOf(html: string, tag: HtmlTag): number {
  const closer = closerOf(tag)
  closer.lastIndex = tag.end
  return closer.exec(html)?.index ?? -1
}

/** Whether HTML opens with a start tag of this name. */
export function opensWithTag(html: string, name: string): boolean {
  const tag = htmlTagAt(html, 0)
  return tag?.kind === 'start' && tag.name === name
}

/** The value of a tag's attribute, with its character references resolved. Of two with one name, the first counts. */
export function htmlAttributeOf(html: string, tag: HtmlTag, name: string): string | undefined {
  const found = tag.attributes.find((attribute) => attribute.name === name)
  return found && htmlValueOf(html.slice(found.start, found.end))
}

/** PHP Markdown Extra's `markdown="1"`, `"block"` or `"span"`, which says that an element holds Markdown. It may be empty. */
export const markdownAttributeOf = (html: string, { attributes }: HtmlTag): HtmlAttribute | undefined =>
  attributes.find(({ name, start, end }) => name === 'markdown' && /^(?:1|block|span)?$/.test(html.slice(start, end)))

/** HTML without the `markdown="1"` that made the content of its last such tag Markdown. */
export function withoutMarkdownAttribute(html: string): string {
  const marker = Array.from(htmlTags(html), (tag) => markdownAttributeOf(html, tag)).findLast(Boolean)
  if (!marker) return html
  return html.slice(0, marker.nameStart).trimEnd() + html.slice(marker.end + (marker.quote?.length ?? 0))
}
