// Which nodes a dialect has no syntax for.
import { isAttributed, isFigure, isStandardType, type Node, type Parent, rowsOf, STYLE_TAGS } from '@treemark/tree'
import type { Table } from 'mdast'
import { hasAttributes } from '../print/strings.ts'
import { delimitersFor } from '../style.ts'
import type { Lowering } from './lowering.ts'
import { holdsGrid, isIncluded } from './table.ts'

export const lacksFigure = ({ writer }: Lowering, node: Node): boolean =>
  isFigure(node) && !writer.grammar.keeps('figure', node)

/** Whether the dialect lacks the node's type, at least where it stands. Styled text is not counted. */
export function lacksType(lowering: Lowering, node: Node, parent: Parent | undefined): boolean {
  const { settings, writer } = lowering
  switch (node.type) {
    case 'aside':
    case 'media':
    case 'podRegion':
    case 'leafDirective':
    case 'documentSettings':
      return !writer.prints(node.type)
    case 'containerDirective':
      return writer.prints(node.type) ? node.name === '' : !settings.useDirectiveBlocks
    case 'math':
    case 'inlineMath':
      return !writer.prints(node.type) && settings.mathDelimiters.length === 0
    case 'yaml':
    case 'toml':
      return parent !== undefined && (parent.type !== 'root' || parent.children[0] !== node)
    case 'footnote':
      return !settings.useInlineNotes
    case 'footnoteDefinition':
    case 'footnoteReference':
      return !settings.useFootnotes
    case 'definitionList':
      return !settings.useDefinitionLists
    case 'htmlContainer':
      return !settings.useMarkdownInHtml
    case 'table':
      return lacksTable(lowering, node)
    case 'abbreviationDefinition':
      return !settings.useAbbreviations
    default:
      return false
  }
}

/** Whether the dialect cannot hold a table at all, or not with its captions. */
function lacksTable(lowering: Lowering, table: Table): boolean {
  if (isIncluded(lowering, table)) return false
  const { length } = rowsOf(table)
  return (
    !lowering.settings.useTableBlocks || length === 0 || (length < table.children.length && !holdsGrid(lowering, table))
  )
}

/** Whether a node is styled text that the dialect has no way to mark. */
export const lacksStyle = ({ delimiters, writer }: Lowering, node: Node): boolean =>
  (STYLE_TAGS.has(node.type) || node.type === 'span') &&
  !(node.type === 'underline' && writer.prints(node.type)) &&
  delimitersFor(node, delimiters).length === 0

export const lacksAttributes = (lowering: Lowering, node: Node): boolean =>
  isAttributed(node) && hasAttributes(node.attributes) && isStandardType(node.type) && !canHold(lowering, node)

const WITH_ATTRIBUTES = new Set(['heading', 'code', 'link', 'image', 'linkReference', 'imageReference', 'definition'])

function canHold({ settings, delimiters, writer }: Lowering, node: Node): boolean {
  if (writer.grammar.keeps('attributes', node) || node.type === 'containerDirective' || node.type === 'root')
    return true
  if (node.type === 'span') return delimitersFor(node, delimiters).length > 0
  // A Perl code is a link whose class says which code it is.
  if (node.type === 'link' && writer.grammar.extensions.some(({ print }) => print?.link)) return true
  if (settings.useAttributes === 'all') return WITH_ATTRIBUTES.has(node.type)
  return (
    settings.useAttributes === 'heading_ids' &&
    node.type === 'heading' &&
    Object.keys(node.attributes ?? {}).join() === 'id'
  )
}
