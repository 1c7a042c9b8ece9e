// What stands in for a node that a dialect lacks. For most types, that is what every format lowers them to.
import { alertOfAdmonition, isFigure, lowerFigure, type Node, type Parent, rowsOf, withCaptions } from '@treemark/tree'
import type { Html, Table } from 'mdast'
import type { Conversion } from './conversion.ts'
import { asGitHubMath } from './github-math.ts'
import { lacksFigure, lacksType } from './lacking.ts'
import { html } from './literals.ts'

const comment = (value: string): Html => html(`<!-- ${value.trim().replace(/--(?=!?>)/g, '- -')} -->`)

/** The nodes and their children are still to be lowered. */
export function standInsFor(lowering: Conversion, node: Node, parent: Parent | undefined): Node[] | undefined {
  const { settings, writer } = lowering
  if (isFigure(node) && lacksFigure(lowering, node)) return lowerFigure(node)
  if (!lacksType(lowering, node, parent)) return undefined
  switch (node.type) {
    case 'containerDirective': {
      const alert = alertOfAdmonition(node)
      return alert ? [alert] : writer.lower(node)
    }
    case 'inlineMath':
      return settings.mode === 'github' && node.value.trim() ? asGitHubMath(node) : writer.lower(node)
    case 'footnote':
      return [lowering.moveBelow(node)]
    case 'table':
      return standInsForTable(lowering, node)
    case 'abbreviationDefinition':
      // Each use carries the title in its tag.
      return settings.rawHtml === 'keep' && !node.attributes && lowering.abbreviations.isUsed(node)
        ? []
        : writer.lower(node)
    case 'leafDirective':
    case 'documentSettings': {
      // The comment keeps what the lowering would report as lost.
      const { attributes, position } = node
      const hidden = { ...comment('name' in node ? node.name : node.value), attributes, position }
      return [hidden, ...writer.lower({ ...node, attributes: undefined }, () => {})]
    }
    default:
      return writer.lower(node)
  }
}

function standInsForTable(lowering: Conversion, table: Table): Node[] {
  const { useTableBlocks } = lowering.settings
  const rows = rowsOf(table)
  if (!useTableBlocks) lowering.warn('This dialect has no tables, so each row is written as a list item.', table)
  return useTableBlocks && rows.length > 0
    ? withCaptions(table, { ...table, children: rows })
    : lowering.writer.lower(table)
}
