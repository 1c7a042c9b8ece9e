import { BACKSLASH, BANG, codeAt, DOLLAR, isBlank, isDigit, skipRun } from '@treemark/text'
import { mathData } from '@treemark/tree'
import type { InlineReader, InlineSyntax } from '../../extension.ts'
import { withoutPadding } from '../../read/inline/code.ts'

// Each length of run can cost one scan that finds nothing.
const LONGEST_RUN = 16

function add(reader: InlineReader, value: string, start: number, end: number): true {
  reader.add({ type: 'inlineMath', value, data: mathData('inlineMath', value) }, start, end)
  return true
}

/** The length of the run of dollars that starts here, or 0 in the middle of one. */
const runAt = ({ text, floor }: InlineReader, at: number): number =>
  at > floor && codeAt(text, at - 1) === DOLLAR ? 0 : skipRun(text, at, text.length, DOLLAR) - at

/** Dollars close at a run of the same length, as backticks do. */
export const dollarRun = (shortest: number, longest = LONGEST_RUN): InlineSyntax => ({
  triggers: '$',
  read(reader, at) {
    const { text } = reader
    const size = runAt(reader, at)
    if (size < shortest || size > longest) return false
    const delimiter = '$'.repeat(size)
    for (let closer = reader.find(delimiter, at + size); closer >= 0; ) {
      const end = skipRun(text, closer, text.length, DOLLAR)
      if (end - closer === size) return add(reader, withoutPadding(text.slice(at + size, closer)), at, end)
      closer = reader.find(delimiter, end)
    }
    return false
  },
})

/** Pandoc's rule keeps prices text: no space inside either dollar, and no digit after the second. */
export const singleDollar: InlineSyntax = {
  triggers: '$',
  read(reader, at) {
    const { text } = reader
    if (runAt(reader, at) !== 1 || isBlank(codeAt(text, at + 1))) return false
    let closer = at + 1
    while (closer < text.length && codeAt(text, closer) !== DOLLAR) closer += codeAt(text, closer) === BACKSLASH ? 2 : 1
    const after = codeAt(text, closer + 1)
    if (closer >= text.length || isBlank(codeAt(text, closer - 1)) || isDigit(after)) return false
    const value = text.slice(at + 1, closer)
    // In "$5, or `$x`" the second dollar belongs to the code.
    return !value.includes('`') && add(reader, value, at, closer + 1)
  },
}

export const delimitedSpan = (open: string, close: string): InlineSyntax => ({
  triggers: open[0],
  read(reader, at) {
    const { text } = reader
    const start = at + open.length
    const closer = text.startsWith(open, at) && !isEscapeInLink(reader, open) ? reader.find(close, start) : -1
    return closer > start && add(reader, withoutPadding(text.slice(start, closer)), at, closer + close.length)
  },
})

/** The text of a link, as in `[\[1\]](url)`, has no other way to hold brackets, and that of an image holds no math. */
const isEscapeInLink = ({ text, bracket }: InlineReader, open: string): boolean =>
  bracket >= 0 && open[0] === '\\' && (open === '\\[' || codeAt(text, bracket - 1) === BANG)
