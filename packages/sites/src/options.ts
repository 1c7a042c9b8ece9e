import { keysOf } from '@treemark/text'
import { choice, flag, type ValuesOf } from '@treemark/tree'

export const SITE_OPTIONS = {
  useMdx: flag(false),
  useHtmlComments: flag(false),
  useDirectives: flag(false),
  useDirectiveTitles: flag(false),
  useContainers: flag(false),
  useAdmonitions: flag(false),
  useTabs: flag(false),
  useCallouts: flag(false),
  useLiquid: flag(false),
  useShortcodes: flag(false),
  useInterpolation: flag(false),
  useVueTags: flag(false),
  useSnippets: flag(false),
  useAutodoc: flag(false),
  useCodeImports: flag(false),
  useTocMarker: flag(false),
  useAttributeLists: choice(['none', 'colon', 'bare', 'blocks']),
  useIcons: flag(false),
  useKeys: flag(false),
  useWikiLinks: flag(false),
  useHashtags: flag(false),
  useBlockIds: flag(false),
  usePercentComments: flag(false),
  useHighlights: flag(false),
  useJsonFrontMatter: flag(false),
}

export type SiteValues = ValuesOf<typeof SITE_OPTIONS>

const NAMES = keysOf(SITE_OPTIONS)

export const hasSiteSyntax = (values: SiteValues): boolean =>
  NAMES.some((name) => values[name] !== SITE_OPTIONS[name].default)

const PLAIN = { useDefinitionLists: false, useAbbreviations: false, useAttributes: 'none', mathDelimiters: [] } as const
const DOLLARS = [
  ['$$', '$$'],
  ['$', '$'],
] as const

const mdx = { ...PLAIN, useMdx: true, useIndentedCode: false, useRawHtml: false, useAngleAutolinks: false } as const

/** Where each kind of site departs from the default mode. */
export const SITE_MODES = {
  mdx,
  docusaurus: {
    ...mdx,
    useHtmlComments: true,
    useDirectives: true,
    useDirectiveTitles: true,
    useAttributes: 'heading_ids',
    mathDelimiters: DOLLARS,
  },
  mkdocs: {
    useAdmonitions: true,
    useTabs: true,
    useSnippets: true,
    useAutodoc: true,
    useTocMarker: true,
    useAttributeLists: 'colon',
    useIcons: true,
    useKeys: true,
    definitionTermsOptional: true,
    useMarkdownInHtml: true,
    markdownAttributeValueOptional: true,
    mathDelimiters: [...DOLLARS, ['\\[', '\\]'], ['\\(', '\\)']],
  },
  hugo: { useShortcodes: true, useJsonFrontMatter: true, useAttributeLists: 'blocks', useAbbreviations: false },
  jekyll: { useLiquid: true, useAttributeLists: 'colon', useMarkdownInHtml: true },
  vitepress: {
    ...PLAIN,
    useContainers: true,
    useInterpolation: true,
    useVueTags: true,
    useCodeImports: true,
    useTocMarker: true,
    useAttributeLists: 'bare',
    mathDelimiters: [DOLLARS[0]],
  },
  obsidian: {
    ...PLAIN,
    useWikiLinks: true,
    useCallouts: true,
    useHashtags: true,
    useBlockIds: true,
    usePercentComments: true,
    useHighlights: true,
    useInlineNotes: true,
    mathDelimiters: DOLLARS,
  },
} as const
