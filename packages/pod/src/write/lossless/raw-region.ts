// The content of `=for html`, `=begin comment` and the like.
import { type Change, changesOf, type Range, sameFields } from '@treemark/patch'
import { unixLines } from '@treemark/text'
import type { PodRegion } from '@treemark/tree'
import type { Html } from 'mdast'
import { formatOf } from '../../read/paragraphs.ts'
import type { Output } from './output.ts'
import type { Place } from './place.ts'

/** The stretches of the source that a region's value was joined from. Code and `=pod` may stand between them. */
function stretchesOf(old: Place): Range[] {
  const { file, source, paragraph } = old
  if (paragraph.kind === 'for') return [{ start: formatOf(source, paragraph).rest, end: paragraph.end }]
  const lineEnd = source.indexOf('\n', paragraph.start)
  const inner = file.paragraphs.slice(file.indexAt(old.start) + 1, file.indexAt(old.end - 1) + 1)
  if (inner.at(-1)?.kind === 'end') inner.pop()
  const stretches = lineEnd >= 0 && lineEnd < paragraph.end ? [{ start: lineEnd + 1, end: paragraph.end }] : []
  let isJoined = stretches.length > 0
  for (const { kind, start, end, followsCode } of inner) {
    if (kind !== 'pod' && isJoined && !followsCode) stretches[stretches.length - 1].end = end
    else if (kind !== 'pod') stretches.push({ start, end })
    isJoined = kind !== 'pod'
  }
  return stretches
}

/** Where an offset of the old text is in the new. */
function follow(changes: readonly Change[], offset: number): number {
  let length = 0
  for (const { start, end, added } of changes) {
    if (offset < end) return length + Math.max(0, offset - start)
    length += end - start + added.length
  }
  return length
}

/** Puts the new content between the old commands. False, with nothing written, if the region must be printed anew. */
export function patchRawRegion(out: Output, node: Html | PodRegion, old: Place): boolean {
  const was = old.twinOf(node).value
  const value = unixLines(node.value)
  if (old.isHinted || value.trim() === '' || /(?<![^\n])=cut/.test(value)) return false
  if (!sameFields(node, old.node, false, ['value'])) return false
  const stretches = stretchesOf(old)
  let read = 0
  const starts = stretches.map(({ start, end }) => {
    const at = was.indexOf(old.source.slice(start, end), read)
    read = at + end - start
    return at
  })
  if (starts.length === 0 || starts.includes(-1)) return false
  const changes = starts.length > 1 ? changesOf(was, value) : []
  const cuts = starts.map((start, index) => (index === 0 ? 0 : follow(changes, start)))
  for (const [index, stretch] of stretches.entries()) {
    const text = value.slice(cuts[index], cuts.at(index + 1)).replace(/^\s*\n/, '')
    const isSame = text.trimEnd() === old.source.slice(stretch.start, stretch.end).trimEnd()
    if (!isSame) out.replace(stretch, text.trimEnd())
  }
  return true
}
