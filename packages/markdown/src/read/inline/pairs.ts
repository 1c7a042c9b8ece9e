import { BACKSLASH, BACKTICK, skipRun } from '@treemark/text'
import { findCloser } from './code.ts'
import type { InlineParser } from './parser.ts'

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' }

/**
 * The offset of the bracket that balances the one at `at`, or -1. Escapes and code spans hide brackets.
 * Every pair that a scan passes goes into `known`, so that many brackets that never close cost one scan.
 */
export function partnerOf(parser: InlineParser, at: number, known: Map<number, number>): number {
  const { text } = parser
  const opener = text[at]
  const closer = CLOSERS[opener]
  if (!closer) return -1
  const open: number[] = []
  for (let index = at; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === BACKSLASH) {
      index++
    } else if (code === BACKTICK) {
      const start = skipRun(text, index, text.length, BACKTICK)
      const end = findCloser(parser, start, start - index)
      index = (end < 0 ? start : end + start - index) - 1
    } else if (text[index] === opener) {
      if (known.get(index) === -1) break
      open.push(index)
    } else if (text[index] === closer) {
      known.set(open.pop() as number, index)
      if (open.length === 0) return index
    }
  }
  for (const index of open) known.set(index, -1)
  return -1
}
