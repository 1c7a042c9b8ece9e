import { type Node, withoutExtensions } from '@treemark/tree'
import type { Root as HastRoot } from 'hast'
import type { Root } from 'mdast'
import { readHtml } from '#lazy/html-reader'
import { writeHast, writeHtml } from '#lazy/html-writer'
import { resolveOptions } from '../options/resolve.ts'
import type { Options } from '../options/table.ts'

/** Reads a whole page or a fragment. Broken HTML is read as a browser reads it. */
export const fromHtml = (text: string, options?: Options): Root => readHtml(text, resolveOptions(options))

/** Writes a tree, or a part of one, as HTML. */
export function toHtml(tree: Node, options?: Options): string {
  const settings = resolveOptions(options)
  return writeHtml(withoutExtensions(tree, settings), settings)
}

/** The same document as `toHtml` writes, as a hast tree. Raw HTML is in `raw` nodes, unless it is sanitized. */
export function toHast(tree: Node, options?: Options): HastRoot {
  const settings = resolveOptions(options)
  return writeHast(withoutExtensions(tree, settings), settings)
}
