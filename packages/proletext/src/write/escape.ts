import { WIDE_PUNCTUATION } from '../codes.ts'

const SPECIAL = /[*_#]/
const CANDIDATE = /\*+|_+|#(?=[&<>:{}*_]|$)/g
const LOOSE_SPACE = /[\t\r\n][ \t\r\n]*| [ \t\r\n]+/g
// A line could be wrapped at these, or pt2html would not take the URL for one.
const UNSAFE_IN_URL = new RegExp(`[\\p{Cc} "<>${WIDE_PUNCTUATION}]`, 'gu')

/** Every run of white space as one space. */
export const collapse = (text: string): string => text.replace(LOOSE_SPACE, ' ')

const escaped = (found: string): string => (found === '#' ? '#&' : `#${found[0]}`.repeat(found.length))

/**
 * Escapes only what a reader would take for markup, since every escape shows in the plain text. A run such as `__`
 * is text, and so is a delimiter before a space, unless markup touches it or a style is open around it.
 */
export function escapeText(text: string, isStyled: boolean, touchedBefore: boolean, touchedAfter: boolean): string {
  if (!SPECIAL.test(text)) return text
  return text.replace(CANDIDATE, (found: string, index: number) => {
    const end = index + found.length
    if (isStyled || (touchedAfter && end === text.length)) return escaped(found)
    if (found === '#') return end === text.length ? found : '#&'
    const canOpen = found.length === 1 && end < text.length && text[end] !== ' '
    return canOpen || (touchedBefore && index === 0) ? escaped(found) : found
  })
}

/** A URL for a line of its own. */
export const cleanUrl = (url: string): string =>
  /[^!#-;=?-~]/.test(url) ? url.replace(UNSAFE_IN_URL, encodeURIComponent) : url

/** A clean URL for `#<…#>` or `#{…#}`. */
export const escapeUrl = (url: string): string => escapeText(url, true, true, true)
