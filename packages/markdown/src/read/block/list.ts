import type { List, ListItem } from 'mdast'
import { CLOSE_PAREN, codeAt, DOT, isBlank, isDigit, LF, skipSpaces } from '../characters.ts'
import { positionOn } from '../positions.ts'
import { ITEM, lastLineOf } from './containers.ts'
import { CODE_INDENT } from './cursor.ts'
import type { BlockParser } from './parser.ts'

const MAX_DIGITS = 9

export function readItem(parser: BlockParser): boolean {
  const { cursor, containers } = parser
  const { source, first, end } = cursor
  let markAt = first
  while (markAt < end && markAt - first < MAX_DIGITS && isDigit(source.charCodeAt(markAt))) markAt++
  const ordered = markAt > first
  const mark = codeAt(source, markAt)
  if ((ordered && mark !== DOT && mark !== CLOSE_PAREN) || !isBlank(codeAt(source, markAt + 1))) return false
  const start = ordered ? Number(source.slice(first, markAt)) : null
  if (parser.interrupts && !mayInterrupt(parser, start, markAt + 1)) return false

  parser.closeUnmatched()
  const outer = containers.top
  const previous = containers.previous
  let list: List
  if (previous?.type === 'list' && outer.listMark === mark) {
    list = previous
    list.spread ||= cursor.number > lastLineOf(list) + 1
  } else {
    list = { type: 'list', ordered, start, spread: false, children: [], position: positionOn(cursor, first, end) }
    outer.listMark = mark
    containers.append(list)
  }

  const markerColumn = cursor.column
  cursor.skipMarker(markAt + 1)
  // Content that is indented further than this is code.
  const gap = cursor.code === LF || cursor.indent > CODE_INDENT ? 1 : cursor.indent
  const width = cursor.column - markerColumn + gap
  cursor.skipIndent(gap)
  const position = positionOn(cursor, first, end)
  const item: ListItem = { type: 'listItem', spread: false, checked: null, children: [], position }
  containers.open(item, ITEM, list).width = width
  return true
}

function mayInterrupt(parser: BlockParser, start: number | null, markerEnd: number): boolean {
  const { source, end } = parser.cursor
  switch (parser.settings.listsCanInterruptParagraph) {
    case 'never':
      return false
    case 'always':
      return true
    case 'within_list':
      return parser.containers.isInList()
    default:
      return (start === null || start === 1) && skipSpaces(source, markerEnd, end) < end
  }
}
