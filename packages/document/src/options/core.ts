// The options of `treemark/core`. Nothing here may import the tables of other formats or dialects.

import { HTML_OPTIONS, type HtmlSettings } from '@treemark/html'
import { gfmExtensions, MARKDOWN_READ_OPTIONS, MARKDOWN_WRITE_OPTIONS, type MarkdownSettings } from '@treemark/markdown'
import { keysOf, lackedByCore, TreemarkError } from '@treemark/text'
import { COMMON_OPTIONS, checkOption, choice, defaultsOf, type OptionSpec, option, type ValuesOf } from '@treemark/tree'
import { changesIn } from './changes.ts'
import { CORE_MODES } from './core-modes.ts'
import { FEATURE, type Feature } from './feature.ts'
import type { Options } from './table.ts'

const TABLE = { ...COMMON_OPTIONS, ...MARKDOWN_READ_OPTIONS, ...MARKDOWN_WRITE_OPTIONS }

/** Each is obeyed by code that this entry has in any case. */
const NAMES = [
  'file',
  'limits',
  'rawHtml',
  'onMessage',
  'handlers',
  'extensions',
  'within',
  'useIndentedCode',
  'useRawHtml',
  'useTableBlocks',
  'useFootnotes',
  'useExtendedAutolinks',
  'allowTaskListMarkers',
  'inlineDelimiters',
  'scope',
  'resolveLinkRef',
  'onNode',
  'source',
  'preserve',
  'bullet',
  'bulletOther',
  'bulletOrdered',
  'listItemIndent',
  'numbering',
  'emphasis',
  'strong',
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
] as const

const HTML_NAMES = [
  'disallowedHtmlTags',
  'alerts',
  'footnoteLabel',
  'footnoteBackLabel',
  'footnoteIdPrefix',
  'externalLinkTarget',
  'externalLinkRel',
  'sourceLines',
] as const

type CoreSettings = ValuesOf<typeof TABLE> & Pick<MarkdownSettings, 'mode' | 'builtIns'>

const builtIns: CoreSettings['builtIns'] = (settings, allows) => [
  ...settings.extensions.flatMap((each: Feature) => each[FEATURE]?.syntax?.(settings, allows) ?? []),
  ...gfmExtensions(settings, allows),
]

const presetOf = (mode: keyof typeof CORE_MODES): CoreSettings => ({
  ...defaultsOf(TABLE),
  ...CORE_MODES[mode],
  mode,
  builtIns,
})
const [github, commonmark] = [presetOf('github'), presetOf('commonmark')]
const MODES = { commonmark, github, gfm: github, cmark: commonmark }

/** The options that `treemark/core` has. Any other throws. */
export type CoreOptions = Pick<Options, (typeof NAMES | typeof HTML_NAMES)[number]> & {
  /**
   * The Markdown dialect.
   * @default "github"
   */
  mode?: keyof typeof MODES | undefined
}

const OPTIONS = new Map<string, OptionSpec>([
  ['mode', choice(keysOf(MODES))],
  ...NAMES.map((name) => [name, TABLE[name]] as const),
  // Only `toHtml` looks at these, so a bundle that lacks it needs no table of them.
  ...HTML_NAMES.map((name) => [name, option('code', undefined)] as const),
])

export function resolveCoreOptions(options: CoreOptions = {}): CoreSettings {
  const mode = options?.mode ?? 'github'
  if (!Object.hasOwn(MODES, mode)) throw new TreemarkError('option', lackedByCore(`the mode "${mode}"`))
  const changes = changesIn(options, OPTIONS, lackedByCore('it'))
  return changes ? { ...MODES[mode], ...changes } : MODES[mode]
}

const HTML_DEFAULTS = /* @__PURE__ */ defaultsOf(HTML_OPTIONS)

export function resolveCoreHtmlOptions(options: CoreOptions = {}): HtmlSettings {
  const settings = resolveCoreOptions(options)
  for (const name of HTML_NAMES) if (options[name] !== undefined) checkOption(name, HTML_OPTIONS[name], options[name])
  return { ...HTML_DEFAULTS, ...settings }
}
