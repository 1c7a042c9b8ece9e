// The list rules of Markua::Parser. Lines that break them are a paragraph.

import { CODE_INDENT, LF } from '@treemark/text'
import type { LineCursor } from './cursor.ts'
import type { BlockParser } from './parser.ts'

const MARKER = /(?:\d{1,9}([.)])|([*-]))( {1,4}|\t)(?=\S)/y

/** The bullet or the delimiter after the number, with the gap behind it. */
function styleOf({ source, first }: LineCursor): string | undefined {
  MARKER.lastIndex = first
  const found = MARKER.exec(source)
  return found ? (found[1] ?? found[2]) + found[3] : undefined
}

const isUniformItem = (cursor: LineCursor): boolean => styleOf(cursor) !== undefined

export function keepsUniform(parser: BlockParser, listMarker: number, ordered: boolean): boolean {
  const { cursor, containers } = parser
  if (!isUniformItem(cursor)) return false
  const continues =
    containers.previous?.type === 'list' && containers.frames[containers.matched].listMarker === listMarker
  if (continues && !parser.interrupts) return true
  return (!parser.paragraph.isOpen || containers.isInList()) && startsUniformList(parser, ordered)
}

// Where the last mismatch stood. Lines before it would each look as far again.
const newMismatch = (): { offset: number } => ({ offset: -1 })

/** Whether the items from this line to the next blank one share a style, and are several if they are numbered. */
function startsUniformList(parser: BlockParser, ordered: boolean): boolean {
  const { cursor } = parser
  const mismatch = parser.state(newMismatch)
  const opening = cursor.save()
  const style = styleOf(cursor)
  let items = 1
  while (opening.first > mismatch.offset && parser.nextInside() && cursor.code !== LF) {
    if (cursor.indent > opening.indent + 1 || cursor.indent >= CODE_INDENT) continue
    const other = styleOf(cursor)
    if (other === style) items++
    else if (other !== undefined) mismatch.offset = cursor.first
    else if ('#>`~<'.includes(cursor.source[cursor.first])) break
  }
  cursor.restore(opening)
  return opening.first > mismatch.offset && (items > 1 || !ordered)
}
