import { build, childrenOf, copyOf, isParent, type Node, withChildren } from '@treemark/tree'
import type { Cursor } from '../select/types.ts'
import type { Editor } from './editor.ts'
import type { InnerPlace } from './places.ts'
import { ANode, aNode, fits, slotOf } from './rules.ts'

/** A copy of the wrapper with `node` at the end of its last branch, as deep as it fits. */
function around(wrapper: Cursor, node: Node): Node | undefined {
  const slot = slotOf(wrapper)
  const children = [...childrenOf(wrapper.node)]
  const last = children.at(-1) ?? (slot === 'item' ? build.listItem() : undefined)
  const isHollow = last !== undefined && (children.length === 0 || isEmpty(last))
  const deeper = last && (isHollow || !fits(node, slot)) && around({ node: last, parent: wrapper, index: 0 }, node)
  if (deeper) children.splice(-1, 1, deeper)
  else if (fits(node, slot)) children.push(node)
  else return undefined
  return isParent(wrapper.node) ? withChildren(wrapper.node, children) : undefined
}

const isEmpty = (node: Node): boolean => 'children' in node && node.children.every(isEmpty)

/** The wrapper is a pattern and is left as it is, so one can serve for many nodes. */
export function wrapPlace(editor: Editor, { node, parent, index }: InnerPlace, pattern: string | Node): void {
  const wrappers = typeof pattern === 'string' ? editor.read(pattern, parent) : [pattern]
  if (wrappers.length !== 1) editor.refuse(`A wrapper is one node, but this text has ${wrappers.length}.`, node)
  editor.check(wrappers[0])
  const wrapper = copyOf(wrappers[0])
  const wrapped =
    around({ node: wrapper, parent, index }, node) ??
    editor.refuse(`${ANode(wrapper)} cannot hold ${aNode(node)}.`, node)
  editor.splice(parent, index, 1, [{ node: wrapped }])
}
