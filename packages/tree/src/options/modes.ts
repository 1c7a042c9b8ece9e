import type { Settings } from './resolve.ts'

export type Mode = 'default' | 'commonmark' | 'github' | 'markdown' | 'extended' | 'pmarkdown' | 'markua'

export const MODE_ALIASES = { cmark: 'commonmark', gfm: 'github', strict: 'markdown', extra: 'extended' } as const

type Values = Partial<Settings>

const STARS_AND_UNDERSCORES = { '*': 'em', _: 'em', '**': 'strong', __: 'strong' }

const github: Values = {
  parseFileMetadata: 'none',
  yamlFileMetadataAllowsEmptyLines: false,
  useDefinitionLists: false,
  useAbbreviations: false,
  useAttributes: 'none',
  mathDelimiters: [],
  disallowedHtmlTags: ['title', 'textarea', 'style', 'xmp', 'iframe', 'noembed', 'noframes', 'script', 'plaintext'],
}

const pmarkdown: Values = {
  ...github,
  parseFileMetadata: 'yaml',
  useSetextHeadings: false,
  useDirectiveBlocks: true,
  useFootnotes: false,
  fencedCodeBlocksMustBeClosed: true,
  tableBlocksCanInterruptParagraph: false,
  tableBlocksPipesRequirements: 'strict',
  tableBlocksHaveCellsForMissingData: false,
  inlineDelimiters: { ...STARS_AND_UNDERSCORES, '~': 's', '~~': 'del' },
  inlineDelimitersMaxRunLength: {},
  twoSpacesHardLineBreaks: false,
  disallowedHtmlTags: [],
  defaultExtendedAutolinksScheme: 'https',
}

const commonmark: Values = {
  ...pmarkdown,
  parseFileMetadata: 'none',
  useTableBlocks: false,
  useSetextHeadings: true,
  useDirectiveBlocks: false,
  fencedCodeBlocksMustBeClosed: false,
  allowTaskListMarkers: 'never',
  useExtendedAutolinks: false,
  inlineDelimiters: STARS_AND_UNDERSCORES,
  twoSpacesHardLineBreaks: true,
}

/** Where each mode departs from the defaults in the option table. */
export const MODES: Readonly<Record<Mode, Values>> = {
  default: {},
  commonmark,
  github,
  markdown: {
    ...commonmark,
    useOriginalSyntax: true,
    useFencedCodeBlocks: false,
    fencedCodeBlocksMustBeClosed: true,
    listsCanInterruptParagraph: 'within_list',
    codeBlocksConvertTabsToSpaces: true,
    allowSpacesInLinks: 'reference',
    htmlEscapedCharacters: '&<',
    htmlEscapedCodeCharacters: '&<>',
    forceFinalNewLine: true,
    preserveWhiteLines: false,
  },
  extended: {
    parseFileMetadata: 'yaml',
    useRichTables: true,
    useDirectiveBlocks: true,
    useInlineNotes: true,
    abbreviationCaseSensitive: false,
    abbreviationColonOptional: true,
    useAttributes: 'all',
    useMarkdownInHtml: true,
    useInsertedText: true,
    useSubscript: true,
    useSuperscript: true,
    inlineDelimiters: { ...STARS_AND_UNDERSCORES, '~~': 'del' },
    mathDelimiters: [
      ['$$', '$$'],
      ['$', '$'],
      ['\\[', '\\]'],
      ['\\(', '\\)'],
    ],
    footnoteStyle: 'extra',
  },
  pmarkdown,
  markua: {
    ...github,
    useMarkua: true,
    useDefinitionLists: true,
    useSubscript: true,
    useSuperscript: true,
    inlineDelimiters: { ...STARS_AND_UNDERSCORES, '~~': 'del' },
    disallowedHtmlTags: [],
    rawHtml: 'remove',
  },
}
