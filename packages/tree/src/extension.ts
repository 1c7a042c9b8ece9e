import type { Node, NodeOf, NodeType, Parent } from './nodes.ts'
import type { Settings } from './options/resolve.ts'
import { inheritProvenance } from './provenance.ts'
import { schemaOf } from './schema.ts'
import { nodeError } from './survey.ts'

export type Lowerings = { [Type in NodeType]?: (node: NodeOf<Type>) => Node | Node[] }

/** The part of an extension that every writer reads. */
export interface NodeExtension {
  name: string
  /** Turns each node type of the extension into standard nodes, for formats that do not know it. */
  lower?: Lowerings
}

/** Copies as little as it must to replace nodes. `replace` sees children first, and may return its argument. */
export function mapTree(
  node: Node,
  replace: (node: Node, parent: Parent | undefined) => Node | Node[],
  parent?: Parent,
) {
  if (!('children' in node)) return replace(node, parent)
  let children: Node[] | undefined
  for (let index = 0; index < node.children.length; index++) {
    const child = node.children[index]
    const mapped: Node | Node[] = mapTree(child, replace, node)
    if (mapped !== child) children ??= node.children.slice(0, index)
    if (!children) continue
    if (Array.isArray(mapped)) for (const part of mapped) children.push(part)
    else children.push(mapped)
  }
  return replace(children ? inheritProvenance(node, { ...node, children } as Node) : node, parent)
}

export function loweringFor(type: NodeType, { extensions }: Pick<Settings, 'extensions'>) {
  const owner = extensions.findLast(({ lower }) => lower && Object.hasOwn(lower, type))
  return owner?.lower?.[type] as ((node: Node) => Node | Node[]) | undefined
}

/**
 * The tree with the caller's own node types lowered to standard ones, except those that `isKept`.
 * A type that is neither kept nor lowered is an error.
 */
export function lowerOwnTypes(
  tree: Node,
  settings: Pick<Settings, 'extensions' | 'file'>,
  isKept: (node: Node) => boolean,
): Node {
  const lowered = mapTree(tree, (node) => {
    if (schemaOf(node.type) || isKept(node)) return node
    return loweringFor(node.type, settings)?.(node) ?? node
  })
  const result = Array.isArray(lowered) ? ({ type: 'root', children: lowered } as Node) : lowered
  mapTree(result, (node) => {
    if (schemaOf(node.type) || isKept(node)) return node
    throw nodeError(`The node type "${node.type}" is unknown and has no handler`, result, node, settings.file)
  })
  return result
}
