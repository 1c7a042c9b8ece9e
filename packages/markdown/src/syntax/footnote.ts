import { BANG, CARET, COLON, codeAt, normalizeLabel, OPEN_BRACKET, OPEN_PAREN, skipSpaces } from '@treemark/text'
import type { NodeType } from '@treemark/tree'
import type { FootnoteDefinition } from 'mdast'
import type { BlockReader, InlineReader, Line, MarkdownExtension } from '../extension.ts'
import { decode } from '../read/decode.ts'
import { labelEnd, targetAt } from '../read/link-parts.ts'

export const FOOTNOTE_INDENT = 4
const LABEL = /\[\^((?:[^[\]\\ \t\r\n]|\\[^ \t\r\n]){1,999})\]/y

export const footnotes = (allows: (type: NodeType) => boolean): MarkdownExtension => ({
  name: 'footnotes',
  block: allows('footnoteDefinition') ? [{ triggers: '[', read: readDefinition }] : [],
  inline: allows('footnoteReference') ? [{ triggers: '[', when: /\[(?=\^)/, read: readReference }] : [],
})

/** The label of `[^label]`, as it was typed. */
function labelAt(text: string, at: number): string | undefined {
  if (codeAt(text, at + 1) !== CARET) return undefined
  LABEL.lastIndex = at
  return LABEL.exec(text)?.[1]
}

const continues = (line: Line): number | false =>
  (line.first === line.end || line.indent >= FOOTNOTE_INDENT) && Math.min(line.indent, FOOTNOTE_INDENT)

function readDefinition(reader: BlockReader): boolean {
  const { source, line } = reader
  const label = labelAt(source, line.first)
  if (label === undefined) return false
  const end = line.first + label.length + 3
  const colon = reader.settings.useOriginalSyntax ? skipSpaces(source, end, line.end) : end
  if (codeAt(source, colon) !== COLON) return false

  const identifier = normalizeLabel(label)
  const node: FootnoteDefinition = { type: 'footnoteDefinition', identifier, label: decode(label), children: [] }
  reader.open(node, { continues, content: skipSpaces(source, colon + 1, line.end) })
  if (!reader.define('footnoteDefinition', label)) {
    reader.warn('unused', `The footnote "${node.label}" is defined already, so this definition is not used.`, node)
  }
  return true
}

function readReference(reader: InlineReader, at: number): boolean {
  const label = labelAt(reader.text, at)
  if (label === undefined || !reader.isDefined('footnoteDefinition', label)) return false
  const end = at + label.length + 3
  if (isImageText(reader, at, end)) return false
  reader.add({ type: 'footnoteReference', identifier: normalizeLabel(label), label: decode(label) }, at, end)
  return true
}

/** `![^a](url)` and `![^a][label]` are images, while `![^a]` alone is a `!` and a note. */
function isImageText(reader: InlineReader, start: number, end: number): boolean {
  const { text } = reader
  if (start <= reader.floor || codeAt(text, start - 1) !== BANG) return false
  if (codeAt(text, end) === OPEN_PAREN) return targetAt(text, end) !== undefined
  const second = codeAt(text, end) === OPEN_BRACKET ? labelEnd(text, end) : -1
  return second > 0 && reader.isDefined('definition', text.slice(end + 1, second - 1))
}
