import { firstIndex } from '@treemark/text'
import { type Node, textOf } from '@treemark/tree'
import { isUnchanged } from './compare.ts'
import { type OldNode, type Range, startOf } from './old-node.ts'

const standsAt = (node: Node, range: Range | undefined, old: Node): boolean =>
  node === old || (node.type === old.type && range?.start === startOf(old) && range.end === old.position?.end.offset)

/** The index of the last node that starts at or before an offset, or -1. */
export const indexAt = (nodes: readonly Node[], offset: number): number =>
  firstIndex(nodes.length, (index) => startOf(nodes[index]) > offset) - 1

/** The place that a node's position points at, wherever the node stands now. */
export function locate<Old extends OldNode>(root: Old, node: Node): Old | undefined {
  const range = root.rangeOf(node)
  for (let place = root; range; ) {
    const index = indexAt(place.nodes, range.start)
    if (index < 0) return undefined
    place = place.child(index)
    if (standsAt(node, range, place.node)) return place
  }
  return undefined
}

/**
 * For each node, the index of the old child whose place it has, or -1. The indexes rise. Nodes are paired by position,
 * then those with none by their words, and last by their type where one stands just where another was. A wrong pair
 * costs only likeness to the source, since a pair's fields are always compared.
 */
export function alignChildren(nodes: readonly Node[], old: OldNode, isElsewhere: (node: Node) => boolean): number[] {
  const olds = old.nodes
  if (
    nodes.length === olds.length &&
    nodes.every((node, index) => node === olds[index] || standsAt(node, old.rangeOf(node), olds[index]))
  ) {
    return nodes.map((_, index) => index)
  }
  const indexes = byPosition(nodes, old)
  const isFree = nodes.map((node, index) => indexes[index] < 0 && !isElsewhere(node))
  byWords(nodes, olds, indexes, isFree)
  keepRising(indexes)
  byType(nodes, olds, indexes, isFree)
  return indexes
}

function byPosition(nodes: readonly Node[], old: OldNode): number[] {
  const olds = old.nodes
  const owners = new Map<number, number>()
  const indexes = nodes.map(() => -1)
  for (const [index, node] of nodes.entries()) {
    const range = old.rangeOf(node)
    const found = range ? indexAt(olds, range.start) : -1
    if (found < 0 || !standsAt(node, range, olds[found])) continue
    // A copy, or a node from another document, can have the same position. The one that is unchanged wins.
    const rival = owners.get(found)
    if (rival !== undefined && (isUnchanged(nodes[rival], olds[found]) || !isUnchanged(node, olds[found]))) continue
    if (rival !== undefined) indexes[rival] = -1
    owners.set(found, index)
    indexes[index] = found
  }
  return indexes
}

function byWords(nodes: readonly Node[], olds: readonly Node[], indexes: number[], isFree: boolean[]): void {
  const taken = new Set(indexes)
  if (!isFree.includes(true) || olds.every((_, index) => taken.has(index))) return
  const keyOf = (node: Node): string => `${node.type} ${'identifier' in node ? node.identifier : textOf(node)}`
  const waiting = new Map<string, number[]>()
  for (let index = olds.length - 1; index >= 0; index--) {
    if (taken.has(index)) continue
    const key = keyOf(olds[index])
    waiting
      .set(key, waiting.get(key) ?? [])
      .get(key)
      ?.push(index)
  }
  for (const [index, node] of nodes.entries()) if (isFree[index]) indexes[index] = waiting.get(keyOf(node))?.pop() ?? -1
}

/** Keeps the longest rising run of the indexes. The other nodes have moved. */
export function keepRising(indexes: number[]): void {
  const ends: number[] = []
  const before = indexes.map(() => -1)
  for (const [at, index] of indexes.entries()) {
    if (index < 0) continue
    const low = firstIndex(ends.length, (end) => indexes[ends[end]] >= index)
    before[at] = ends[low - 1] ?? -1
    ends[low] = at
  }
  let keep = ends.at(-1) ?? -1
  for (let at = indexes.length - 1; at >= 0; at--) {
    if (at === keep) keep = before[at]
    else indexes[at] = -1
  }
}

function byType(nodes: readonly Node[], olds: readonly Node[], indexes: number[], isFree: boolean[]): void {
  const limits = indexes.map(() => olds.length)
  for (let at = nodes.length - 2; at >= 0; at--) limits[at] = indexes[at + 1] >= 0 ? indexes[at + 1] : limits[at + 1]
  let next = 0
  for (const [at, node] of nodes.entries()) {
    if (indexes[at] < 0 && isFree[at] && next < limits[at] && olds[next].type === node.type) indexes[at] = next
    if (indexes[at] >= 0) next = indexes[at] + 1
  }
}
