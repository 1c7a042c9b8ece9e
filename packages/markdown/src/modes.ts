import type { MarkdownValues } from './options.ts'
import { COMMONMARK_MODE, GITHUB_MODE, PMARKDOWN_MODE, STARS_AND_UNDERSCORES } from './spec-modes.ts'

type Values = Partial<MarkdownValues>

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
  commonmark: COMMONMARK_MODE,
  github: GITHUB_MODE,
  markdown: {
    ...COMMONMARK_MODE,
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
  pmarkdown: PMARKDOWN_MODE,
} satisfies Record<string, Values>
