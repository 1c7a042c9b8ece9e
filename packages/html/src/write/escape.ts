import { type Escape, escapePattern } from '@treemark/text'
import { normalizeUri } from '#lazy/uri'

const NEEDS_ENCODING = /[^!#-;=?-Z_a-z~]|%(?![\dA-Za-z]{2})/

export const encodeUrl = (url: string): string => (NEEDS_ENCODING.test(url) ? normalizeUri(url) : url)

/** GFM's tag filter: the `<` of these tags is escaped, so that a browser shows them and does not obey them. */
export function tagFilter(names: readonly string[]): Escape | undefined {
  if (names.length === 0) return undefined
  const opening = new RegExp(`<(?=/?(?:${names.map(escapePattern).join('|')})(?:[\\s/>]|$))`, 'gi')
  return (html) => html.replace(opening, '&lt;')
}
