import { isRecord } from '@treemark/text'
import type { Node, Parent } from './nodes.ts'
import { inheritProvenance } from './provenance.ts'

/** `skip` leaves out the node's children, and `stop` ends the walk. */
export type WalkAction = 'skip' | 'stop'

/**
 * Visits every node in document order. The stack is explicit, so depth is no danger. Each parent's children are
 * listed once, after its own visit: nodes that the visitor removes or adds do not shift the walk.
 */
export function walk(tree: Node, visitor: (node: Node, parent: Parent | undefined) => unknown): void {
  const nodes: Node[] = [tree]
  const parents: Array<Parent | undefined> = [undefined]
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const action = visitor(node, parents.pop())
    if (action === 'stop') return
    if (action === 'skip' || !('children' in node)) continue
    for (let index = node.children.length - 1; index >= 0; index--) {
      nodes.push(node.children[index])
      parents.push(node)
    }
  }
}

/** A copy that can be edited freely. Unlike `structuredClone`, it does not mind a function in a plugin's `data`. */
export function copyOf<N extends Node>(tree: N): N {
  const copy = inheritProvenance(tree, { ...tree })
  for (const [name, value] of Object.entries(tree)) {
    if (name !== 'children' && name !== 'position' && typeof value === 'object')
      Object.assign(copy, { [name]: plainCopy(value) })
  }
  return 'children' in tree ? Object.assign(copy, { children: tree.children.map(copyOf) }) : copy
}

/** Copies arrays and plain objects. `copies` ends a cycle in a plugin's data. */
function plainCopy(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (!Array.isArray(value) && !(isRecord(value) && Object.getPrototypeOf(value) === Object.prototype)) return value
  if (copies.has(value)) return copies.get(value)
  const copy = Array.isArray(value) ? [...value] : { ...value }
  copies.set(value, copy)
  for (const [name, item] of Object.entries(value))
    if (typeof item === 'object') Reflect.set(copy, name, plainCopy(item, copies))
  return copy
}
