// CommonMark and GFM through the same reader and writers as everywhere, but with none of what only other dialects need.

import { readMarkdown } from '@treemark/markdown'
import { lackedByCore, TreemarkError } from '@treemark/text'
import { type Node, withoutExtensions } from '@treemark/tree'
import type { Root } from 'mdast'
import { writeHtmlDirectly } from '#lazy/html-writer'
import { writeStrictMarkdown } from '#lazy/markdown-writer'
import { type CoreOptions, resolveCoreHtmlOptions, resolveCoreOptions } from '../options/core.ts'

/** Reads GFM, or CommonMark, into an mdast tree with positions. */
export const fromMarkdown = (text: string, options?: CoreOptions): Root =>
  readMarkdown(text, resolveCoreOptions(options))

/** Writes a tree as Markdown. With `source`, all that was not changed is copied from it. */
export const toMarkdown = (tree: Node, options?: CoreOptions): string =>
  writeStrictMarkdown(tree, resolveCoreOptions(options))

/** Writes a tree, or a part of one, as HTML. Raw HTML passes through, and nothing is sanitized. */
export function toHtml(tree: Node, options?: CoreOptions): string {
  const settings = resolveCoreHtmlOptions(options)
  const html = writeHtmlDirectly(withoutExtensions(tree, settings), settings)
  if (html !== undefined) return html
  throw new TreemarkError('option', lackedByCore('the writer for nodes with data.hName, hProperties or hChildren'))
}
