import { type Element, type Node, normalizeLabel, walk } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'

export const isDefinition = ({ type }: Node): boolean =>
  type === 'definition' || type === 'footnoteDefinition' || type === 'abbreviationDefinition'

/** What ties a use to its definition. Undefined for a node that is neither. */
export function keyOf(node: Node): string | undefined {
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
      const key = isDefinition(node) && keyOf(node)
      if (key && !definitions.has(key)) definitions.set(key, node as RootContent)
    })
  }
  return definitions
}

/** Those of the definitions that the nodes use, directly or through a footnote, in the order given. */
export function definitionsUsedBy(
  nodes: readonly Node[],
  definitions: ReadonlyMap<string, RootContent>,
  ignored?: ReadonlySet<Node>,
): RootContent[] {
  if (definitions.size === 0) return []
  const trees = new Set(nodes)
  for (const tree of trees) {
    walk(tree, (node) => {
      if (node !== tree && ignored?.has(node)) return 'skip'
      const definition = !isDefinition(node) && definitions.get(keyOf(node) ?? '')
      if (definition) trees.add(definition)
      return undefined
    })
  }
  return [...definitions.values()].filter((definition) => trees.has(definition))
}

/** Puts a new definition after the last of its type at the top level, or else at the end. */
export function placeDefinition<N extends RootContent>(root: Element<Root>, definition: N): Element<N> {
  let last: Element | undefined = root.lastChild
  while (last && last.node.type !== definition.type) last = last.previous
  return (last ? last.after(definition).next : root.append(definition).lastChild) as Element<N>
}

/** A list that still compares and prints as a plain array. */
export function withMethods<Item, Methods extends object>(list: Item[], methods: Methods): Item[] & Methods {
  for (const [name, value] of Object.entries(methods)) Object.defineProperty(list, name, { value })
  return list as Item[] & Methods
}
