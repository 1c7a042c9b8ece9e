import { escapePattern } from '@treemark/text'
import { normalizeUri } from '#lazy/uri'

export type Escape = (text: string) => string

const CR = 13
const LF = 10
const REFERENCES: string[] = Array(63).fill('')
for (const [character, reference] of Object.entries({
  '"': '&quot;',
  "'": '&#39;',
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\r': '\n',
})) {
  REFERENCES[character.charCodeAt(0)] = reference
}

const ESCAPES = new Map<string, Escape>()

/**
 * A function that escapes these characters and makes every line end `\n`. A regular expression finds each one, which
 * is faster than a loop over character codes, and text that has none is returned as it came.
 */
export function escaping(characters: string): Escape {
  let escapeText = ESCAPES.get(characters)
  if (escapeText) return escapeText
  const special = new RegExp(`[${characters}\\r]`, 'g')
  escapeText = (text) => {
    special.lastIndex = 0
    if (!special.test(text)) return text
    let html = ''
    let from = 0
    do {
      const at = special.lastIndex - 1
      const code = text.charCodeAt(at)
      html += text.slice(from, at)
      if (code !== CR || text.charCodeAt(at + 1) !== LF) html += REFERENCES[code]
      from = at + 1
    } while (special.test(text))
    return html + text.slice(from)
  }
  ESCAPES.set(characters, escapeText)
  return escapeText
}

export const escapeAttribute = escaping('"&<>')

const NEEDS_ENCODING = /[^!#-;=?-Z_a-z~]|%(?![\dA-Za-z]{2})/

export const encodeUrl = (url: string): string => (NEEDS_ENCODING.test(url) ? normalizeUri(url) : url)

/** GFM's tag filter: the `<` of these tags is escaped, so that a browser shows them and does not obey them. */
export function tagFilter(names: readonly string[]): Escape | undefined {
  if (names.length === 0) return undefined
  const opening = new RegExp(`<(?=/?(?:${names.map(escapePattern).join('|')})(?:[\\s/>]|$))`, 'gi')
  return (html) => html.replace(opening, '&lt;')
}
