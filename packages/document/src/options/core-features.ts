// The commonest of what `treemark/core` leaves out.
import { definitionListSyntax, directiveSyntax, frontMatterSyntax, mathSyntax } from '@treemark/markdown'
import { idsOf } from '@treemark/tree'
import { FEATURE, type Feature } from './feature.ts'
import type { Extension } from './table.ts'

const feature = (name: string, parts: Feature[typeof FEATURE]): Feature => ({ name, [FEATURE]: parts })

/** Reads and writes front matter: YAML between `---`, or TOML between `+++`. Its node holds the text, unparsed. */
export const frontMatter = (): Extension =>
  feature('frontMatter', {
    settings: {
      parseFileMetadata: 'yaml_or_toml',
      yamlFileMetadataAllowsEmptyLines: true,
      yamlFileMetadataMustBeValid: false,
    },
    syntax: (_, allows) => (['yaml', 'toml'] as const).flatMap((type) => (allows(type) ? frontMatterSyntax(type) : [])),
  })

/** Reads and writes math between `$$` or `$`. A dollar that may be a price stays text. */
export const math = (): Extension =>
  feature('math', {
    settings: {
      mathDelimiters: [
        ['$$', '$$'],
        ['$', '$'],
      ],
    },
    syntax: (settings, allows) => [mathSyntax(settings, allows)],
  })

/** Reads and writes `:::name[label]{attributes}` blocks. */
export const directives = (): Extension =>
  feature('directives', {
    settings: { useDirectiveBlocks: true },
    syntax: (_, allows) => (allows('containerDirective') ? [directiveSyntax()] : []),
  })

/** Reads and writes terms with `: description` below them. */
export const definitionLists = (): Extension =>
  feature('definitionLists', {
    settings: { useDefinitionLists: true },
    syntax: (_, allows) => (allows('definitionList') ? [definitionListSyntax] : []),
  })

/** Has `toHtml` give each heading GitHub's slug as its id. */
export const headingIds = (): Extension => feature('headingIds', { settings: { headingIds: true, idsOf } })
