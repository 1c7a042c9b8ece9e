import { firstIndex } from '@treemark/text'
import { type Node, shiftPositions } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import type { Settings } from '../../options.ts'
import type { Remembered } from '../../read/remembered.ts'
import { Rereader } from '../reread.ts'

/** For each old top-level block, the one of the caller's that is still just the same, if any. */
function unchangedIn(
  { children }: Root,
  { fingerprints, lines }: Remembered,
  shared: Set<Node>,
): Array<RootContent | undefined> {
  const kept = new Array<RootContent | undefined>(lines.length).fill(undefined)
  for (let at = 0, next = 0; at < children.length; at++) {
    const block = children[at]
    const line = block.position?.start.line
    if (line === undefined) continue
    const index = lines[next] === line ? next : firstIndex(lines.length, (each) => lines[each] >= line)
    if (fingerprints.matches(index, block)) {
      kept[index] = block
      shared.add(block)
    }
    next = index + 1
  }
  return kept
}

/**
 * The tree as it was read. A top-level block that is still the same stands in it itself, and is added to `shared`. Each
 * run of the others is read again by itself. It is undefined if one of them means something else without its neighbours.
 */
export function restore(tree: Root, known: Remembered, settings: Settings, shared: Set<Node>): Root | undefined {
  const { source, fingerprints, lines, lineStarts, shell } = known
  const rereader = new Rereader(settings, known.labels)
  const blocks = unchangedIn(tree, known, shared)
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
