import { childrenOf, isParent, type Node, type Parent, type Slot, schemaOf, withChildren } from '@treemark/tree'
import { blockRange, checksumAroundChildren, type HintedRange, inlineRange, storeFields } from '../hints/own-types.ts'
import { ranged } from './inlines.ts'
import type { PodWriter } from './writer.ts'

/** The lowered nodes in a range whose hint brings the node back, if its children can be found among them. */
export function withOwnTypeHint(node: Node, lowered: Node[], parent: Parent | undefined): Node[] {
  const schema = schemaOf(node.type)
  const slot = schema?.fits.find((each) => each === schemaOf(parent?.type ?? 'root')?.holds) ?? schema?.fits[0]
  if (!schema || (slot !== 'block' && slot !== 'phrasing')) return lowered
  const children = childrenOf(node)
  const content = children.length === 0 ? lowered : withChildrenInRange(lowered, children, schema.holds)
  if (!content) return lowered
  const fields = { subject: node.type, ...storeFields(node, schema), text: checksumAroundChildren(content) }
  return [
    slot === 'block'
      ? blockRange({ name: 'block', ...fields }, content)
      : inlineRange({ name: 'inline', ...fields }, content),
  ]
}

/** Undefined unless the children stand side by side among these nodes, or below one of them. */
function withChildrenInRange(
  nodes: readonly Node[],
  children: readonly Node[],
  holds: Slot | undefined,
): Node[] | undefined {
  if (holds !== 'block' && holds !== 'phrasing') return undefined
  const start = nodes.indexOf(children[0])
  if (start >= 0) {
    if (children.some((child, index) => nodes[start + index] !== child)) return undefined
    const range =
      holds === 'block' ? blockRange({ name: 'blocks' }, children) : inlineRange({ name: 'inlines' }, children)
    return nodes.toSpliced(start, children.length, range)
  }
  for (const [index, node] of nodes.entries()) {
    // The cells of a table are Markdown, which holds no hints.
    if (!isParent(node) || node.type === 'table') continue
    const inner = withChildrenInRange(node.children, children, holds)
    if (inner) return nodes.with(index, withChildren(node, inner))
  }
  return undefined
}

export function writeRange(writer: PodWriter, range: HintedRange): string {
  const hint = { ...range.hint }
  if (range.type === 'span') return ranged(writer, range, hint, () => writer.phrasing(range))
  return writer.quietHint(hint) + writer.children(range) + writer.quietHint({ name: 'end' })
}
