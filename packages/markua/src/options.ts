import { MARKDOWN_MODES, STARS_AND_UNDERSCORES } from '@treemark/markdown'
import { flag } from '@treemark/tree'

export const MARKUA_OPTIONS = { useMarkua: flag(false) }

export const MARKUA_MODE = {
  ...MARKDOWN_MODES.github,
  useMarkua: true,
  useDefinitionLists: true,
  useSubscript: true,
  useSuperscript: true,
  inlineDelimiters: { ...STARS_AND_UNDERSCORES, '~~': 'del' },
  rawHtml: 'remove',
} as const
