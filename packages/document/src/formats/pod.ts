import type { MarkdownHelp } from '@treemark/pod'
import { type Node, withoutExtensions } from '@treemark/tree'
import type { Root } from 'mdast'
import { usualMarkdown, writeOnto } from '#lazy/onto'
import { patchPod, readPod, writePod } from '#lazy/pod'
import { MODES } from '../options/modes.ts'
import { resolveOptions } from '../options/resolve.ts'
import type { Options } from '../options/table.ts'
import { fromMarkdown, MARKDOWN, toMarkdown } from './markdown.ts'
import type { Patchable } from './onto.ts'

/** The tables that stand in POD files build on CommonMark, and must read the same in every release. */
const GRID_DIALECT: Options = {
  useOriginalSyntax: false,
  useExtendedAutolinks: true,
  usePhoneAutolinks: false,
  allowSpacesInLinks: 'none',
  scriptsAllowSpaces: true,
}

const markdownFor = (options: Options | undefined): MarkdownHelp => ({
  hasMode: options?.mode !== undefined,
  isMode: (name) => Object.hasOwn(MODES, name),
  read: (text, own) =>
    fromMarkdown(text, 'mode' in own ? { ...GRID_DIALECT, ...own } : { ...options, parseFileMetadata: 'none', ...own }),
  rewrite: (tree, source) => toMarkdown(tree, { ...options, parseFileMetadata: 'none', source }),
  writeGrid: (table, own) => toMarkdown(table, { ...GRID_DIALECT, ...own, tableStyle: 'padded' }),
})

/** Reads the POD in a `.pod` file, or in Perl source. */
export const fromPod = (text: string, options?: Options): Root =>
  readPod(text, resolveOptions(options), markdownFor(options))

/** Writes a tree, or any node of one, as a whole POD document. */
export function toPod(tree: Node, options?: Options): string {
  const settings = resolveOptions(options)
  if (options?.onto !== undefined)
    return writeOnto(tree, options, POD, settings.format === 'markdown' ? usualMarkdown(MARKDOWN) : undefined)
  return writePod(withoutExtensions(tree, settings), settings, markdownFor(options))
}

/** The file that a tree was read from, changed only where the tree was. */
export function toPodSource(tree: Root, source: string, options?: Options): string {
  const settings = resolveOptions(options)
  const lowered = withoutExtensions(tree, settings)
  return patchPod(lowered.type === 'root' ? lowered : tree, source, settings, markdownFor(options))
}

export const POD: Patchable = { read: fromPod, write: toPod, patch: toPodSource }
