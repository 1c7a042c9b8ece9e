import type { NodeType, Settings } from '@treemark/tree'
import type { Extension } from '../extension.ts'
import { autolinks } from './autolink/index.ts'
import { footnotes } from './footnote.ts'
import { frontMatter } from './front-matter.ts'
import { markua } from './markua/index.ts'
import { tables } from './table/index.ts'
import { taskBoxes } from './task-box.ts'

/** The extensions that the options turn on, in the order in which they get a character. */
export function builtInExtensions(settings: Settings, allows: (type: NodeType) => boolean): Extension[] {
  const candidates: Array<Extension | false> = [
    ...(settings.useMarkua ? markua(settings) : []),
    settings.parseFileMetadata === 'yaml' && allows('yaml') && frontMatter,
    settings.useTableBlocks && allows('table') && tables,
    settings.allowTaskListMarkers !== 'never' && taskBoxes,
    settings.useFootnotes && (allows('footnoteDefinition') || allows('footnoteReference')) && footnotes(allows),
    settings.useExtendedAutolinks && allows('link') && autolinks,
  ]
  return candidates.filter((extension) => extension !== false)
}
