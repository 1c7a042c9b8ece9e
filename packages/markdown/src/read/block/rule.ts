import { isSpaceOrTab } from '@treemark/text'
import { positionOn } from '../positions.ts'
import type { BlockParser } from './parser.ts'

export function isRule(parser: BlockParser): boolean {
  const { source, first, end, code: marker } = parser.cursor
  const last = source.charCodeAt(end - 1)
  if (last !== marker && !isSpaceOrTab(last)) return false
  // Each marker of `- - - - a` would otherwise scan the whole line again.
  if (parser.noRule.line === parser.cursor.number && first < parser.noRule.before) return false
  let count = 0
  for (let index = first; index < end; index++) {
    const code = source.charCodeAt(index)
    if (code === marker) count++
    else if (!isSpaceOrTab(code)) {
      parser.noRule.line = parser.cursor.number
      parser.noRule.before = index
      return false
    }
  }
  return count >= 3
}

export function readRule(parser: BlockParser): boolean {
  if (!isRule(parser)) return false
  const { cursor } = parser
  parser.addLeaf({ type: 'thematicBreak', position: positionOn(cursor, cursor.first, cursor.end) })
  return true
}
