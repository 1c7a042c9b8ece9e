import { normalizeLabel } from '@treemark/text'
import type { ImageReference, LinkReference } from 'mdast'
import { watchHeap } from './heap.ts'
import { withinStack } from './limits.ts'
import type { Node, NodeOf, NodeType, Parent } from './nodes.ts'
import type { CommonSettings } from './options/common.ts'
import { isParent } from './schema.ts'
import { type Survey, survey } from './survey.ts'

/** Gives the result for one node. `children` holds the results of the node's children. */
export type FoldHandler<Result, N extends Node = Node> = (
  node: N,
  children: Result[],
  parent: Parent | undefined,
) => Result
/** The handlers of `fold`, by node type. */
export type FoldHandlers<Result> = { [Type in NodeType]?: FoldHandler<Result, NodeOf<Type>> }

/** The link or image that a reference stands for. */
function resolved(node: LinkReference | ImageReference, { definitions }: Survey): Node | undefined {
  const definition = definitions.get(normalizeLabel(node.identifier))
  if (!definition) return undefined
  const { identifier, label, referenceType, ...own } = node
  const { url, title, attributes } = definition
  const target = { url, title, ...(attributes && { attributes: { ...attributes, ...node.attributes } }) }
  return own.type === 'linkReference' ? { ...own, ...target, type: 'link' } : { ...own, ...target, type: 'image' }
}

/** The result of the top node's handler, or with none, the results that reach the top. */
export function foldTree<Result>(tree: Node, given: FoldHandlers<Result>, settings: CommonSettings): Result | Result[] {
  const handlers = new Map(Object.entries(given) as Array<[string, FoldHandler<Result>]>)
  const found = survey(tree, settings)

  const addResults = (written: Node, parent: Parent | undefined, results: Result[]): Result[] => {
    watchHeap(settings)
    const isReference = written.type === 'linkReference' || written.type === 'imageReference'
    const node = (isReference && !handlers.has(written.type) && resolved(written, found)) || written
    const handler = handlers.get(node.type)
    const below = handler ? [] : results
    if (isParent(node)) for (const child of node.children) addResults(child, node, below)
    if (handler) results.push(handler(node, below, parent))
    return results
  }
  const results = withinStack(settings.limits, () => addResults(tree, undefined, []))
  return handlers.has(tree.type) ? results[0] : results
}
