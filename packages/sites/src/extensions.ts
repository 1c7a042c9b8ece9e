import { attributeLists, bareAttributeLists, blockAttributeLists } from './attribute-lists.ts'
import { callouts } from './containers/callouts.ts'
import { containers } from './containers/colons.ts'
import { directives, titledAdmonitions } from './containers/directives.ts'
import { admonitions, tabs } from './containers/mkdocs.ts'
import { jsonFrontMatter } from './json-front-matter.ts'
import { htmlComments, mdx } from './mdx/index.ts'
import { icons, keys } from './mkdocs-inlines.ts'
import { blockIds, comments, hashtags, highlights } from './obsidian/inlines.ts'
import { wikiLinks } from './obsidian/wiki-links.ts'
import type { SiteValues } from './options.ts'
import type { SiteExtension } from './scan/syntax.ts'
import { liquid } from './templates/liquid.ts'
import { autodoc, codeImports, snippets, tocMarker } from './templates/macros.ts'
import { shortcodes } from './templates/shortcodes.ts'
import { interpolation, vueTags } from './templates/vue.ts'

/** The extensions that the options turn on, in the order in which they get a character. */
export function siteExtensions(values: SiteValues): SiteExtension[] {
  const candidates = [
    values.useJsonFrontMatter && jsonFrontMatter,
    values.useLiquid && liquid,
    values.useShortcodes && shortcodes,
    values.useInterpolation && interpolation,
    values.useHtmlComments && htmlComments,
    values.useCodeImports && codeImports,
    values.useMdx && mdx,
    values.useVueTags && vueTags,
    values.useSnippets && snippets,
    values.useAutodoc && autodoc,
    values.useTocMarker && tocMarker,
    values.useTabs && tabs,
    values.useAdmonitions && admonitions,
    values.useCallouts && callouts,
    values.useDirectives && directives,
    values.useDirectiveTitles && titledAdmonitions,
    values.useContainers && containers,
    values.useAttributeLists === 'colon' && attributeLists,
    values.useAttributeLists === 'bare' && bareAttributeLists,
    values.useAttributeLists === 'blocks' && blockAttributeLists,
    values.useIcons && icons,
    values.useKeys && keys,
    values.useWikiLinks && wikiLinks,
    values.useHashtags && hashtags,
    values.useBlockIds && blockIds,
    values.usePercentComments && comments,
    values.useHighlights && highlights,
  ]
  return candidates.filter((extension) => extension !== false)
}
