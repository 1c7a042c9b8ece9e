import { MARKDOWN_MODES } from '@treemark/markdown'
import { MARKUA_MODE } from '@treemark/markua'
import { SITE_MODES } from '@treemark/sites'
import { keysOf } from '@treemark/text'
import { CORE_MODES, SHORT_ROWS } from './core-modes.ts'

/** A [dialect of Markdown](../docs/dialects.md): a named set of option values. */
export type Mode = keyof typeof MODES

/** `auto` is settled where files are read. Text that has no file is in the default mode. */
export const MODE_ALIASES = {
  cmark: 'commonmark',
  gfm: 'github',
  strict: 'markdown',
  extra: 'extended',
  auto: 'default',
} as const

/** Where each mode departs from the defaults: how its dialect is read, and the HTML that its own tools write. */
export const MODES = {
  default: MARKDOWN_MODES.default,
  ...CORE_MODES,
  markdown: {
    ...MARKDOWN_MODES.markdown,
    ...SHORT_ROWS,
    htmlEscapedCharacters: '&<',
    htmlEscapedCodeCharacters: '&<>',
  },
  extended: { ...MARKDOWN_MODES.extended, footnoteStyle: 'extra', keepMarkdownAttribute: false },
  pmarkdown: { ...MARKDOWN_MODES.pmarkdown, ...SHORT_ROWS },
  markua: MARKUA_MODE,
  ...SITE_MODES,
} as const

export const MODE_NAMES = [...keysOf(MODES), ...keysOf(MODE_ALIASES)]

export const isSiteMode = (mode: string | undefined): boolean => Object.hasOwn(SITE_MODES, mode ?? '')
