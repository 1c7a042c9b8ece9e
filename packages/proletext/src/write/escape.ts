import { JOINT, WIDE_PUNCTUATION, WORD_JOINER } from '../codes.ts'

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
 * With `markupFollows`, one that ends a word is escaped too, since PeroleText would close a later style there.
 */
export function escapeText(
  text: string,
  isStyled: boolean,
  touchedBefore: boolean,
  touchedAfter: boolean,
  markupFollows = false,
): string {
  if (!SPECIAL.test(text)) return text
  return text.replace(CANDIDATE, (found: string, index: number) => {
    const end = index + found.length
    if (isStyled || (touchedAfter && end === text.length)) return escaped(found)
    if (found === '#') return end === text.length ? found : '#&'
    const canOpen = found.length === 1 && end < text.length && text[end] !== ' '
    const canClose = markupFollows && found.length === 1 && index > 0 && text[index - 1] !== ' '
    return canOpen || canClose || (touchedBefore && index === 0) ? escaped(found) : found
  })
}

// PeroleText leaves the second of two `<` or `&` as HTML, where it could open a tag or a character reference.
const SECOND_OF_TWO =
  /(?<=<)<(?=[a-zA-Z/!?])|(?<=(?<!#)&)&(?=#\d|[a-zA-Z]{2,8};|amp|[lg]t|not|copy|reg|para|sect|times)/g

/** Escaped text with something that shows nothing between those two. */
export const withPairsApart = (text: string, inLink = false): string =>
  text.includes('<<') || text.includes('&&') ? text.replace(SECOND_OF_TWO, `${inLink ? WORD_JOINER : JOINT}$&`) : text

export const escapeCode = (line: string): string => withPairsApart(line.replace(/[#*_]/g, escaped))

/** Whether text holds nothing that a reader could take for markup. */
export const isInert = (text: string): boolean => !/[*_]|#[&:<>{]/.test(text)

/** A URL for a line of its own. */
export const cleanUrl = (url: string): string =>
  /[^!#-;=?-~]/.test(url) ? url.replace(UNSAFE_IN_URL, encodeURIComponent) : url

/** A clean URL for `#<…#>` or `#{…#}`, in which PeroleText allows no apostrophe. */
export const escapeUrl = (url: string): string => escapeText(url.replaceAll("'", '%27'), true, true, true)
