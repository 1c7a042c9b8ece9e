import type { PhrasingContent, Text } from 'mdast'
import type { TextMatch } from '../../extension.ts'
import type { InlineParser } from './parser.ts'
import type { Token } from './token.ts'

/** Text that is about to become a node: its value, and the range and tokens that it came from. */
interface PendingText {
  value: string
  start: number
  end: number
  replacements: readonly Token[]
}

/** Maps offsets in a value, taken in rising order, to offsets in the text that it was read from. */
class OffsetMap {
  private next = 0
  private shift: number

  constructor(private readonly pending: PendingText) {
    this.shift = pending.start
  }

  /** With `isStart`, it goes past white space that was dropped at that place. */
  at(index: number, isStart: boolean): number {
    const { replacements } = this.pending
    for (; this.next < replacements.length; this.next++) {
      const { start, end, value } = replacements[this.next]
      const offset = index + this.shift
      if (start > offset || (start === offset && !(isStart && value === ''))) break
      this.shift += end - start - (value as string).length
    }
    return Math.min(index + this.shift, this.pending.end)
  }

  /** Whether the character at the last offset was typed as something else. */
  isReplaced(offset: number): boolean {
    return this.pending.replacements[this.next]?.start === offset
  }
}

/** Splits text at the matches of the parser's searches, if there are any. The first search wins an overlap. */
export function searchText(parser: InlineParser, pending: PendingText, inLink: boolean): PhrasingContent[] | undefined {
  const { value } = pending
  let matches: TextMatch[] = []
  for (const search of parser.searches) {
    const found = search(value, inLink)
    if (found.length > 0) matches = merge(matches, withTypedKeys(parser, pending, found))
  }
  if (matches.length === 0) return undefined

  const map = new OffsetMap(pending)
  const textOf = (start: number, end: number): Text => ({
    type: 'text',
    value: value.slice(start, end),
    position: parser.position(map.at(start, true), map.at(end, false)),
  })
  const parts: PhrasingContent[] = []
  let taken = 0
  for (const { start, end, node } of matches) {
    if (start > taken) parts.push(textOf(taken, start))
    const text = textOf(start, end)
    if ('children' in node && node.children.length === 0) node.children = [text]
    node.position = copyOfPosition(text)
    parts.push(node)
    taken = end
  }
  if (taken < value.length) parts.push(textOf(taken, value.length))
  return parts
}

const copyOfPosition = ({ position }: Text): Text['position'] =>
  position && { start: { ...position.start }, end: { ...position.end } }

function withTypedKeys(parser: InlineParser, pending: PendingText, matches: TextMatch[]): TextMatch[] {
  const map = new OffsetMap(pending)
  return matches.filter(({ key, ignoresBackslash }) => {
    if (key === undefined) return true
    const offset = map.at(key, true)
    if (map.isReplaced(offset) && !(ignoresBackslash && parser.text[offset] === '\\')) return false
    parser.fired?.push(offset)
    return true
  })
}

function merge(first: TextMatch[], second: TextMatch[]): TextMatch[] {
  if (first.length === 0) return second
  const merged: TextMatch[] = []
  let next = 0
  for (const match of second) {
    while (next < first.length && first[next].end <= match.start) merged.push(first[next++])
    if (next === first.length || first[next].start >= match.end) merged.push(match)
  }
  return merged.concat(first.slice(next))
}
