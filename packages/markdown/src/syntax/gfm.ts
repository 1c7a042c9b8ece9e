import type { NodeType } from '@treemark/tree'
import type { MarkdownExtension } from '../extension.ts'
import type { Settings } from '../options.ts'
import { autolinks } from './autolink/index.ts'
import { footnotes } from './footnote.ts'
import { tables } from './table/index.ts'
import { taskBoxes } from './task-box.ts'

/** Those of GitHub's extensions that the options turn on. */
export function gfmExtensions(settings: Settings, allows: (type: NodeType) => boolean): MarkdownExtension[] {
  const candidates: Array<MarkdownExtension | false> = [
    settings.useTableBlocks && allows('table') && tables,
    settings.allowTaskListMarkers !== 'never' && taskBoxes,
    settings.useFootnotes && (allows('footnoteDefinition') || allows('footnoteReference')) && footnotes(allows),
    settings.useExtendedAutolinks && allows('link') && autolinks,
  ]
  return candidates.filter((extension) => extension !== false)
}
