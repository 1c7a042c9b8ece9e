import { BACKSLASH, EQUALS, endOfMatch, HASH, isSpaceOrTab, skipRun, skipSpaces, skipSpacesBack } from '@treemark/text'
import { pointOn } from '@treemark/tree'
import type { Heading } from 'mdast'
import { none, positionOn } from '../positions.ts'
import type { BlockParser } from './parser.ts'
import { isRule } from './rule.ts'

const MAX_DEPTH = 6
const UNDERLINE = /(?:-+|=+)[ \t]*/y

export function readAtxHeading(parser: BlockParser): boolean {
  const { cursor } = parser
  const { source, first, end } = cursor
  const hashesEnd = skipRun(source, first, end, HASH)
  const { original } = parser.grammar
  const touchesText = hashesEnd < end && !isSpaceOrTab(source.charCodeAt(hashesEnd))
  if (hashesEnd - first > MAX_DEPTH || (touchesText && !original)) return false

  const textStart = skipSpaces(source, hashesEnd, end)
  let textEnd = skipSpacesBack(source, textStart, end)
  let closing = textEnd
  while (closing > textStart && source.charCodeAt(closing - 1) === HASH) closing--
  // Gruber's `#Title#` has no space at either end.
  const closesTightly = touchesText && source.charCodeAt(closing - 1) !== BACKSLASH
  if (closesTightly || isSpaceOrTab(source.charCodeAt(closing - 1))) textEnd = closing

  const depth = (hashesEnd - first) as Heading['depth']
  const node: Heading = { type: 'heading', depth, children: none(), position: positionOn(cursor, first, end) }
  parser.addLeaf(node)
  parser.inline(node, cursor, textStart, textEnd)
  return true
}

/** Makes a heading of the open paragraph, if this line underlines it. */
export function readUnderline(parser: BlockParser): boolean {
  const { cursor, paragraph, content } = parser
  const { source, first, end, code } = cursor
  if (endOfMatch(UNDERLINE, source, first) < end || !parser.interrupts) return false
  paragraph.readDefinitions()
  if (!paragraph.isOpen) return false

  const rule = paragraph.length > 1 ? parser.settings.multiLinesSetextHeadings : 'multi_line'
  if (rule === 'break' && code !== EQUALS && isRule(parser)) return false
  if (rule === 'ignore') {
    content.push(cursor.number, cursor.start, cursor.offset, end)
    return true
  }
  const to = content.length
  const from = rule === 'single_line' ? to - 1 : to - paragraph.length
  content.setStart(from, skipSpaces(source, content.startOf(from), end))
  paragraph.closeBefore(from)
  const position = { start: content.pointOn(from, content.startOf(from)), end: pointOn(cursor, end) }
  const node: Heading = { type: 'heading', depth: code === EQUALS ? 1 : 2, children: none(), position }
  parser.addLeaf(node)
  parser.defer(node, from, to)
  return true
}
