import { normalizeLabel } from '@treemark/tree'
import type { Definition } from 'mdast'
import { COLON, codeAt, isLineEnd, OPEN_BRACKET, skipBlanks, skipSpaces } from '../characters.ts'
import { decode } from '../decode.ts'
import { destinationEnd, destinationOf, labelEnd, titleEnd, titleOf } from '../link-parts.ts'
import type { BlockParser } from './parser.ts'

/** Where the parts of a definition stand. With no title, its start and end are the destination's end. */
export interface DefinitionParts {
  labelEnd: number
  urlStart: number
  urlEnd: number
  titleStart: number
  titleEnd: number
  /** The end of its last line. */
  end: number
}

export function definitionParts(text: string, start: number): DefinitionParts | undefined {
  const colon = codeAt(text, start) === OPEN_BRACKET ? labelEnd(text, start) : -1
  if (colon < 0 || codeAt(text, colon) !== COLON) return undefined
  const urlStart = skipBlanks(text, colon + 1)
  const urlEnd = destinationEnd(text, urlStart)
  if (urlEnd <= urlStart) return undefined

  const titleStart = skipBlanks(text, urlEnd)
  const afterTitle = titleStart > urlEnd ? titleEnd(text, titleStart) : -1
  let end = afterTitle < 0 ? -1 : lineEndAfter(text, afterTitle)
  if (end >= 0) return { labelEnd: colon, urlStart, urlEnd, titleStart, titleEnd: afterTitle, end }
  end = lineEndAfter(text, urlEnd)
  return end < 0 ? undefined : { labelEnd: colon, urlStart, urlEnd, titleStart: urlEnd, titleEnd: urlEnd, end }
}

function lineEndAfter(text: string, start: number): number {
  const end = skipSpaces(text, start, text.length)
  return isLineEnd(codeAt(text, end)) ? end : -1
}

/** Adds the definitions that some rows of content start with, and gives the first row that is left. */
export function readDefinitions(parser: BlockParser, from: number, to: number): number {
  const { content, reading } = parser
  const text = content.load(from, to)
  let row = from
  let start = 0
  for (let parts = definitionParts(text, 0); parts; parts = definitionParts(text, start)) {
    const label = text.slice(start + 1, parts.labelEnd - 1)
    const node: Definition = {
      type: 'definition',
      identifier: normalizeLabel(label),
      label: decode(label),
      title: parts.titleEnd > parts.titleStart ? titleOf(text, parts.titleStart, parts.titleEnd) : null,
      url: destinationOf(text, parts.urlStart, parts.urlEnd),
      position: content.position(start, parts.end),
    }
    parser.containers.append(node)
    if (!reading.define('definition', node.identifier)) {
      reading.warn('unused', `The label "${node.label}" is defined already, so this definition is not used.`, node)
    }
    row = content.rowAt(parts.end) + 1
    start = skipBlanks(text, parts.end)
  }
  return row
}
