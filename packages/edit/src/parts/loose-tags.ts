import { htmlTags, VOID_ELEMENTS } from '@treemark/text'
import { type Node, walk } from '@treemark/tree'
import type { KeysOf } from '../element/catalog.ts'

/** A start or end tag whose partner is not in the same node. */
export interface LooseTag {
  readonly kind: 'start' | 'end'
  readonly name: string
}

/** Pairs the tags by name, and gives those that are left over: the end tags first. */
function unpaired(tags: Iterable<LooseTag>): LooseTag[] {
  const ends: LooseTag[] = []
  const open = new Map<string, LooseTag[]>()
  for (const tag of tags) {
    const starts = open.get(tag.name) ?? []
    open.set(tag.name, starts)
    if (tag.kind === 'start') starts.push(tag)
    else if (!starts.pop()) ends.push(tag)
  }
  return [...ends, ...[...open.values()].flat()]
}

/** The tags in the raw HTML of these nodes that have no partner among them. */
export function looseTagsIn(nodes: readonly Node[]): LooseTag[] {
  const tags: LooseTag[] = []
  for (const tree of nodes) {
    walk(tree, (node) => {
      for (const { kind, name, isSelfClosing } of node.type === 'html' ? htmlTags(node.value) : []) {
        if (kind !== 'comment' && !isSelfClosing && !VOID_ELEMENTS.has(name)) tags.push({ kind, name })
      }
    })
  }
  return tags.length > 0 ? unpaired(tags) : tags
}

export const keyOfTag = ({ kind, name }: LooseTag): string => `${kind} ${name}`

/** Lists each block of HTML by its loose tags, and each inline tag by itself. */
export const looseTagKeys: KeysOf = (node) => (node.type === 'html' ? looseTagsIn([node]).map(keyOfTag) : undefined)
