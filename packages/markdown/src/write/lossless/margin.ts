import { isSpaceOrTab, LINE_END, lineEndOf, startsWithLetter, TAB } from '@treemark/text'
import type { Settings } from '../../options.ts'
import { TAB_STOP } from '../../read/block/cursor.ts'
import { clean } from '../escape/draft.ts'

/** What one container puts before its lines: a marker such as `>`, or else an indent. */
export interface Segment {
  readonly marker: string
  readonly width: number
}

const MAX_MARKER_INDENT = 3

const LINE_ENDS = { lf: '\n', crlf: '\r\n', cr: '\r' }

export const lineEndFor = ({ lineEnding, source }: Settings): string =>
  lineEnding ? LINE_ENDS[lineEnding] : lineEndOf(source ?? '')

export function columnsOf(text: string, from = 0): number {
  let column = from
  for (let index = 0; index < text.length; index++) {
    column += text.charCodeAt(index) === TAB ? TAB_STOP - (column % TAB_STOP) : 1
  }
  return column - from
}

/** What the containers around a block put before each of its lines. */
export class Margin {
  /** The prefix for new lines. */
  readonly prefix: string

  constructor(readonly segments: readonly Segment[] = []) {
    this.prefix = segments.map(({ marker, width }) => (marker ? `${marker} ` : ' '.repeat(width))).join('')
  }

  with(segment: Segment): Margin {
    return segment.marker === '' && segment.width === 0 ? this : new Margin([...this.segments, segment])
  }

  /** A line without the margin. A lazy line has only a part of it, and half a tab leaves spaces. */
  strip(line: string): string {
    let index = 0
    // `column` is where the character at `index` starts, and `goal` is how far the margin has come.
    let column = 0
    let goal = 0
    const skipWhite = (columns: number): boolean => {
      for (const limit = goal + columns; goal < limit; ) {
        if (!isSpaceOrTab(line.charCodeAt(index))) return false
        const next = column + columnsOf(line[index], column)
        goal = Math.min(limit, next)
        if (goal === next) [index, column] = [index + 1, next]
      }
      return true
    }
    for (const { marker, width } of this.segments) {
      if (marker === '') {
        skipWhite(width)
        continue
      }
      const saved = [index, column, goal]
      skipWhite(MAX_MARKER_INDENT)
      if (!line.startsWith(marker, index)) {
        ;[index, column, goal] = saved
        break
      }
      index += marker.length
      goal = column += marker.length
      skipWhite(1)
    }
    return goal > column
      ? ' '.repeat(column + columnsOf('\t', column) - goal) + line.slice(index + 1)
      : line.slice(index)
  }

  /** Text from the source as the writer handles it: with no margin after its first line, and with `\n`. */
  remove(text: string): string {
    if (this.segments.length === 0) return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
    return text
      .split(LINE_END)
      .map((line, index) => (index === 0 ? line : this.strip(line)))
      .join('\n')
  }

  /** The way back, for new text that takes the place of `old`. A line that was there gets its own margin and line end. */
  restore(text: string, old: string, lineEnd: string, isTrusted: boolean): string {
    if (!text.includes('\n')) return text
    const parts = old.split(/(\r\n?|\n)/)
    const olds = clean(this.remove(old)).split('\n')
    const lines = text.split('\n')
    const partners = matchLines(lines, olds)
    let output = lines[0] === olds[0] ? parts[0] : lines[0]
    for (let index = 1; index < lines.length; index++) {
      const partner = partners[index]
      const line = lines[index]
      const kept = partner > 0 ? this.inOldMargin(line, olds[partner], parts[partner * 2], isTrusted) : undefined
      output +=
        (partner > 0 ? parts[partner * 2 - 1] : lineEnd) +
        (kept ?? (line === '' ? this.prefix.trimEnd() : this.prefix + line))
    }
    return output
  }

  private inOldMargin(line: string, old: string, whole: string, isTrusted: boolean): string | undefined {
    if (line === old) return whole
    if (line.trim() === '') return undefined
    const rest = old.trimStart()
    const indent = old.slice(0, old.length - rest.length)
    // Another first character may start a block, which a lazy line must not.
    const startsAlike =
      isTrusted || line.startsWith(indent + rest.charAt(0)) || startsWithLetter(line.slice(indent.length))
    return rest !== '' && startsAlike && line.startsWith(indent)
      ? whole.slice(0, whole.length - rest.length) + line.slice(indent.length)
      : undefined
  }
}

/** For each line, the index of the old line that it continues, or -1. */
function matchLines(lines: readonly string[], olds: readonly string[]): number[] {
  if (lines.length === olds.length) return lines.map((_, index) => index)
  const partners = new Array<number>(lines.length).fill(-1)
  const shorter = Math.min(lines.length, olds.length)
  let same = 0
  for (; same < shorter && lines[same] === olds[same]; same++) partners[same] = same
  let back = 1
  for (; back <= shorter - same && lines.at(-back) === olds.at(-back); back++)
    partners[lines.length - back] = olds.length - back
  const middle = new Map(olds.slice(same, olds.length - back + 1).map((line, index) => [line, same + index]))
  const last = lines.length - back
  for (let index = same; index <= last; index++) partners[index] = middle.get(lines[index]) ?? -1
  // Of several lines that were one, or one that was several, the first still starts where that did.
  if (same <= last && same <= olds.length - back && partners[same] < 0) partners[same] = same
  return partners
}

/** The lines of a value. One that starts like an old one starts as that was typed, and any other gets `prefix`. */
export function withOldIndents(
  lines: readonly string[],
  olds: readonly string[],
  typed: readonly string[],
  prefix: string,
): string {
  const whiteOf = (line: string): string => line.slice(0, line.length - line.trimStart().length)
  const keyOf = (line: string): string => (line.trim() === '' ? `${line}\n` : whiteOf(line))
  const spellings = new Map(olds.map((line, index) => [keyOf(line), whiteOf(typed[index] ?? '')]))
  return lines
    .map((line, index) => {
      const isAlike = (index === 0 || lines.length === olds.length) && keyOf(line) === keyOf(olds[index])
      const white = isAlike ? whiteOf(typed[index] ?? '') : spellings.get(keyOf(line))
      return white === undefined ? line && prefix + line : white + line.trimStart()
    })
    .join('\n')
}
