import { SPACE } from '@treemark/text'
import type { BlockParser } from './parser.ts'

/**
 * The short way through the commonest lines: outside all containers, those that are empty or start with a character
 * that can start no block. It does to them what `readLine` would, and stops before the first other line.
 */
export function readPlainLines({ cursor, content, paragraph, grammar, source }: BlockParser): void {
  const { block } = grammar
  let { next: start, number } = cursor
  for (let end = source.indexOf('\n', start); end >= 0; end = source.indexOf('\n', start)) {
    if (end > start) {
      const code = source.charCodeAt(start)
      if (code <= SPACE || (code < 128 && block[code].length > 0)) break
      if (paragraph.from < 0) paragraph.from = content.length
      content.push(number + 1, start, start, end)
    } else if (paragraph.from >= 0) {
      paragraph.closeBefore(content.length)
    }
    number++
    start = end + 1
  }
  cursor.next = start
  cursor.number = number
}
