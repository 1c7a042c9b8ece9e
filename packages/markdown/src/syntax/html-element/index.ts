import { skipSpaces, skipSpacesBack } from '@treemark/text'
import { type HtmlContainer, type Position, pointOn } from '@treemark/tree'
import type { Html, Paragraph } from 'mdast'
import type { BlockReader, Line, MarkdownExtension, Piece } from '../../extension.ts'
import { tagNameEnd } from '../../read/html-tag.ts'
import { outdented, textOfPieces } from '../lines.ts'
import { type Element, ElementScan, isBlockName, type ScanPoint } from './scan.ts'

/**
 * HTML blocks that run to their end tag, over blank lines: all of them for Gruber, and otherwise those that have
 * `markdown="1"` somewhere inside.
 */
export const htmlElements = (readsMarkdown: boolean): MarkdownExtension => ({
  name: 'HTML elements',
  block: [{ triggers: '<', read: (reader) => read(reader, readsMarkdown) }],
})

// Tags that one scan takes for a comment or code start scans of their own. This bounds all that come to nothing.
const WASTED_PASSES = 16

/** Most documents have none, and need no scan. */
const MARKDOWN_ATTRIBUTE = /markdown(?:\s*[=>]|\s+[\w-]+=)/gi

const newMemory = (): { useless: Set<number>; wasted: number; nextAttribute: number } => ({
  useless: new Set(),
  wasted: 0,
  nextAttribute: 0,
})

function read(reader: BlockReader, readsMarkdown: boolean): boolean {
  const { source, first, settings } = reader
  const memory = reader.state(newMemory)
  const name = source.slice(first + 1, tagNameEnd(source, first + 1)).toLowerCase()
  if (!isBlockName(name) || memory.useless.has(first) || memory.wasted > WASTED_PASSES * source.length) return false
  if (memory.nextAttribute >= 0 && memory.nextAttribute <= first) {
    MARKDOWN_ATTRIBUTE.lastIndex = first
    memory.nextAttribute = MARKDOWN_ATTRIBUTE.exec(source)?.index ?? -1
  }
  if (memory.nextAttribute < 0 && !settings.useOriginalSyntax) return false

  const { lines, elements } = new ElementScan(reader, readsMarkdown)
  const isUseful = ({ end, holdsMarkdown }: Element): boolean =>
    end !== undefined && (holdsMarkdown || settings.useOriginalSyntax)
  if (elements[0]?.start !== first || !isUseful(elements[0])) {
    for (const element of elements) if (!isUseful(element)) memory.useless.add(element.start)
    memory.wasted += reader.line.end - first
    return false
  }
  const start = { row: 0, offset: first }
  const end = { row: lines.length - 1, offset: reader.line.end }
  if (elements[0].holdsMarkdown) readContainer(reader, lines, elements, start, end)
  else reader.add(htmlOf(source, piecesOf(source, lines, start, end, 0)))
  return true
}

function readContainer(
  reader: BlockReader,
  lines: Line[],
  elements: Element[],
  start: ScanPoint,
  end: ScanPoint,
): void {
  const { source } = reader
  const container: HtmlContainer = { type: 'htmlContainer', children: [] }
  reader.add(container)
  let from = start
  for (const { start: offset, inside, end: closer = end, content } of elements) {
    // One that stands in another is found again when the content of that is read.
    if (!content || offset < from.offset) continue
    container.children.push(htmlOf(source, piecesOf(source, lines, from, inside, 0)))
    const pieces = contentOf(source, lines, inside, closer)
    if (content === 'block') reader.blocks(container, pieces)
    else if (pieces.length > 0) container.children.push(readRunningText(reader, pieces))
    from = closer
  }
  container.children.push(htmlOf(source, piecesOf(source, lines, from, end, 0)))
}

function piecesOf(source: string, lines: Line[], from: ScanPoint, to: ScanPoint, outdent: number): Piece[] {
  return lines.slice(from.row, to.row + 1).map((line, index) => ({
    line,
    start: index === 0 ? from.offset : outdented(source, line, outdent).start,
    end: from.row + index === to.row ? to.offset : line.end,
  }))
}

/** Content is taken to be indented as far as its opening tag, and has no blank lines at its edges. */
function contentOf(source: string, lines: Line[], inside: ScanPoint, closer: ScanPoint): Piece[] {
  const isFilled = ({ start, end }: Piece): boolean => skipSpaces(source, start, end) < end
  const firstBelow = lines.slice(inside.row + 1, closer.row + 1).find(({ first, end }) => first < end)
  const outdent = Math.min(lines[inside.row].indent, firstBelow?.indent ?? 0)
  const from = { row: inside.row, offset: skipSpaces(source, inside.offset, lines[inside.row].end) }
  const pieces = piecesOf(source, lines, from, closer, outdent)
  return pieces.slice(Math.max(pieces.findIndex(isFilled), 0), pieces.findLastIndex(isFilled) + 1)
}

function positionOver(pieces: Piece[]): Position {
  const last = pieces[pieces.length - 1]
  return { start: pointOn(pieces[0].line, pieces[0].start), end: pointOn(last.line, last.end) }
}

const htmlOf = (source: string, pieces: Piece[]): Html => ({
  type: 'html',
  value: textOfPieces(source, pieces),
  position: positionOver(pieces),
})

function readRunningText(reader: BlockReader, content: Piece[]): Paragraph {
  const { source } = reader
  const pieces = content.map(({ line, start, end }, index) => ({
    line,
    start: skipSpaces(source, start, end),
    end: index === content.length - 1 ? skipSpacesBack(source, start, end) : end,
  }))
  const paragraph: Paragraph = { type: 'paragraph', naked: true, children: [], position: positionOver(pieces) }
  reader.inlineLines(paragraph, pieces)
  return paragraph
}
