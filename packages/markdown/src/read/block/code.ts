import { BACKTICK, CODE_INDENT, isSpaceOrTab, LF, skipRun, skipSpaces, skipSpacesBack } from '@treemark/text'
import { pointOn } from '@treemark/tree'
import type { Code } from 'mdast'
import { isClosedLater } from '../../syntax/closing-line.ts'
import { decode } from '../decode.ts'
import type { BlockParser } from './parser.ts'
import { tidyCode, Verbatim } from './verbatim.ts'

const MIN_FENCE = 3

export function readIndentedCode(parser: BlockParser): void {
  const { cursor } = parser
  const start = pointOn(cursor, cursor.inTab ? cursor.offset + 1 : cursor.offset)
  const lines = new Verbatim(cursor)
  let last = cursor.save()
  let value = ''
  do {
    if (cursor.code !== LF && cursor.indent < CODE_INDENT) break
    cursor.skipIndent(CODE_INDENT)
    lines.take()
    if (cursor.code === LF) continue
    last = cursor.save()
    value = lines.text()
  } while (parser.nextInside())
  cursor.restore(last)
  const position = { start, end: pointOn(last, last.end) }
  parser.addLeaf({ type: 'code', lang: null, meta: null, value: tidyCode(value, parser.settings), position })
}

export function readFencedCode(parser: BlockParser): boolean {
  const { cursor, settings } = parser
  const { source, first, end, code: marker, indent } = cursor
  const fenceEnd = skipRun(source, first, end, marker)
  const size = fenceEnd - first
  if (size < MIN_FENCE) return false
  const infoStart = skipSpaces(source, fenceEnd, end)
  if (marker === BACKTICK && source.slice(infoStart, end).includes('`')) return false
  if (settings.fencedCodeBlocksMustBeClosed && !isClosed(parser, marker, size)) return false

  const position = { start: pointOn(cursor, first), end: pointOn(cursor, end) }
  const lines = new Verbatim(cursor)
  if (indent === 0 && parser.containers.matched === 0) lines.takeUntil(marker)
  while (parser.nextInside()) {
    position.end.line = cursor.number
    position.end.column = cursor.end - cursor.start + 1
    position.end.offset = cursor.end
    if ((cursor.code === marker && closingSize(parser, marker) >= size) || cursor.start === source.length) break
    if (indent > 0) cursor.skipIndent(indent)
    lines.take()
  }
  // Gruber's rules tidy only his own kind of code, so a fence can still hold a Makefile.
  const value = settings.useOriginalSyntax ? lines.text() : tidyCode(lines.text(), settings)
  const node: Code = { type: 'code', lang: null, meta: null, value, position }
  if (infoStart < end) {
    const info = source.slice(infoStart, end)
    const rules = settings.useAttributes === 'all' && settings.dialectRules
    readInfo(node, rules ? rules.attributes.takeFenceAttributes(node, info) : info)
  }
  parser.addLeaf(node)
  return true
}

function readInfo(node: Code, info: string): void {
  let langEnd = 0
  while (langEnd < info.length && !isSpaceOrTab(info.charCodeAt(langEnd))) langEnd++
  if (langEnd > 0) node.lang = decode(info.slice(0, langEnd))
  const metaStart = skipSpaces(info, langEnd, info.length)
  if (metaStart < info.length) node.meta = decode(info.slice(metaStart))
}

/** The length of the closing fence that the line is, or 0. */
function closingSize({ cursor, grammar }: BlockParser, marker: number): number {
  const { source, first, end, indent } = cursor
  const fenceEnd = skipRun(source, first, end, marker)
  return indent < grammar.codeIndent && skipSpacesBack(source, fenceEnd, end) === fenceEnd ? fenceEnd - first : 0
}

const isClosed = (parser: BlockParser, marker: number, size: number): boolean =>
  isClosedLater(parser, String.fromCharCode(marker), size, () => closingSize(parser, marker))

export const readFenceAtItsIndent = (parser: BlockParser): boolean =>
  parser.containers.atThisIndent(() => readFencedCode(parser))
