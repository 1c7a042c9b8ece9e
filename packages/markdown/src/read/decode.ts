import type { Replacement } from '@treemark/patch'
import { decodeEntity, endOfMatch } from '@treemark/text'

const REFERENCE = '&(?:#[xX][0-9a-fA-F]{1,6}|#[0-9]{1,7}|[a-zA-Z][a-zA-Z0-9]{1,31});'
const REFERENCE_HERE = new RegExp(REFERENCE, 'y')
const ESCAPE_OR_REFERENCE = new RegExp(`\\\\[!-/:-@[-\`{-~]|${REFERENCE}`, 'g')

/** The text that has the form of a character reference at this offset, if any. */
export function referenceAt(text: string, index: number): string | undefined {
  const end = endOfMatch(REFERENCE_HERE, text, index)
  return end < 0 ? undefined : text.slice(index, end)
}

/** An unknown name comes back as it is. */
export function decodeReference(reference: string): string {
  if (reference[1] !== '#') return decodeEntity(reference)
  const isHex = reference[2] === 'x' || reference[2] === 'X'
  const code = Number.parseInt(reference.slice(isHex ? 3 : 2), isHex ? 16 : 10)
  return isAllowed(code) ? String.fromCodePoint(code) : '\ufffd'
}

// As in remark, a reference cannot bring in a control character, a surrogate or a noncharacter.
function isAllowed(code: number): boolean {
  if (code < 32) return code === 9 || code === 10 || code === 12 || code === 13
  if (code < 160) return code < 127
  if ((code >= 0xd800 && code <= 0xdfff) || (code >= 0xfdd0 && code <= 0xfdef)) return false
  return code <= 0x10ffff && (code & 0xfffe) !== 0xfffe
}

/** Resolves backslash escapes and character references. */
export function decode(text: string): string {
  if (!text.includes('\\') && !text.includes('&')) return text
  return text.replace(ESCAPE_OR_REFERENCE, (found) => (found[0] === '\\' ? found[1] : decodeReference(found)))
}

/** The backslash escapes and character references in a text. */
export const replacementsIn = (text: string): Replacement[] =>
  Array.from(text.matchAll(ESCAPE_OR_REFERENCE), ({ 0: typed, index: start }) => ({
    start,
    end: start + typed.length,
    value: decode(typed),
  }))
