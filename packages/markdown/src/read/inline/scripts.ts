// Subscripts and superscripts that end with their word, so that `2^8 to 2^16` is text.

import type { InlineParser } from './parser.ts'

// Each pair of delimiters that is tried costs a scan of this much text at most.
const LONGEST_SCRIPT = 400
/** Escapes, code, math, tags, alt text and the targets of links, in which a space parts no words. */
const OPAQUE = /\\[\s\S]|`+[^`]*`+|\$[^$]*\$|<[^<>]*>|!\[(?:\\.|[^\]\\])*|\]\([^()]*\)/g

export const isOneWord = (text: string, start: number, end: number): boolean =>
  end - start <= LONGEST_SCRIPT && !/[ \t\r\n]/.test(text.slice(start, end).replace(OPAQUE, ''))

/** Whether the backslash at `at` stands in such a script, where it escapes a space. */
export function isInScript({ text, runs }: InlineParser, at: number): boolean {
  const opener = runs.at(-1)
  if (!opener?.canOpen || !opener.delimiter?.isTight) return false
  const length = text.slice(at, at + LONGEST_SCRIPT).indexOf(text[opener.start])
  return length > 0 && isOneWord(text, opener.end, at + length)
}
