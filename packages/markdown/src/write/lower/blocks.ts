import { type Block, type DefinitionList, leadWith, type Node, type Parent, withChildren } from '@treemark/tree'
import { boxOf } from '../print/list.ts'
import type { Lowering } from './lowering.ts'
import { lowerGrid } from './table.ts'
import { tidy } from './tidy.ts'

/** What takes the place of a block whose type the dialect has, but not in this form. Its children are lowered already. */
export function lowerBlock(lowering: Lowering, node: Node, parent: Parent | undefined): Node | Node[] | undefined {
  const { settings, writer } = lowering
  switch (node.type) {
    case 'paragraph':
      if (typeof node.checked !== 'boolean' || settings.allowTaskListMarkers === 'always') return undefined
      return withBox(lowering, node.checked, [node])
    case 'listItem': {
      if (typeof node.checked !== 'boolean') return undefined
      const hasText = node.children.find(({ type }) => type !== 'definition')?.type === 'paragraph'
      if (hasText && settings.allowTaskListMarkers !== 'never') return undefined
      if (settings.allowTaskListMarkers !== 'never')
        lowering.warn('A task must open with text, so the box of this one will read back as text.', node)
      return withChildren({ ...node, checked: null }, withBox(lowering, node.checked, node.children))
    }
    case 'table':
      return lowerGrid(lowering, node)
    case 'definitionList':
      return isWellFormed(node, settings.definitionTermsOptional)
        ? undefined
        : lowering.visitAll(writer.lower(node), parent)
    default:
      return undefined
  }
}

/** The blocks with a task box as their first words. */
const withBox = (lowering: Lowering, checked: boolean, blocks: readonly Block[]): Node[] =>
  leadWith(boxOf(checked).trimEnd(), blocks).map((block, index) =>
    index === 0 && block.type === 'paragraph' ? tidy(lowering, block, block) : block,
  )

/** Markdown needs words for each term, and a term and a description for each entry. */
const isWellFormed = ({ children }: DefinitionList, termsAreOptional: boolean): boolean =>
  (termsAreOptional || children[0]?.type === 'definitionTerm') &&
  children.at(-1)?.type === 'definitionDescription' &&
  children.every(
    (child, index) =>
      child.children.length > 0 || (child.type !== 'definitionTerm' && children[index - 1]?.type !== 'definitionTerm'),
  )
