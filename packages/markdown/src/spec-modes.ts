// The modes that keep to CommonMark's rules. They stand apart from the rest, which `treemark/core` does without.
import type { MarkdownValues } from './options.ts'

export const STARS_AND_UNDERSCORES = { '*': 'em', _: 'em', '**': 'strong', __: 'strong' }

export const GITHUB_MODE: Partial<MarkdownValues> = {
  parseFileMetadata: 'none',
  yamlFileMetadataAllowsEmptyLines: false,
  useDefinitionLists: false,
  useAbbreviations: false,
  useAttributes: 'none',
  mathDelimiters: [],
}

export const PMARKDOWN_MODE: Partial<MarkdownValues> = {
  ...GITHUB_MODE,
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

export const COMMONMARK_MODE: Partial<MarkdownValues> = {
  ...PMARKDOWN_MODE,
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
