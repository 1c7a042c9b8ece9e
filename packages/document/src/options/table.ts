import { HTML_OPTIONS, type HtmlExtension, type HtmlSettings } from '@treemark/html'
import {
  MARKDOWN_READ_OPTIONS,
  MARKDOWN_WRITE_OPTIONS,
  type MarkdownExtension,
  type MarkdownSettings,
} from '@treemark/markdown'
import { MARKUA_OPTIONS } from '@treemark/markua'
import { POD_OPTIONS } from '@treemark/pod'
import { PROLETEXT_OPTIONS } from '@treemark/proletext'
import { SITE_OPTIONS } from '@treemark/sites'
import {
  type AsyncHandlers,
  COMMON_OPTIONS,
  choice,
  defaultsOf,
  expecting,
  type Limits,
  type OptionSpec,
  option,
  type ValuesOf,
} from '@treemark/tree'
import type { Options } from './documented.ts'
import { MODE_NAMES, type Mode } from './modes.ts'

const DOCUMENT_OPTIONS = {
  format: choice(['markdown', 'html', 'pod', 'proletext', 'json']),
  mode: choice(MODE_NAMES),
  onto: option<string | undefined>(
    'code',
    undefined,
    expecting('a string', (value) => typeof value === 'string'),
  ),
}

/** The option table by topic. Validation, the command line and the reference page all come from it. */
export const OPTION_GROUPS = {
  General: { ...DOCUMENT_OPTIONS, ...COMMON_OPTIONS },
  'Reading Markdown': { ...MARKDOWN_READ_OPTIONS, ...MARKUA_OPTIONS },
  'Documentation sites': SITE_OPTIONS,
  'Writing Markdown': MARKDOWN_WRITE_OPTIONS,
  HTML: HTML_OPTIONS,
  POD: POD_OPTIONS,
  ProleText: PROLETEXT_OPTIONS,
}

const TABLE = {
  ...OPTION_GROUPS.General,
  ...OPTION_GROUPS['Reading Markdown'],
  ...SITE_OPTIONS,
  ...MARKDOWN_WRITE_OPTIONS,
  ...HTML_OPTIONS,
  ...POD_OPTIONS,
  ...PROLETEXT_OPTIONS,
}

export const OPTIONS: ReadonlyMap<string, OptionSpec> = new Map(Object.entries<OptionSpec>(TABLE))

/** Syntax and node types that are added to Markdown: how they read, and how each format writes them. */
export interface Extension extends MarkdownExtension, HtmlExtension {}

type Values = Omit<ValuesOf<typeof TABLE>, 'extensions'> & { readonly extensions: readonly Extension[] }

/** Every option with its value. Each reader and writer looks at its own. */
export type Settings = Values &
  Pick<MarkdownSettings, 'builtIns' | 'dialectRules' | 'lowerings'> &
  Pick<HtmlSettings, 'idsOf'> & { readonly mode: Mode }

/** What a caller may give for each option. */
export type Given = { [Name in keyof Values]: (Name extends 'limits' ? Partial<Limits> : Values[Name]) | undefined }

export type { Options }

/** The options of `toAsync`, whose handlers may return promises. */
export type AsyncOptions = Omit<Options, 'handlers'> & { handlers?: AsyncHandlers | undefined }

export const DEFAULTS: Values = defaultsOf(TABLE)
