import { startOf } from '@treemark/patch'
import type { Root, RootContent } from 'mdast'
import type { Original } from './original.ts'
import { endOf } from './place.ts'

/** A top-level block in the output. */
export interface Stretch {
  start: number
  end: number
  /** The index that it had in the source, if it was copied whole, or else -1. */
  copyOf: number
}

// These can open or close a block together with a line that is far away.
const REACHES_FAR = /^[ \t>]*(?:```|~~~|\$\$|:::|---|\.\.\.|<|\\[[\]])/m

/** The indexes of the first and the last of some top-level blocks. */
type Span = [first: number, last: number]

/**
 * The quick way to see that the output reads back as the tree. Only the changes are read, each with a block on either
 * side. There, a copy that still starts and ends in its places can only have its old content.
 * False says nothing but to look closer.
 */
export function isPlainlyRight(original: Original, root: Root, output: string): boolean {
  const { writer, stretches, hasNewLabels, byteOrderMark } = original
  const { settings } = writer
  if (hasNewLabels || writer.hasHandlers || settings.extensions.length > 0 || settings.parser) return false
  if (stretches.length !== root.children.length) return false
  const text = output.slice(byteOrderMark.length)
  const spans = settings.mathDelimiters.length > 1 ? [] : spansToRead(stretches, text)
  if (spans.length === 0) spans.push([0, stretches.length - 1])
  return spans.every((span) => readsRight(original, root, text, span))
}

function readsRight({ writer, stretches }: Original, root: Root, text: string, [first, last]: Span): boolean {
  const { rereader, judge } = writer
  // A part from the middle gets a line end before it, or it could be taken for front matter.
  const from = first === 0 ? 0 : lineEndBefore(text, stretches[first].start)
  const part = text.slice(
    from,
    last === stretches.length - 1 ? undefined : lineEndBefore(text, stretches[last + 1].start),
  )

  let isRight = true
  const { children } = rereader.document(part, (block, index, readInlines) => {
    isRight &&= first + index <= last
    if (!isRight) return undefined
    const wanted: RootContent = root.children[first + index]
    const { start, end, copyOf } = stretches[first + index]
    if (copyOf < 0 || block.type !== wanted.type || startOf(block) + from !== start || endOf(block) + from !== end) {
      readInlines()
      isRight = judge.same(wanted, block)
    }
    return wanted
  })
  return isRight && children.length === last - first + 1
}

/** It gives none where all must be read. */
function spansToRead(stretches: readonly Stretch[], text: string): Span[] {
  const spans: Span[] = []
  for (let index = 0; index < stretches.length; index++) {
    const { start, end, copyOf } = stretches[index]
    const before = index === 0 ? -1 : stretches[index - 1].copyOf
    if (copyOf >= 0 && copyOf === before + 1 && (before >= 0 || index === 0)) continue
    if (copyOf !== index && REACHES_FAR.test(text.slice(start, end))) return []
    const latest = spans.at(-1)
    const last = Math.min(stretches.length - 1, index + 1)
    if (latest && latest[1] >= index - 2) latest[1] = last
    else spans.push([Math.max(0, index - 1), last])
  }
  return spans
}

function lineEndBefore(text: string, offset: number): number {
  let index = offset - 1
  while (index > 0 && text[index] !== '\n' && text[index] !== '\r') index--
  return index
}
