import { MARKDOWN_MODES } from '@treemark/markdown'
import { MARKUA_MODE } from '@treemark/markua'
import { SITE_MODES } from '@treemark/sites'
import { keysOf } from '@treemark/text'

export type Mode = keyof typeof MODES

/** `auto` is settled where files are read. Text that has no file is in the default mode. */
export const MODE_ALIASES = {
  cmark: 'commonmark',
  gfm: 'github',
  strict: 'markdown',
  extra: 'extended',
  auto: 'default',
} as const

const GITHUB_TAG_FILTER = ['title', 'textarea', 'style', 'xmp', 'iframe', 'noembed', 'noframes', 'script', 'plaintext']
const SHORT_ROWS = { tableBlocksHaveCellsForMissingData: false }

/** Where each mode departs from the defaults: how its dialect is read, and the HTML that its own tools write. */
export const MODES = {
  default: MARKDOWN_MODES.default,
  commonmark: { ...MARKDOWN_MODES.commonmark, ...SHORT_ROWS },
  github: { ...MARKDOWN_MODES.github, disallowedHtmlTags: GITHUB_TAG_FILTER },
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
