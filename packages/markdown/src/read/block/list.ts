import { CLOSE_PAREN, CODE_INDENT, codeAt, DOT, isBlank, isDigit, LF, skipSpaces } from '@treemark/text'
import type { List, ListItem } from 'mdast'
import { none, positionOn } from '../positions.ts'
import { type Frame, ITEM, lastLineOf } from './containers.ts'
import type { BlockParser } from './parser.ts'

const MAX_DIGITS = 9

export function readItem(parser: BlockParser): boolean {
  const { cursor, containers, grammar } = parser
  const { source, first, end } = cursor
  let markerAt = first
  while (markerAt < end && markerAt - first < MAX_DIGITS && isDigit(source.charCodeAt(markerAt))) markerAt++
  const ordered = markerAt > first
  const marker = codeAt(source, markerAt)
  if ((ordered && marker !== DOT && marker !== CLOSE_PAREN) || !isBlank(codeAt(source, markerAt + 1))) return false
  if (grammar.original && marker === CLOSE_PAREN) return false
  const start = ordered ? (parser.settings.numberedListsKeepStart ? Number(source.slice(first, markerAt)) : 1) : null
  if (parser.interrupts && !mayInterrupt(parser, start, markerAt + 1)) return false
  if (grammar.uniformLists && !grammar.uniformLists(parser, marker, ordered)) return false

  parser.closeUnmatched()
  const outer = containers.top
  const previous = containers.previous
  let list: List
  // For Gruber, any bullet goes on with the list.
  const goesOnWithAnyMarker = grammar.original && !grammar.uniformLists
  if (
    previous?.type === 'list' &&
    (outer.listMarker === marker || (goesOnWithAnyMarker && previous.ordered === ordered))
  ) {
    list = previous
    list.spread ||= cursor.number > lastLineOf(list) + 1
  } else {
    list = { type: 'list', ordered, start, spread: false, children: none(), position: positionOn(cursor, first, end) }
    outer.listMarker = marker
    containers.append(list)
  }

  const { column: markerColumn, indent } = cursor
  cursor.skipMarker(markerAt + 1)
  // Content that is indented further than this is code.
  const gap = cursor.code === LF || cursor.indent > grammar.codeIndent ? 1 : cursor.indent
  const width = cursor.column - markerColumn + gap
  cursor.skipIndent(gap)
  const frame = openItem(parser, list, first)
  // For Gruber, all that is indented more than the marker is the item's, and each level takes four columns.
  frame.least = grammar.original ? indent + 1 : width
  frame.width = grammar.original ? CODE_INDENT : width
  frame.taken = Math.min(width, frame.width)
  return true
}

/** Opens an item whose marker is at an offset of the current line. */
export function openItem({ cursor, containers }: BlockParser, list: Frame['group'], start: number): Frame {
  const position = positionOn(cursor, start, cursor.end)
  const item: ListItem = { type: 'listItem', spread: false, checked: null, children: none(), position }
  return containers.open(item, ITEM, list)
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
