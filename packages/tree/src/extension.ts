import type { FootnoteDefinition, FootnoteReference, Root } from 'mdast'
import type { Footnote, Node, NodeOf, NodeType, Parent } from './nodes.ts'
import type { CommonSettings } from './options/common.ts'
import { type LoweringContext, withChildren } from './schema.ts'
import { survey } from './survey.ts'

/** Functions by node type that give simpler nodes. */
export type Lowerings = { [Type in NodeType]?: (node: NodeOf<Type>, context: LoweringContext) => Node | Node[] }

/** The part of an extension that every writer reads. */
export interface NodeExtension {
  /** For error messages. */
  name: string
  /** Turns each node type of the extension into standard nodes, for formats that do not know it. */
  lower?: Lowerings
  /** Rewrites a tree for a format or dialect that lacks the extension, where that takes a look at the whole `document`. */
  lowerTree?(tree: Node, document: Node, settings: CommonSettings): Node
  /** Rewrites a tree that comes from a format or dialect which lacks the extension. */
  raiseTree?(tree: Node, settings: CommonSettings): Node
  /**
   * Matches the tags on one line that are filled in before the Markdown is read. Their spaces, quotes and pipes end no
   * URL, attribute or cell. It needs the flag `g`, and a bound on its length.
   */
  templates?: RegExp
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

/** What has taken a tree's place, in a root if it is not one node. */
export function asOne(result: Node | Node[]): Node {
  const nodes = [result].flat()
  return nodes.length === 1 ? nodes[0] : withChildren({ type: 'root', children: [] }, nodes)
}

/** `mapTree` for a root, which stays one. */
export const mapBlocks = (root: Root, replace: (node: Node) => Node | Node[]): Root =>
  withChildren(
    root,
    root.children.flatMap((block) => mapTree(block, replace)),
  )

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

/** The tree as a dialect wants it that has these extensions, which its source lacked. */
export function withExtensions(tree: Node, settings: CommonSettings, extensions: readonly NodeExtension[]): Node {
  return extensions.reduce((raised, extension) => {
    if (extension.raiseTree) survey(raised, settings)
    return extension.raiseTree?.(raised, settings) ?? raised
  }, tree)
}

/** Gives a text of the same length, with a letter for each character of a template tag. */
export type Mask = (text: string) => string

export const maskFor =
  (extensions: readonly NodeExtension[]): Mask =>
  (text) =>
    extensions.reduce(
      (masked, { templates }) => (templates ? masked.replace(templates, (tag) => 'x'.repeat(tag.length)) : masked),
      text,
    )
