import { codeAt, DASH, endOfMatch, isAlphanumeric, isLetter } from '@treemark/text'

export function tagNameEnd(text: string, start: number): number {
  if (!isLetter(codeAt(text, start))) return start
  let index = start + 1
  for (let code = codeAt(text, index); isAlphanumeric(code) || code === DASH; ) code = codeAt(text, ++index)
  return index
}

const NAME = '[a-zA-Z][a-zA-Z0-9-]*'
const WHITE = '[ \\t\\r\\n]'
const VALUE = `"[^"]*"|'[^']*'|[^ \\t\\r\\n"'=<>\`]+`
const ATTRIBUTE = `${WHITE}+[a-zA-Z_:][\\w:.-]*(?:${WHITE}*=${WHITE}*(?:${VALUE}))?`
// Each attribute takes room on the pattern's stack, so their number has a bound.
const TAG = new RegExp(`<(?:${NAME}(?:${ATTRIBUTE}){0,9999}${WHITE}*/?|/${NAME}${WHITE}*)>`, 'y')

/** The end of the opening or closing tag whose `<` is at `start`, or -1. */
export const tagEnd = (text: string, start: number): number => endOfMatch(TAG, text, start)
