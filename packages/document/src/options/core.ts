// The options of `treemark/core`. Nothing here may import the tables of other formats or dialects.

import { HTML_OPTIONS } from '@treemark/html'
import { gfmExtensions, MARKDOWN_READ_OPTIONS, MARKDOWN_WRITE_OPTIONS } from '@treemark/markdown'
import { keysOf, TreemarkError } from '@treemark/text'
import { COMMON_OPTIONS, choice, defaultsOf, type OptionSpec } from '@treemark/tree'
import { changesIn } from './changes.ts'
import { CORE_MODES } from './core-modes.ts'
import type { Options } from './table.ts'

const TABLE = { ...COMMON_OPTIONS, ...MARKDOWN_READ_OPTIONS, ...MARKDOWN_WRITE_OPTIONS, ...HTML_OPTIONS }

/** Each is obeyed by code that this entry has in any case. */
const NAMES = [
  ...(['file', 'limits', 'rawHtml', 'onMessage', 'handlers', 'extensions', 'within'] as const),
  ...([
    'useIndentedCode',
    'useRawHtml',
    'useTableBlocks',
    'useFootnotes',
    'useExtendedAutolinks',
    'allowTaskListMarkers',
  ] as const),
  ...(['inlineDelimiters', 'scope', 'resolveLinkRef', 'onNode'] as const),
  ...([
    'source',
    'preserve',
    'bullet',
    'bulletOther',
    'bulletOrdered',
    'listItemIndent',
    'numbering',
    'emphasis',
    'strong',
  ] as const),
  ...([
    'fence',
    'fences',
    'closeAtx',
    'quote',
    'resourceLink',
    'tightDefinitions',
    'headingStyle',
    'rule',
    'tableStyle',
    'lineEnding',
  ] as const),
  ...(['disallowedHtmlTags', 'alerts', 'headingIds', 'baseUrl'] as const),
]

const MODES = { ...CORE_MODES, gfm: CORE_MODES.github, cmark: CORE_MODES.commonmark }

export type CoreOptions = Pick<Options, (typeof NAMES)[number]> & {
  /**
   * The Markdown dialect.
   * @default "github"
   */
  mode?: keyof typeof MODES | undefined
}

const OPTIONS = new Map<string, OptionSpec>([
  ['mode', choice(keysOf(MODES), '')],
  ...NAMES.map((name) => [name, TABLE[name]] as const),
])

export const lacking = (what: string): string => `treemark/core lacks ${what}. Import from "treemark" for that.`

const presetOf = (mode: keyof typeof CORE_MODES) => ({
  ...defaultsOf(TABLE),
  ...CORE_MODES[mode],
  mode,
  builtIns: gfmExtensions,
})
const PRESETS = { github: presetOf('github'), commonmark: presetOf('commonmark') }

export function resolveCoreOptions(options: CoreOptions = {}): (typeof PRESETS)['github'] {
  const mode = options?.mode ?? 'github'
  if (!Object.hasOwn(MODES, mode)) throw new TreemarkError('option', lacking(`the mode "${mode}"`))
  const changes = changesIn(options, OPTIONS, lacking('it'))
  const preset = PRESETS[mode === 'commonmark' || mode === 'cmark' ? 'commonmark' : 'github']
  return changes ? { ...preset, ...changes } : preset
}
