// What shows, in a formatter for plain text, a style that POD has no code for. Without a sign, 10³ would read as 103.
import { type HtmlTag, htmlAttributeOf, oneLine } from '@treemark/text'

export const SIGNS = {
  delete: ['~~', '~~'],
  subscript: ['_(', ')'],
  superscript: ['^(', ')'],
} as const

const STYLES = new Map<string, keyof typeof SIGNS>([
  ['del', 'delete'],
  ['s', 'delete'],
  ['strike', 'delete'],
  ['sub', 'subscript'],
  ['sup', 'superscript'],
])

/** The text that stands for a tag of raw HTML: the sign of its style, or the alt text of an image. */
export function signOf(html: string, tag: HtmlTag): string {
  if (tag.name === 'img') return oneLine(htmlAttributeOf(html, tag, 'alt') ?? '')
  const style = STYLES.get(tag.name)
  return style ? SIGNS[style][tag.kind === 'end' ? 1 : 0] : ''
}

/** Where a start tag links to, unless that is within the page. */
export function addressOf(html: string, tag: HtmlTag): string | undefined {
  const href = tag.name === 'a' ? htmlAttributeOf(html, tag, 'href')?.trim() : undefined
  return href && !href.startsWith('#') ? href : undefined
}
