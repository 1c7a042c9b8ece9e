import { keysOf } from '@treemark/text'
import { choice, flag, type ValuesOf } from '@treemark/tree'

export const SITE_OPTIONS = {
  useMdx: flag(false, 'Read `import`, `export`, JSX and `{expressions}`.'),
  useHtmlComments: flag(false, 'Read `<!-- comments -->` where other raw HTML is off.'),
  useDirectives: flag(false, "Read remark-directive's `:text`, `::leaf` and `:::container` directives."),
  useDirectiveTitles: flag(false, 'Also read `:::note Title`, and show such directives as admonitions.'),
  useContainers: flag(false, 'Read `::: tip Title` blocks.'),
  useAdmonitions: flag(false, 'Read `!!! note "Title"`, `???` and `???+`.'),
  useTabs: flag(false, 'Read `=== "Title"` tabs.'),
  useCallouts: flag(false, 'Read `> [!note] Title` as an admonition.'),
  useLiquid: flag(false, "Read Liquid's `{{ }}` and `{% %}`."),
  useShortcodes: flag(false, "Read Hugo's `{{< >}}` and `{{% %}}`."),
  useInterpolation: flag(false, "Read Vue's `{{ }}`."),
  useVueTags: flag(false, "Read tags with Vue's `@event` and `#slot` attributes as HTML."),
  useSnippets: flag(false, 'Read `--8<-- "file"`.'),
  useAutodoc: flag(false, "Read mkdocstrings' `::: name`."),
  useCodeImports: flag(false, 'Read `<<< file`.'),
  useTocMarker: flag(false, 'Read `[[toc]]` and `[TOC]`.'),
  useAttributeLists: choice(
    ['none', 'colon', 'bare', 'blocks'],
    'Read `{: .class}` and `{.class}`, and write new ones with a colon or bare. `blocks` is bare, and not on inline nodes.',
  ),
  useIcons: flag(false, 'Read `:material-check:` and `:smile:`.'),
  useKeys: flag(false, 'Read `++ctrl+c++`.'),
  useWikiLinks: flag(false, 'Read `[[page#heading|alias]]` and `![[embed]]`.'),
  useHashtags: flag(false, 'Read `#tags`.'),
  useBlockIds: flag(false, 'Read `^id` at the end of a block.'),
  usePercentComments: flag(false, 'Read `%%comments%%`.'),
  useHighlights: flag(false, 'Read `==highlights==`.'),
  useJsonFrontMatter: flag(false, 'Read a JSON object at the very start as front matter.'),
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
