import { COMMON_OPTIONS, checkOption, type FoldHandlers, foldTree, type Node } from '@treemark/tree'
import type { Root } from 'mdast'
import { resolveOptions } from '../options/resolve.ts'
import type { Options } from '../options/table.ts'

/** Handlers that have one for the top node, so that one result is left. */
export type FoldingAll<Result, Top extends Node> = FoldHandlers<Result> & Record<Top['type'], unknown>
/** Handlers that have none for the top node, so that its children's results are left. */
export type FoldingParts<Result, Top extends Node> = FoldHandlers<Result> & Partial<Record<Top['type'], undefined>>

/**
 * Builds any value from the leaves up. A parent with no handler passes on the results of its children, and a leaf with
 * none gives nothing. A reference with no handler of its own goes to `link` or `image`.
 */
export function fold<Result, Top extends Node = Root>(
  tree: Top,
  handlers: FoldingAll<Result, Top>,
  options?: Options,
): Result
export function fold<Result, Top extends Node = Root>(
  tree: Top,
  handlers: FoldingParts<Result, Top>,
  options?: Options,
): Result[]
export function fold<Result>(tree: Node, handlers: FoldHandlers<Result>, options?: Options): Result | Result[]
export function fold<Result>(tree: Node, handlers: FoldHandlers<Result>, options?: Options): Result | Result[] {
  checkOption('handlers', COMMON_OPTIONS.handlers, handlers)
  return foldTree(tree, handlers, resolveOptions(options))
}
