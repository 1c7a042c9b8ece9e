import type { NodeType } from '@treemark/tree'
import { directives, formattingCodes, htmlElements, richTables } from '#lazy/dialects'
import type { MarkdownExtension } from '../extension.ts'
import { readsFrontMatter, type Settings } from '../options.ts'
import { abbreviations } from './abbreviation/index.ts'
import { attributes, headingIds } from './attributes/index.ts'
import { definitionLists } from './definition-list.ts'
import { FRONT_MATTER_DATA, frontMatter } from './front-matter.ts'
import { gfmExtensions } from './gfm.ts'
import { inlineNotes } from './inline-note.ts'
import { math } from './math/index.ts'
import { tables } from './table/index.ts'

/** The extensions that the options turn on, in the order in which they get a character. */
export function builtInExtensions(
  settings: Settings,
  allows: (type: NodeType, group?: 'block') => boolean,
): MarkdownExtension[] {
  const readsMarkdownInHtml = settings.useMarkdownInHtml && allows('htmlContainer')
  const gfm = gfmExtensions(settings, allows)
  const candidates: Array<MarkdownExtension | false> = [
    readsFrontMatter(settings, 'yaml') && allows('yaml') && frontMatter('yaml', FRONT_MATTER_DATA),
    readsFrontMatter(settings, 'toml') && allows('toml') && frontMatter('toml', FRONT_MATTER_DATA),
    gfm.includes(tables) && (settings.useRichTables ? richTables() : tables),
    (readsMarkdownInHtml || settings.useOriginalSyntax) && allows('html', 'block') && htmlElements(readsMarkdownInHtml),
    (settings.perlCodes || settings.formattingCodes !== undefined) && allows('link') && formattingCodes(settings),
    settings.useDirectiveBlocks && allows('containerDirective') && directives(),
    settings.useDefinitionLists && allows('definitionList') && definitionLists,
    settings.useAbbreviations && allows('abbreviationDefinition') && abbreviations(allows('abbreviation')),
    settings.mathDelimiters.length > 0 && math(settings, allows),
    settings.useAttributes === 'heading_ids' && headingIds,
    settings.useAttributes === 'all' && attributes,
    settings.useInlineNotes && allows('footnote') && inlineNotes,
    ...gfm.filter((extension) => extension !== tables),
  ]
  return candidates.filter((extension) => extension !== false)
}
