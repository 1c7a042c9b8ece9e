import { MARKDOWN_MODES } from '@treemark/markdown'

const GITHUB_TAG_FILTER = ['title', 'textarea', 'style', 'xmp', 'iframe', 'noembed', 'noframes', 'script', 'plaintext']
export const SHORT_ROWS = { tableBlocksHaveCellsForMissingData: false }

/** The modes that every entry has. */
export const CORE_MODES = {
  commonmark: { ...MARKDOWN_MODES.commonmark, ...SHORT_ROWS },
  github: { ...MARKDOWN_MODES.github, disallowedHtmlTags: GITHUB_TAG_FILTER },
} as const
