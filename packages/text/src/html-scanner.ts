// Raw HTML comes in scraps, such as one start tag, so it is cut into tags as a browser's tokenizer would, and not parsed.
// Whatever is left open runs to the end of the text, so nothing is scanned twice.
import { decodeHTMLAttribute } from 'entities/decode'

export interface HtmlAttribute {
  /** In lower case. */
  readonly name: string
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
  /** Whether the text ends before the tag does. */
  readonly isCutOff: boolean
}

export const VOID_ELEMENTS: ReadonlySet<string> = new Set(
  'area base br col embed hr img input link meta param source track wbr'.split(' '),
)

/** The elements whose content is no markup. */
export const isRawTextElement = (name: string): boolean => name === 'script' || name === 'style' || name === 'textarea'

const OPENING = /<(?:(\/?)([a-z][^\s/>]*)|!--|[!?])/iy
const ATTRIBUTE = /[\s/]*(?:([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^\s>]*)))?)?/dy

/** The tag or comment whose `<` is at `start`, if there is one. */
export function htmlTagAt(html: string, start: number): HtmlTag | undefined {
  OPENING.lastIndex = start
  const [opening, slash, name] = OPENING.exec(html) ?? []
  if (opening === undefined) return undefined
  if (name === undefined) return commentAt(html, start, opening === '<!--' ? '-->' : '>')
  const attributes: HtmlAttribute[] = []
  for (let at = start + opening.length; ; ) {
    ATTRIBUTE.lastIndex = at
    const { 0: whole, 1: key, indices = [] } = ATTRIBUTE.exec(html) as RegExpExecArray
    at += whole.length
    if (key === undefined) {
      const isCutOff = at === html.length
      const kind = slash ? 'end' : 'start'
      const end = isCutOff ? at : at + 1
      return { kind, name: name.toLowerCase(), start, end, attributes, isSelfClosing: whole.endsWith('/'), isCutOff }
    }
    const [, , double, single, bare] = indices
    const [from, to] = double ?? single ?? bare ?? [at, at]
    const quote = double ? '"' : single ? "'" : bare ? '' : undefined
    attributes.push({ name: key.toLowerCase(), start: from, end: to, quote })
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

function endTagOf(html: string, { name, end }: HtmlTag): number {
  const closer = new RegExp(`</${name}(?![^\\s/>])`, 'gi')
  closer.lastIndex = end
  return closer.exec(html)?.index ?? -1
}

/** What an attribute's value means, as typed between its quotes. */
export const htmlValueOf = (typed: string): string => decodeHTMLAttribute(typed)

/** The value of a tag's attribute, with its character references resolved. Of two with one name, the first counts. */
export function htmlAttributeOf(html: string, tag: HtmlTag, name: string): string | undefined {
  const found = tag.attributes.find((attribute) => attribute.name === name)
  return found && htmlValueOf(html.slice(found.start, found.end))
}
