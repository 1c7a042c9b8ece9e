// Short ways through the commonest lines. Each does to them what `readLine` would, and stops before the first other line.

import { BACKTICK, CARET, CR, codeAt, OPEN_BRACKET, SPACE } from '@treemark/text'
import type { Grammar } from '../../syntax/grammar.ts'
import { openItem } from './list.ts'
import type { BlockParser } from './parser.ts'

/** Whether no block can start at an offset, on a line that goes on from there to a `\n`. */
function startsText(source: string, at: number, { block, hasUsualStarts }: Grammar): boolean {
  const code = source.charCodeAt(at)
  if (code >= 128 || block[code].length === 0) return code > SPACE
  if (code === BACKTICK) return hasUsualStarts && source.charCodeAt(at + 1) !== BACKTICK
  return code === OPEN_BRACKET && hasUsualStarts && source.charCodeAt(at + 1) !== CARET
}

const withoutCr = (source: string, feed: number): number => (codeAt(source, feed - 1) === CR ? feed - 1 : feed)

/** Outside all containers: the lines that are empty, or start with a character that can start no block. */
export function readPlainLines({ cursor, content, paragraph, grammar, source }: BlockParser): void {
  let { next: start, number } = cursor
  const { hasCr } = cursor
  for (let feed = source.indexOf('\n', start); feed >= 0; feed = source.indexOf('\n', start)) {
    const end = hasCr ? withoutCr(source, feed) : feed
    if (end > start) {
      if (!startsText(source, start, grammar)) break
      if (paragraph.from < 0) paragraph.from = content.length
      content.push(number + 1, start, start, end)
    } else if (paragraph.from >= 0) {
      paragraph.closeBefore(content.length)
    }
    number++
    start = feed + 1
  }
  cursor.next = start
  cursor.number = number
}

const BULLET = /^ *[-*+] +$/

/** Below a line that has opened an item and its paragraph: the lines that start just as that does, and go on with text. */
export function readPlainItems(parser: BlockParser): void {
  const { cursor, containers, content, paragraph, grammar, source } = parser
  const { group, width, least, taken } = containers.top
  const lead = source.slice(cursor.start, cursor.first)
  if (!source.startsWith(lead, cursor.next) || !BULLET.test(lead) || !containers.areAllItems()) return
  const indent = lead.length - lead.trimStart().length
  for (let start = cursor.next; source.startsWith(lead, start); start = cursor.next) {
    const first = start + lead.length
    const feed = source.indexOf('\n', first)
    if (feed < 0 || !startsText(source, first, grammar)) return
    cursor.number++
    cursor.start = start
    cursor.end = cursor.hasCr ? withoutCr(source, feed) : feed
    cursor.next = feed + 1
    containers.matched = containers.innermost - 1
    parser.closeUnmatched()
    const frame = openItem(parser, group, start + indent)
    frame.width = width
    frame.least = least
    frame.taken = taken
    paragraph.from = content.length
    content.push(cursor.number, start, first, cursor.end)
  }
}
