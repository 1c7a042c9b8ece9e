import { readMarkdown } from '@treemark/markdown'
import type { Node } from '@treemark/tree'
import type { Root } from 'mdast'
import { writeMarkdown } from '#lazy/markdown-writer'
import { resolveOptions } from '../options/resolve.ts'
import type { Options } from '../options/table.ts'

/** Reads Markdown into an mdast tree with positions. Any text is valid, so only a limit or a hook can throw. */
export const fromMarkdown = (text: string, options?: Options): Root => readMarkdown(text, resolveOptions(options))

/** Writes a tree, or any node of one, as Markdown. With `source`, all that was not changed is copied from it. */
export const toMarkdown = (tree: Node, options?: Options): string => writeMarkdown(tree, resolveOptions(options))
