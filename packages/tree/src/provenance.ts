// A position counts in the text of the node's own document. A node that came from other Markdown, because a caller typed
// it or took it from another document, is listed here instead, so that it can still be written as it was typed.
import type { Root } from 'mdast'
import type { Node } from './nodes.ts'

/** Markdown that nodes were read from. */
export interface Source {
  readonly text: string
  readonly mode: string
  /** The text as a tree that nobody has changed. */
  tree(): Root
}

export interface Provenance {
  readonly source: Source
  readonly start: number
  readonly end: number
}

const provenances = new WeakMap<Node, Provenance>()
let isInUse = false

export const provenanceOf = (node: Node): Provenance | undefined => (isInUse ? provenances.get(node) : undefined)

/** A source that is read again only if someone asks. */
export function sourceOf(text: string, mode: string, read: () => Root): Source {
  let tree: Root | undefined
  return { text, mode, tree: () => (tree ??= read()) }
}

/** Notes that a node's position counts in `source`, unless the node came from somewhere else before that. */
export function noteProvenance(node: Node, source: Source): void {
  const { start: { offset: start } = {}, end: { offset: end } = {} } = node.position ?? {}
  if (start === undefined || end === undefined || provenances.has(node)) return
  isInUse = true
  provenances.set(node, { source, start, end })
}

/** Lets a copy be written as the original would be. */
export function inheritProvenance<Copy extends Node>(original: Node, copy: Copy): Copy {
  const provenance = provenanceOf(original)
  if (provenance) provenances.set(copy, provenance)
  return copy
}

/** Whether any node of a tree has a provenance. */
export const hasProvenance = (tree: Node): boolean =>
  isInUse && (provenances.has(tree) || ('children' in tree && tree.children.some(hasProvenance)))
