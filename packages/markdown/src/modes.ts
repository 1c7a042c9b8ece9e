import type { MarkdownValues } from './options.ts'

type Values = Partial<MarkdownValues>

export const STARS_AND_UNDERSCORES = { '*': 'em', _: 'em', '**': 'strong', __: 'strong' }

const github: Values = {
  parseFileMetadata: 'none',
  yamlFileMetadataAllowsEmptyLines: false,
  useDefinitionLists: false,
  useAbbreviations: false,
  useAttributes: 'none',
  mathDelimiters: [],
}

const pmarkdown: Values = {
  ...github,
  parseFileMetadata: 'yaml',
  yamlFileMetadataMustBeValid: true,
  useSetextHeadings: false,
  useDirectiveBlocks: true,
  useFootnotes: false,
  fencedCodeBlocksMustBeClosed: true,
  tableBlocksCanInterruptParagraph: false,
  tableBlocksPipesRequirements: 'strict',
  inlineDelimiters: { ...STARS_AND_UNDERSCORES, '~': 's', '~~': 'del' },
  inlineDelimitersMaxRunLength: {},
  twoSpacesHardLineBreaks: false,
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

const gruber: Values = {
  useOriginalSyntax: true,
  fencedCodeBlocksMustBeClosed: true,
  multiLinesSetextHeadings: 'single_line',
  listsCanInterruptParagraph: 'within_list',
  codeBlocksConvertTabsToSpaces: true,
  useExtendedAutolinks: false,
  allowSpacesInLinks: 'reference',
  preserveWhiteLines: false,
}

/** Where each mode departs from the defaults in the option table. */
export const MARKDOWN_MODES = {
  default: {},
  commonmark,
  github,
  markdown: {
    ...commonmark,
    ...gruber,
    useFencedCodeBlocks: false,
    numberedListsKeepStart: false,
    forceFinalNewLine: true,
  },
  extended: {
    ...gruber,
    parseFileMetadata: 'yaml',
    yamlFileMetadataMustBeValid: true,
    allowTaskListMarkers: 'always',
    usePhoneAutolinks: true,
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
    scriptsAllowSpaces: false,
    inlineDelimiters: { ...STARS_AND_UNDERSCORES, '~~': 'del' },
    mathDelimiters: [
      ['$$', '$$'],
      ['$', '$'],
      ['\\[', '\\]'],
      ['\\(', '\\)'],
    ],
  },
  pmarkdown,
} satisfies Record<string, Values>
