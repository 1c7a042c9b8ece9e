import {
  COLON,
  codeAt,
  endOfMatch,
  isLineEnd,
  normalizeLabel,
  OPEN_BRACKET,
  skipBlanks,
  skipSpaces,
} from '@treemark/text'
import type { Attributes } from '@treemark/tree'
import type { Definition } from 'mdast'
import type { Settings } from '../../options.ts'
import { decode } from '../decode.ts'
import { destinationEnd, destinationOf, labelEnd, titleEnd, titleOf } from '../link-parts.ts'
import { CUSTOM } from './containers.ts'
import type { BlockParser } from './parser.ts'

/** Where the parts of a definition stand. With no title, its start and end are the destination's end. */
export interface DefinitionParts {
  labelEnd: number
  urlStart: number
  urlEnd: number
  titleStart: number
  titleEnd: number
  attributes: Attributes | undefined
  /** The end of its last line. */
  end: number
}

export function definitionParts(text: string, start: number, settings?: Settings): DefinitionParts | undefined {
  const afterLabel = codeAt(text, start) === OPEN_BRACKET ? labelEnd(text, start) : -1
  if (afterLabel < 0) return undefined
  const colon = settings?.useOriginalSyntax ? skipSpaces(text, afterLabel, text.length) : afterLabel
  if (codeAt(text, colon) !== COLON) return undefined
  const urlStart = skipBlanks(text, colon + 1)
  const urlEnd = destinationEnd(text, urlStart)
  if (urlEnd <= urlStart) return undefined

  const titleStart = skipBlanks(text, urlEnd)
  const hasGap = titleStart > urlEnd
  const endingAfter = (from: number, to: number): DefinitionParts | undefined => {
    if (to < 0) return undefined
    const gapEnd = skipSpaces(text, to, text.length)
    const block =
      settings?.useAttributes === 'all' ? settings.dialectRules?.attributes.attributesAt(text, gapEnd) : undefined
    const end = block ? skipSpaces(text, block.end, text.length) : gapEnd
    if (!isLineEnd(codeAt(text, end))) return undefined
    return {
      labelEnd: afterLabel,
      urlStart,
      urlEnd,
      titleStart: from,
      titleEnd: to,
      attributes: block?.attributes,
      end,
    }
  }
  return (
    (hasGap ? endingAfter(titleStart, titleEnd(text, titleStart)) : undefined) ??
    (hasGap && settings?.useOriginalSyntax
      ? endingAfter(titleStart, endOfMatch(TITLE_TO_LINE_END, text, titleStart))
      : undefined) ??
    endingAfter(urlEnd, urlEnd)
  )
}

/** Gruber's titles run to the last quote of the line. */
const TITLE_TO_LINE_END = /(["']).*\1/y

/** For Gruber a definition may stand on any line, so it ends the paragraph or the note above it. */
export function interruptWithDefinition(parser: BlockParser): boolean {
  const { cursor, paragraph, containers, content, source } = parser
  if (!paragraph.isOpen || !definitionParts(source.slice(cursor.first, cursor.end), 0, parser.settings)) return false
  // Lists and quotes go on below it.
  if (containers.top.kind === CUSTOM) parser.closeUnmatched()
  else paragraph.close()
  paragraph.from = content.length
  content.push(cursor.number, cursor.start, cursor.first, cursor.end)
  return true
}

/** Adds the definitions that some rows of content start with, and gives the first row that is left. */
export function readDefinitions(parser: BlockParser, from: number, to: number): number {
  const { content, reading, settings } = parser
  const text = content.load(from, to)
  const masked = parser.grammar.mask(text)
  let row = from
  let start = 0
  for (let parts = definitionParts(masked, 0, settings); parts; parts = definitionParts(masked, start, settings)) {
    const label = text.slice(start + 1, parts.labelEnd - 1)
    const node: Definition = {
      type: 'definition',
      identifier: normalizeLabel(label),
      label: decode(label),
      title: parts.titleEnd > parts.titleStart ? titleOf(text, parts.titleStart, parts.titleEnd) : null,
      url: destinationOf(text, parts.urlStart, parts.urlEnd),
      position: content.position(start, parts.end),
    }
    if (parts.attributes) node.attributes = parts.attributes
    parser.containers.append(node)
    if (!reading.define('definition', node.identifier)) {
      reading.warn('unused', `The label "${node.label}" is defined already, so this definition is not used.`, node)
    }
    row = content.rowAt(parts.end) + 1
    start = skipBlanks(text, parts.end)
  }
  return row
}
