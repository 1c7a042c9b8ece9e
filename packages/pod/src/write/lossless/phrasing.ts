import type { Range } from '@treemark/patch'
import type { Parent } from '@treemark/tree'
import { type Piece, scanCodes } from '../../read/codes.ts'
import type { Place } from './place.ts'
import type { LosslessWriter } from './writer.ts'

/** The formatting code that an old node is, unless a hint made the node. */
export function codeOf(old: Place): Piece | undefined {
  const [piece, other] = scanCodes(old.file.lines, old.start, old.end, Number.POSITIVE_INFINITY)
  return piece?.pieces.length > 0 && !other ? piece : undefined
}

export const insideOf = ({ pieces }: Piece): Range => ({ start: pieces[0].start, end: pieces[pieces.length - 1].end })

/** Whether hints follow the paragraph that an old node stood in. Its `Z<>`s are then their markers. */
export function isMarked(old: Place): boolean {
  const { file } = old
  return file.hasHints && file.hintRole(file.indexAt(old.start) + 1) === 'above'
}

/**
 * The children of a node, as they were typed where they have a partner. `range` is where the old children stood. What
 * is in it and belongs to none of them stays too: a `Z<>`, or the line end before an `X<>`.
 */
export function patchPhrasing(writer: LosslessWriter, node: Parent, old: Place | undefined, range?: Range): string {
  const { original, parent, inPhrasing, home } = writer
  const places = old && original.pair(node)
  const keepsGaps = old && range && !original.doubts.has(node) && !isMarked(old)
  writer.parent = node
  writer.inPhrasing = true
  writer.home = old
  let text = ''
  let cursor = range?.start ?? 0
  let next = 0
  /** Passes the old children before an index, and gives what stood between them. */
  const gapsUntil = (index: number, end: number): string => {
    if (!keepsGaps) return ''
    let gaps = ''
    for (; next <= index; next++) {
      const child = next < old.nodes.length ? old.child(next) : undefined
      const own = child?.node.type === 'text' ? original.typedText(child) : (child ?? { start: end, end })
      gaps += old.source.slice(cursor, Math.max(cursor, own.start))
      cursor = Math.max(cursor, own.end)
    }
    return gaps
  }
  for (const [index, child] of node.children.entries()) {
    const place = places?.[index]
    if (place) text += gapsUntil(place.index, 0)
    text += writer.render(child)
  }
  if (old && range) text += gapsUntil(old.nodes.length, range.end)
  writer.parent = parent
  writer.inPhrasing = inPhrasing
  writer.home = home
  return text
}

export function withinCode(writer: LosslessWriter, code: Piece, write: () => string): string {
  const { run } = writer
  const outer = run.context
  // Inside double brackets a `>` is as harmless as outside any code.
  run.context = run.inLink ? 'link' : code.brackets > 1 ? 'top' : 'code'
  const text = write()
  run.context = outer
  return text
}
