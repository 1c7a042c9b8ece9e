// Which nodes a dialect has no syntax for. What they become is for their schema entries to say.
import { alertOfAdmonition, isFigure, lowerFigure, type Node, type Parent } from '@treemark/tree'
import type { Html } from 'mdast'
import { html } from './attributes.ts'
import { asGitHubMath } from './github-math.ts'
import type { Lowering } from './index.ts'
import { standInsForTable } from './table.ts'

const comment = (value: string): Html => html(`<!-- ${value.trim().replace(/--(?=!?>)/g, '- -')} -->`)

/** The nodes that stand in for one that the dialect lacks. They and their children are still to be lowered. */
export function standInsFor(lowering: Lowering, node: Node, parent: Parent | undefined): Node[] | undefined {
  const { settings, writer } = lowering
  const loweredIf = (isLacking: boolean): Node[] | undefined => (isLacking ? writer.lower(node) : undefined)
  if (isFigure(node) && !writer.grammar.keeps('figure', node)) return lowerFigure(node)
  switch (node.type) {
    case 'aside':
    case 'media':
    case 'podRegion':
      return loweredIf(!writer.prints(node.type))
    case 'containerDirective': {
      if (writer.prints(node.type) ? node.name !== '' : settings.useDirectiveBlocks) return undefined
      const alert = alertOfAdmonition(node)
      return alert ? [alert] : writer.lower(node)
    }
    case 'math':
    case 'inlineMath':
      if (writer.prints(node.type) || settings.mathDelimiters.length > 0) return undefined
      return node.type === 'inlineMath' && settings.mode === 'github' && node.value.trim()
        ? asGitHubMath(node)
        : writer.lower(node)
    case 'yaml':
    case 'toml':
      return loweredIf(parent !== undefined && (parent.type !== 'root' || parent.children[0] !== node))
    case 'footnote':
      return settings.useInlineNotes ? undefined : [lowering.moveBelow(node)]
    case 'footnoteDefinition':
    case 'footnoteReference':
      return loweredIf(!settings.useFootnotes)
    case 'definitionList':
      return loweredIf(!settings.useDefinitionLists)
    case 'htmlContainer':
      return loweredIf(!settings.useMarkdownInHtml)
    case 'table':
      return standInsForTable(lowering, node)
    case 'abbreviationDefinition':
      if (settings.useAbbreviations) return undefined
      // Each use carries the title in its tag.
      return settings.rawHtml === 'keep' && !node.attributes && lowering.abbreviations.isUsed(node)
        ? []
        : writer.lower(node)
    case 'leafDirective':
    case 'documentSettings': {
      if (writer.prints(node.type)) return undefined
      // The comment keeps what the lowering would report as lost.
      const { attributes, position } = node
      const hidden = { ...comment('name' in node ? node.name : node.value), attributes, position }
      return [hidden, ...writer.lower({ ...node, attributes: undefined }, () => {})]
    }
    default:
      return undefined
  }
}
