// Which function writes which node type.

import { unixLines } from '@treemark/text'
import { attributesOf, isStandardType, type Node } from '@treemark/tree'
import { RULE } from '../conventions.ts'
import type { Hint } from '../hints/kinds.ts'
import { isRange } from '../hints/own-types.ts'
import { printLines } from '../hints/syntax.ts'
import { writeCallout } from './callouts.ts'
import { escapeText } from './escape.ts'
import {
  writeAbbreviationUse,
  writeBreak,
  writeFormula,
  writeNative,
  writeNoteReference,
  writeSpan,
  writeStyled,
} from './inlines.ts'
import { writeLink } from './links.ts'
import { over, writeDefinitionList, writeDescription, writeItem, writeList, writeTerm } from './lists.ts'
import { writeRange } from './own-types.ts'
import { writeAbbreviation, writeHeading, writeLeafDirective, writeMedia, writeParagraph } from './paragraphs.ts'
import { writeTag } from './raw-html.ts'
import { writeHtml, writeRegion } from './regions.ts'
import { writeTable } from './table.ts'
import { writeVerbatim } from './verbatim.ts'
import type { PodWriter } from './writer.ts'

export function writeNode(writer: PodWriter, node: Node): string {
  switch (node.type) {
    case 'paragraph':
      return writeParagraph(writer, node)
    case 'inlineCode':
    case 'emphasis':
    case 'strong':
      return writeNative(writer, node)
    case 'listItem':
      return writeItem(writer, node)
    case 'link':
    case 'linkReference':
    case 'image':
    case 'imageReference':
      return writeLink(writer, node)
    case 'heading':
      return writeHeading(writer, node)
    case 'code':
      return writeVerbatim(writer, node)
    case 'list':
      return writeList(writer, node)
    case 'text':
      return escapeText(node.value, writer.run.context)
    case 'html':
      return writer.inPhrasing ? writeTag(writer, node) : writeHtml(writer, node)
    case 'root':
    case 'tableRow':
    case 'tableCell':
      return writer.children(node)
    case 'blockquote': {
      const content = writer.indented(node)
      const { attributes } = node
      return (content === '' || attributes ? writer.quietHint({ name: 'quote', attributes }, node) : '') + over(content)
    }
    case 'table':
      return writeTable(writer, node)
    case 'thematicBreak':
      return `${writer.quietHint({ name: 'rule', attributes: node.attributes }, node)}${RULE}\n\n`
    case 'definition':
      return writer.quietHint(writer.references.hintFor(node))
    case 'break':
      return writeBreak(writer, node)
    case 'delete':
      return writeStyled(writer, node)
    case 'footnoteReference':
      return writeNoteReference(writer, node)
    case 'footnoteDefinition':
      writer.notes.keep(node)
      return ''
    case 'yaml':
    case 'toml':
      return writeHidden(writer, node, { name: node.type, attributes: node.attributes })
    case 'podRegion':
      return writeRegion(writer, node)
    default:
      writer.usesDialect = true
      return writeDialectNode(writer, node)
  }
}

/** The types that GitHub's Markdown does not have. */
function writeDialectNode(writer: PodWriter, node: Node): string {
  if (isRange(node)) return writeRange(writer, node)
  const attributes = attributesOf(node)
  switch (node.type) {
    case 'span':
      return writeSpan(writer, node)
    case 'definitionList':
      return writeDefinitionList(writer, node)
    case 'definitionTerm':
      return writeTerm(writer, node)
    case 'definitionDescription':
      return writeDescription(writer, node)
    case 'insert':
    case 'underline':
    case 'subscript':
    case 'superscript':
      return writeStyled(writer, node)
    case 'footnote':
      return writeNoteReference(writer, node)
    case 'abbreviation':
      return writeAbbreviationUse(writer, node)
    case 'abbreviationDefinition':
      return writeAbbreviation(writer, node)
    case 'inlineMath':
      return writeFormula(writer, node)
    case 'math':
      return writeVerbatim(writer, node)
    case 'aside':
    case 'containerDirective':
      return writeCallout(writer, node)
    case 'htmlContainer':
      return (
        writer.quietHint({ name: 'container', attributes }, node) +
        writer.children(node) +
        writer.quietHint({ name: 'end' })
      )
    case 'media':
      return writeMedia(writer, node)
    case 'leafDirective':
      return writeLeafDirective(writer, node)
    case 'documentSettings':
      return writeHidden(writer, node, { name: 'settings', attributes })
    default:
      return isStandardType(node.type) && 'children' in node ? writer.children(node) : writer.ownType(node)
  }
}

/** Front matter and the like, which no reader of the page should see. */
function writeHidden(writer: PodWriter, node: Node & { value: string }, hint: Hint): string {
  return writer.settings.hints ? printLines(hint, unixLines(node.value)) : writer.hint(node, hint)
}
