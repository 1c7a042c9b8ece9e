import { type Handlers, type Node, renderTree } from '@treemark/tree'
import { resolveOptions } from '../options/resolve.ts'
import type { Options } from '../options/table.ts'

/** Writes a tree through the caller's handlers. With no handler a parent gives its children and a literal its value. */
export const render = (tree: Node, handlers: Handlers, options?: Options): string =>
  renderTree(tree, resolveOptions({ ...options, handlers }))
