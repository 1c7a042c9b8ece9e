import { shiftPositions } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import type { Settings } from '../../options.ts'
import { Rereader } from '../reread.ts'
import type { Unchanged } from './unchanged.ts'

/**
 * The tree as it was read. A top-level block that is still the same stands in it itself. Each run of the others
 * is read again by itself. It is undefined if one of them means something else without its neighbours.
 */
export function restore({ known, blocks: kept }: Unchanged, settings: Settings): Root | undefined {
  const { source, fingerprints, lines, lineStarts, shell } = known
  const rereader = new Rereader(settings, known.labels)
  const blocks = kept.slice()
  for (let from = blocks.indexOf(undefined); from >= 0; from = blocks.indexOf(undefined, from)) {
    let to = from + 1
    while (to < blocks.length && !blocks[to]) to++
    // A part from the middle gets a line end before it, or it could be taken for front matter.
    const lead = lineStarts[from] > 0 ? '\n' : ''
    const part = rereader.document(lead + source.slice(lineStarts[from], lineStarts.at(to)))
    shiftPositions(part, lineStarts[from] - lead.length, lines[from] - 1 - lead.length)
    if (part.children.length !== to - from) return undefined
    for (const old of part.children) {
      if (!fingerprints.matches(from, old)) return undefined
      blocks[from++] = old
    }
  }
  return { ...shell, children: blocks as RootContent[] }
}
