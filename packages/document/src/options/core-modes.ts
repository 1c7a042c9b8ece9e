import { COMMONMARK_MODE, GITHUB_MODE } from '@treemark/markdown'

const GITHUB_TAG_FILTER = ['title', 'textarea', 'style', 'xmp', 'iframe', 'noembed', 'noframes', 'script', 'plaintext']
export const SHORT_ROWS = { tableBlocksHaveCellsForMissingData: false }

/** The modes that every entry has. */
export const CORE_MODES = {
  commonmark: { ...COMMONMARK_MODE, ...SHORT_ROWS },
  github: { ...GITHUB_MODE, disallowedHtmlTags: GITHUB_TAG_FILTER },
} as const
