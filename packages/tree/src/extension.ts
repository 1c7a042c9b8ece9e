import type { FootnoteDefinition, FootnoteReference } from 'mdast'
import type { Footnote, Node, NodeOf, NodeType, Parent } from './nodes.ts'
import type { CommonSettings } from './options/common.ts'
import { childrenOf, isStandardType, type NodeSchema, schemaOf, withChildren } from './schema.ts'
import { nodeError, survey } from './survey.ts'

export type Lowerings = { [Type in NodeType]?: (node: NodeOf<Type>) => Node | Node[] }

/** The part of an extension that every writer reads. */
export interface NodeExtension {
  name: string
  /** Turns each node type of the extension into standard nodes, for formats that do not know it. */
  lower?: Lowerings
  /** Rewrites a tree for a format or dialect that lacks the extension, where that takes a look at the whole `document`. */
  lowerTree?(tree: Node, document: Node, settings: CommonSettings): Node
  /** Whether a note belongs at the end of the book. Those are counted apart from footnotes. */
  isEndnote?(note: Footnote | FootnoteDefinition | FootnoteReference): boolean
  /** The label of the endnote with this number, for `renumber`. Without it, endnotes keep their labels. */
  endnoteLabel?(number: number): string
}

/** Copies as little as it must to replace nodes. `replace` sees children first, and may return its argument. */
export function mapTree<Result extends Node | Node[]>(
  node: Node,
  replace: (node: Node, parent: Parent | undefined) => Result,
  parent?: Parent,
): Result {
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
  return replace(children ? withChildren(node, children) : node, parent)
}

/** What a type that is not standard becomes in a format that lacks it, if anything says so. */
export function loweredOwnType(node: Node, { extensions }: Pick<CommonSettings, 'extensions'>): Node[] | undefined {
  const owner = extensions.findLast(({ lower }) => lower && Object.hasOwn(lower, node.type))
  const schema = schemaOf(node.type)
  const lower = (owner?.lower?.[node.type] as NodeSchema['lower']) ?? schema?.lower
  if (lower) return [lower(node)].flat()
  if (!schema) return undefined
  const content: Node[] = 'value' in node ? [{ type: 'text', value: String(node.value) }] : [...childrenOf(node)]
  const needsParagraph = !schema.fits.includes('phrasing') && (schema.holds ?? 'phrasing') === 'phrasing'
  return needsParagraph && content.length > 0 ? [withChildren({ type: 'paragraph', children: [] }, content)] : content
}

/** The tree with only standard types in it, and those that `isKept`. One that can be neither is an error. */
export function lowerOwnTypes(
  tree: Node,
  settings: Pick<CommonSettings, 'extensions' | 'file'>,
  isKept: (node: Node) => boolean,
): Node {
  const lowerAll = (part: Node, depth: number): Node | Node[] =>
    mapTree(part, (node) => {
      if (isStandardType(node.type) || isKept(node)) return node
      // A type may lower to another that has to be lowered, but not for ever.
      const lowered = depth < MAX_LOWERINGS && loweredOwnType(node, settings)
      if (lowered) return lowered.flatMap((each) => lowerAll(each, depth + 1))
      throw nodeError(`The node type "${node.type}" is unknown and has no handler`, tree, node, settings.file)
    })
  const lowered = [lowerAll(tree, 0)].flat()
  return lowered.length === 1 ? lowered[0] : withChildren({ type: 'root', children: [] }, lowered)
}

const MAX_LOWERINGS = 8

/** The tree as a format needs it that has none of these extensions. */
export function withoutExtensions(tree: Node, settings: CommonSettings, extensions = settings.extensions): Node {
  let lowered = tree
  for (const extension of extensions) {
    if (!extension.lowerTree) continue
    survey(lowered, settings)
    lowered = extension.lowerTree(lowered, settings.within ?? tree, settings)
  }
  return lowered
}
