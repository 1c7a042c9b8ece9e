import { readMarkdown } from '@treemark/markdown'
import type { Node } from '@treemark/tree'
import type { Root } from 'mdast'
import { writeMarkdown } from '#lazy/markdown-writer'
import { writeOnto } from '#lazy/onto'
import { resolveOptions } from '../options/resolve.ts'
import type { Options } from '../options/table.ts'
import type { Patchable } from './onto.ts'

/** Reads Markdown into an mdast tree with positions. Any text is valid, so only a limit or a hook can throw. */
export const fromMarkdown = (text: string, options?: Options): Root => readMarkdown(text, resolveOptions(options))

/** Writes a tree, or any node of one, as Markdown. With `source`, all that was not changed is copied from it. */
export function toMarkdown(tree: Node, options?: Options): string {
  const settings = resolveOptions(options)
  return options?.onto === undefined ? writeMarkdown(tree, settings) : writeOnto(tree, options, MARKDOWN)
}

/** A file that is written onto may have front matter, though the dialect knows none. */
const withFrontMatter = (options: Options = {}): Options => ({
  ...options,
  parseFileMetadata: options.parseFileMetadata ?? 'yaml_or_toml',
})

export const MARKDOWN: Patchable = {
  read: (text, options) => fromMarkdown(text, withFrontMatter(options)),
  write: toMarkdown,
  patch: (tree, source, options) => toMarkdown(tree, { ...withFrontMatter(options), source, exactText: true }),
}
