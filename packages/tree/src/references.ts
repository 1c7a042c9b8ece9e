import { normalizeLabel } from '@treemark/text'
import type { Definition, FootnoteDefinition, RootContent } from 'mdast'
import type { AbbreviationDefinition, Node } from './nodes.ts'
import { walk } from './walk.ts'

export const isDefinition = (node: Node): node is Definition | FootnoteDefinition | AbbreviationDefinition =>
  node.type === 'definition' || node.type === 'footnoteDefinition' || node.type === 'abbreviationDefinition'

/** What ties a use to its definition. Undefined for a node that is neither. */
export function referenceKey(node: Node): string | undefined {
  switch (node.type) {
    case 'definition':
    case 'linkReference':
    case 'imageReference':
      return `link ${normalizeLabel(node.identifier)}`
    case 'footnoteDefinition':
    case 'footnoteReference':
      return `note ${normalizeLabel(node.identifier)}`
    case 'abbreviationDefinition':
    case 'abbreviation':
      return `abbreviation ${node.title}`
    default:
      return undefined
  }
}

/** The first definition of each key. */
export function definitionsIn(nodes: readonly Node[]): Map<string, RootContent> {
  const definitions = new Map<string, RootContent>()
  for (const tree of nodes) {
    walk(tree, (node) => {
      if (!isDefinition(node)) return
      const key = referenceKey(node)
      if (key && !definitions.has(key)) definitions.set(key, node)
    })
  }
  return definitions
}

/** The definitions that the nodes use, directly or through a footnote, in the order of first use. */
export function definitionsUsedBy(
  nodes: readonly Node[],
  find: (key: string) => RootContent | undefined,
): RootContent[] {
  const used = new Set<RootContent>()
  const search = (tree: Node): void =>
    walk(tree, (node) => {
      const key = !isDefinition(node) && referenceKey(node)
      const definition = key && find(key)
      if (definition) used.add(definition)
    })
  for (const node of nodes) search(node)
  // The loop also reaches those that are added on the way.
  for (const definition of used) search(definition)
  return [...used]
}

/** The words of a text with their case folded, and the empty word. */
export const wordsOf = (text: string): string[] => [
  ...new Set(['', ...(text.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => word.toUpperCase())]),
]

/** A word that each text has which uses an abbreviation: its longest, as that is likely to be the rarest. */
export const keyWordOf = (label: string): string =>
  wordsOf(label).reduce((longest, word) => (word.length >= longest.length ? word : longest))
