import { type Node, withoutExtensions } from '@treemark/tree'
import type { Root } from 'mdast'
import { readProleText, writeProleText } from '#lazy/proletext'
import { resolveOptions } from '../options/resolve.ts'
import type { Options } from '../options/table.ts'

/** Reads ProleText. What stands before its header or after its trailer is plain text, and becomes a `code` node. */
export const fromProleText = (text: string, options?: Options): Root => readProleText(text, resolveOptions(options))

/** Writes a tree, or any node of one, as a ProleText document. */
export function toProleText(tree: Node, options?: Options): string {
  const settings = resolveOptions(options)
  return writeProleText(withoutExtensions(tree, settings), settings)
}
