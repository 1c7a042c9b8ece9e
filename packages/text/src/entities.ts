import { decodeOpening, namedCharacters } from '#lazy/entities'

/** Most documents use no others, and so need not load the table of two thousand. */
const COMMONEST: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
  '&nbsp;': '\u00a0',
  '&copy;': '©',
  '&ndash;': '–',
  '&mdash;': '—',
  '&hellip;': '…',
}

/** Whatever may be a character reference. HTML lets the semicolon go, and in an attribute a `=` after it matters. */
const CANDIDATE = /&#?[\da-z]+[;=]?/gi

/** The characters of one reference such as `&amp;`. An unknown name comes back as it is. */
export const decodeEntity = (reference: string): string =>
  COMMONEST[reference] ?? namedCharacters(reference) ?? reference

export const decodeHtmlText = (text: string): string =>
  text.replace(CANDIDATE, (found) => COMMONEST[found] ?? decodeOpening(found, false))

/** What an attribute's value means, as typed between its quotes. In `?a=1&copy=2` there is no reference. */
export const htmlValueOf = (typed: string): string =>
  typed.replace(CANDIDATE, (found) => COMMONEST[found] ?? (/^&[^#]+=/.test(found) ? found : decodeOpening(found, true)))
