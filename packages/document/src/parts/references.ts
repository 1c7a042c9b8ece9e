import type { Element } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'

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
