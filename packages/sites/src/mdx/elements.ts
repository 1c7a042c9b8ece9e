// A tag is first read as an element with no children. When all are known, each start tag takes what lies before its end tag.

import type { BlockReader, InlineReader } from '@treemark/markdown'
import {
  childrenOf,
  isParent,
  limitError,
  type Node,
  type NodeOf,
  type Parent,
  positionOf,
  setChildren,
} from '@treemark/tree'
import type { JsxTag } from './tag.ts'

export type JsxElement = NodeOf<'mdxJsxFlowElement' | 'mdxJsxTextElement'>

export const isJsxElement = (node: Node): node is JsxElement =>
  node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement'

interface Waiting {
  readonly tag: JsxTag
  readonly typed: string
}

const newWaiting = (): { tags: Map<Node, Waiting>; parents: Set<Parent> } => ({ tags: new Map(), parents: new Set() })

/** The node for a tag that stands in `parent`, or somewhere in its inline content. */
export function nodeForTag(
  reader: BlockReader | InlineReader,
  type: JsxElement['type'],
  parent: Parent,
  tag: JsxTag,
  typed: string,
): JsxElement {
  const node: JsxElement = { type, name: tag.name, attributes: tag.attributes, children: [] }
  if (tag.kind === 'lone') return node
  const { tags, parents } = reader.state(newWaiting)
  tags.set(node, { tag, typed })
  if (parents.size < parents.add(parent).size)
    reader.afterwards(() => nest(reader, parent, tags, type === 'mdxJsxTextElement'))
  return node
}

function nest(reader: BlockReader | InlineReader, parent: Parent, tags: Map<Node, Waiting>, isInline: boolean): void {
  const { limits, file } = reader.settings
  const nodes: Node[] = []
  /** The indexes of the start tags that are open, and how many there are of each name. */
  const open: number[] = []
  const counts = new Map<string | null, number>()
  const giveUp = (index: number, reason: string): void => {
    const { position } = nodes[index]
    nodes[index] = {
      type: isInline ? 'templateTag' : 'templateBlock',
      value: tags.get(nodes[index])?.typed ?? '',
      position,
    }
    reader.warn('mdx', reason, nodes[index])
  }
  const pop = (): [index: number, name: string | null] => {
    const index = open.pop() ?? 0
    const name = tags.get(nodes[index])?.tag.name ?? null
    counts.set(name, (counts.get(name) ?? 0) - 1)
    return [index, name]
  }
  const leaveOpen = ([index, name]: [number, string | null]): void =>
    giveUp(index, `<${name ?? ''}> has no end tag in the same ${parent.type}, so it is kept as it was typed.`)
  const depths = new Map<Node, number>()
  for (const node of childrenOf(parent)) {
    const tag = tags.get(node)?.tag
    if (isInline && !tag && isParent(node)) nest(reader, node, tags, true)
    nodes.push(node)
    if (tag?.kind === 'open') {
      open.push(nodes.length - 1)
      counts.set(tag.name, (counts.get(tag.name) ?? 0) + 1)
    } else if (tag && !counts.get(tag.name)) {
      giveUp(nodes.length - 1, `</${tag.name ?? ''}> ends no element here, so it is kept as it was typed.`)
    } else if (tag) {
      let start = pop()
      for (; start[1] !== tag.name; start = pop()) leaveOpen(start)
      const element = nodes[start[0]]
      const children = nodes.splice(start[0] + 1).slice(0, -1)
      const depth = children.reduce((deepest, child) => Math.max(deepest, depths.get(child) ?? 0), 0) + 1
      if (depth > limits.depth) throw limitError('depth', limits, { file, ...positionOf(element).start })
      depths.set(element, depth)
      tags.delete(element)
      if (isParent(element)) setChildren(element, children)
      positionOf(element).end = positionOf(node).end
    }
  }
  while (open.length > 0) leaveOpen(pop())
  setChildren(parent, nodes)
}
