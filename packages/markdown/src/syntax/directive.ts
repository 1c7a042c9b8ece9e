import { CODE_INDENT, COLON, skipRun, skipSpaces } from '@treemark/text'
import type { Attributes, ContainerDirective } from '@treemark/tree'
import type { Paragraph } from 'mdast'
import type { BlockReader, Line, MarkdownExtension } from '../extension.ts'
import { positionOn } from '../read/positions.ts'
import { attributesAt } from './attributes/parse.ts'
import { isClosedLater } from './closing-line.ts'
import { bracketedEnd } from './lines.ts'

/** Both remark-directive's `:::name[label]{attributes}` and pmarkdown's, which may have spaces and closing colons. */
export const directives = (): MarkdownExtension => ({ name: 'directives', block: [{ triggers: ':', read }] })

const MIN_FENCE = 3
const NAME = /(?:[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]{0,999})?/uy

interface Opening {
  name: string
  /** Where `[label]` stands in the line's text, with its brackets. */
  label: [start: number, end: number] | undefined
  attributes: Attributes
}

function read(reader: BlockReader): boolean {
  const { source, line } = reader
  const size = skipRun(source, line.first, line.end, COLON) - line.first
  const opening = size >= MIN_FENCE ? openingOf(line.text, size) : undefined
  if (!opening) return false
  const sizeOf = (later: Line): number => fenceSize(source, later)
  // Colons alone are more often a closing fence too many, which must not swallow the rest of the document.
  if (sizeOf(line) > 0 && !isClosedLater(reader, ':::', size, sizeOf)) return false

  const { name, label, attributes } = opening
  const node: ContainerDirective = { type: 'containerDirective', name, attributes, children: [] }
  reader.open(node, { continues: (later) => (sizeOf(later) >= size ? 'closes' : Math.min(later.indent, line.indent)) })
  if (label) readLabel(reader, line, line.first + label[0], line.first + label[1])
  return true
}

function openingOf(text: string, fenceEnd: number): Opening | undefined {
  const skip = (index: number): number => skipSpaces(text, index, text.length)
  NAME.lastIndex = skip(fenceEnd)
  const name = NAME.exec(text)?.[0] ?? ''
  const labelStart = skip(NAME.lastIndex)
  const labelEnd = bracketedEnd(text, labelStart)
  const afterLabel = labelEnd < 0 ? labelStart : skip(labelEnd)
  const block = attributesAt(text, afterLabel, true)
  if (skip(skipRun(text, skip(block?.end ?? afterLabel), text.length, COLON)) < text.length) return undefined
  return { name, label: labelEnd < 0 ? undefined : [labelStart, labelEnd], attributes: block?.attributes ?? {} }
}

function fenceSize(source: string, { first, end, indent }: Line): number {
  const fenceEnd = skipRun(source, first, end, COLON)
  return indent < CODE_INDENT && skipSpaces(source, fenceEnd, end) === end ? fenceEnd - first : 0
}

function readLabel(reader: BlockReader, line: Line, start: number, end: number): void {
  const position = positionOn(line, start, end)
  const label: Paragraph = { type: 'paragraph', data: { directiveLabel: true }, children: [], position }
  reader.add(label)
  reader.inline(label, line, start + 1, end - 1)
  reader.warn('unused', 'The [text] of a directive is in the tree, but HTML does not show it.', label)
}
