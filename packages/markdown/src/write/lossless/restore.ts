import { fingerprintOf } from '@treemark/patch'
import { type Node, shiftPositions } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import type { Settings } from '../../options.ts'
import { prepare } from '../../read/from-markdown.ts'
import type { Remembered } from '../../read/remembered.ts'
import { Rereader } from '../reread.ts'

/**
 * The tree as it was read. A top-level block that is still the same stands in it itself, and is added to `shared`. Each
 * run of the others is read again by itself. It is undefined if one of them means something else without its neighbours.
 */
export function restore(known: Remembered, settings: Settings, shared: Set<Node>): Root | undefined {
  const { blocks, position } = known
  const text = prepare(known.text, settings)
  const rereader = new Rereader(settings, known.labels)
  const children: RootContent[] = []
  for (let end = 0; end <= blocks.length; end++) {
    const kept = end < blocks.length ? blocks[end] : undefined
    if (kept && fingerprintOf(kept.node) !== kept.fingerprint) continue
    if (children.length < end) {
      const { line, lineStart } = blocks[children.length]
      // A part from the middle gets a line end before it, or it could be taken for front matter.
      const lead = lineStart > 0 ? '\n' : ''
      const part = rereader.document(lead + text.slice(lineStart, kept?.lineStart))
      shiftPositions(part, lineStart - lead.length, line - 1 - lead.length)
      if (children.length + part.children.length !== end) return undefined
      for (const block of part.children) {
        if (fingerprintOf(block) !== blocks[children.length].fingerprint) return undefined
        children.push(block)
      }
    }
    if (!kept) break
    children.push(kept.node)
    shared.add(kept.node)
  }
  return { type: 'root', children, position }
}
