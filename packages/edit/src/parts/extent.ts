// Where a section ends. Raw HTML is no container in the tree: `<details>` and `</details>` are siblings of the heading.

import type { Node } from '@treemark/tree'
import type { Heading } from 'mdast'
import { type LooseTag, looseTagsIn } from './loose-tags.ts'

export interface Extent {
  /** The index past its last block. */
  readonly end: number
  /** A block with the end tags of an element inside the section and of one around it. The section stops short of both. */
  readonly knot: Node | undefined
}

/** Says whether the document has such a tag at all, which spares a search for the partner of each `<p>` or `<a name>`. */
type HasTag = (tag: LooseTag) => boolean

export const endsSection = (node: Node, { depth }: Heading): boolean => node.type === 'heading' && node.depth <= depth

/** How many of `count` loose tags find their partner in the blocks from `from` on: later ones, or for end tags earlier. */
function partnersOf(tag: LooseTag, count: number, blocks: readonly Node[], from: number, hasTag: HasTag): number {
  const step = tag.kind === 'start' ? 1 : -1
  if (!hasTag({ name: tag.name, kind: step > 0 ? 'end' : 'start' })) return 0
  let found = 0
  let nested = 0
  for (let index = from; blocks[index] && found < count; index += step) {
    const tags = looseTagsIn([blocks[index]]).filter(({ name }) => name === tag.name)
    for (const { kind } of step > 0 ? tags : tags.reverse()) {
      if (kind === tag.kind) nested++
      else if (nested > 0) nested--
      else found++
    }
  }
  return Math.min(found, count)
}

/**
 * The section of the heading at `start` runs to the next heading that is no deeper, or to the end tag of an element
 * around it. It then gives up the elements that it would hold only the start of.
 */
export function extentOf(blocks: readonly Node[], start: number, hasTag: HasTag): Extent {
  const heading = blocks[start] as Heading
  /** By name, the blocks in which elements start that are still open. */
  const open = new Map<string, number[]>()
  const pairs: Array<[start: number, end: number]> = []
  let knot: Node | undefined
  let end = start + 1
  for (; end < blocks.length && !endsSection(blocks[end], heading); end++) {
    let leaves = false
    for (const tag of looseTagsIn([blocks[end]])) {
      const starts = open.get(tag.name) ?? []
      open.set(tag.name, starts)
      const from = tag.kind === 'end' ? starts.pop() : undefined
      if (tag.kind === 'start') starts.push(end)
      else if (from === undefined) leaves ||= partnersOf(tag, 1, blocks, start, hasTag) > 0
      else pairs.push([from, end])
    }
    if (leaves && pairs.at(-1)?.[1] === end) knot = blocks[end]
    if (leaves) break
  }
  const stop = end
  for (const [name, all] of open) {
    const starts = all.filter((index) => index < stop)
    const closed = starts.length > 0 ? partnersOf({ kind: 'start', name }, starts.length, blocks, stop, hasTag) : 0
    if (closed > 0) end = Math.min(end, starts[starts.length - closed])
  }
  for (const [from, to] of pairs.reverse()) if (to >= end) end = Math.min(end, from)
  return { end, knot }
}
