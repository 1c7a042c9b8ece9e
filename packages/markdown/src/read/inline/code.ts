import { BACKTICK, isLineEnd, SPACE, skipRun } from '@treemark/text'
import type { InlineParser } from './parser.ts'

/** Reads a code span, and gives the offset to go on from. */
export function readCode(parser: InlineParser, at: number): number {
  const { text } = parser
  const start = skipRun(text, at + 1, text.length, BACKTICK)
  const size = start - at
  const closer = findCloser(parser, start, size)
  if (closer < 0) return start
  let value = withoutPadding(text.slice(start, closer))
  if (parser.block.type === 'tableCell' && value.includes('\\|')) {
    value = value.replace(/\\[\\|]/g, (pair) => (pair === '\\|' ? '|' : pair))
  }
  parser.put({ type: 'inlineCode', value, position: parser.position(at, closer + size) }, at, closer + size)
  return closer + size
}

// A search that reaches the end has seen the last run of every length, so no later one fails the slow way.
export function findCloser(parser: InlineParser, from: number, size: number): number {
  const { text, start, lastBackticks } = parser
  if (lastBackticks && (lastBackticks.get(size) ?? -1) < from) return -1
  for (let index = text.indexOf('`', from); index >= 0; ) {
    const end = skipRun(text, index + 1, text.length, BACKTICK)
    if (end - index === size) return index
    index = text.indexOf('`', end)
  }
  parser.lastBackticks = new Map()
  for (const run of text.slice(start).matchAll(/`+/g)) parser.lastBackticks.set(run[0].length, start + run.index)
  return -1
}

export function withoutPadding(value: string): string {
  const first = value.charCodeAt(0)
  if (first !== SPACE && !isLineEnd(first)) return value
  if (!/[ \r\n]$/.test(value.slice(-1)) || !/[^ \r\n]/.test(value)) return value
  return value.slice(value.startsWith('\r\n') ? 2 : 1, value.endsWith('\r\n') ? -2 : -1)
}
