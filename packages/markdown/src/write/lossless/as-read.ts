// A node of a type that nobody prints can still be copied from the source, for as long as its own fields stay the same.

import { sameFields, startOf } from '@treemark/patch'
import { isStandardType, type Node, walk } from '@treemark/tree'
import type { Root } from 'mdast'
import type { Settings } from '../../options.ts'
import { readMarkdown } from '../../read/from-markdown.ts'

/** Gives the tree of the source, which is read at the first call. */
export function sourceReader(settings: Settings): () => Root | undefined {
  const { source, preserve, parser } = settings
  let root: Root | undefined
  return () => {
    if (source === undefined || !preserve) return undefined
    root ??= parser?.readSource(source) ?? readMarkdown(source, settings)
    return root
  }
}

const keyOf = (node: Node): string => `${node.type} ${startOf(node)}`

function ownNodesIn(root: Root | undefined): Map<string, Node> {
  const nodes = new Map<string, Node>()
  if (root) walk(root, (node) => void (isStandardType(node.type) || nodes.set(keyOf(node), node)))
  return nodes
}

export function asReadTest(readSource: () => Root | undefined): (node: Node) => boolean {
  let olds: Map<string, Node> | undefined
  return (node) => {
    if (!node.position) return false
    olds ??= ownNodesIn(readSource())
    const old = olds.get(keyOf(node))
    return old !== undefined && sameFields(node, old, true)
  }
}
