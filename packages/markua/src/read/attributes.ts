import type { BlockReader } from '@treemark/markdown'
import { type Attributes, attributesOf, isAttributed, type Node } from '@treemark/tree'
import { type AttributeList, isId } from '../attribute-list.ts'

export type Warner = Pick<BlockReader, 'warn'>

export const isEmpty = (attributes: Attributes): boolean => Object.keys(attributes).length === 0

export function warnOfFaults(reader: Warner, { attributes: { id }, repeated }: AttributeList, at: Node): void {
  for (const key of repeated) reader.warn('attributes', `The attribute "${key}" is given twice. The first counts.`, at)
  if (id !== undefined && !isId(id)) {
    reader.warn('attributes', `The id "${id}" should be a letter, and then letters, digits, "-" or "_".`, at)
  }
}

export function warnOfOverride(reader: Warner, key: string, lost: string | null | undefined, at: Node): void {
  if (lost) reader.warn('attributes', `The attribute list overrides the ${key} "${lost}".`, at)
}

/** Lays attributes over those that a node has. */
export function addAttributes(reader: Warner, node: Node, attributes: Attributes): void {
  if (!isAttributed(node)) return
  node.attributes ??= {}
  for (const [key, value] of Object.entries(attributes)) {
    const had = Object.hasOwn(node.attributes, key) ? node.attributes[key] : undefined
    if (had !== value) warnOfOverride(reader, key, had, node)
    node.attributes[key] = value
  }
}

/** Removes an attribute that has a field of its own in the tree, or that the node's type says already. */
export function takeAttribute(node: Node, key: string): string | undefined {
  const attributes = attributesOf(node)
  if (!attributes) return undefined
  const value = attributes[key]
  delete attributes[key]
  if (isEmpty(attributes)) delete node.attributes
  return value
}
