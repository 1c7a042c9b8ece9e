import { CR, LF } from './characters.ts'

export type Escape = (text: string) => string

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
