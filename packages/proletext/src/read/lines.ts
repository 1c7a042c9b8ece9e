import type { Node } from '@treemark/tree'
import { CODE, KNOWN_CODES, spell } from '../codes.ts'

export type Position = NonNullable<Node['position']>
export type Point = Position['start']

export interface Line {
  /** What a reader sees: the line without its trailing white space. */
  readonly text: string
  readonly code: string
  readonly number: number
  readonly offset: number
}

const TAB = 9
const SPACE = 32
const KNOWN_TAILS = new Map(KNOWN_CODES.map((code) => [spell(code), code]))
const PADDING = /^2,5,0(?:,|$)/

export const isBlank = (code: number): boolean => code === SPACE || code === TAB

export const pointAt = (line: Line, index: number): Point => ({
  line: line.number,
  column: index + 1,
  offset: line.offset + index,
})

export const rangeOf = (line: Line, from = 0, to = line.text.length): Position => ({
  start: pointAt(line, from),
  end: pointAt(line, to),
})

/** The index of the first visible character. */
export function indentOf(text: string): number {
  let index = 0
  while (isBlank(text.charCodeAt(index))) index++
  return index
}

/** Not a regular expression, which would try again at every space of a long run inside the line. */
export function withoutTail(text: string): string {
  let end = text.length
  while (isBlank(text.charCodeAt(end - 1))) end--
  return text.slice(0, end)
}

function codeOf(tail: string): string {
  if (!tail.includes('\t')) return tail ? String(tail.length) : CODE.none
  const known = KNOWN_TAILS.get(tail)
  if (known) return known
  const counts = tail.split('\t').map((spaces) => spaces.length)
  // Several tabs at the end count as one.
  while (counts.length > 2 && counts.at(-1) === 0 && counts.at(-2) === 0) counts.pop()
  const code = counts.join().replace(PADDING, '')
  return code === CODE.none && tail.endsWith('\t\t') ? CODE.lineBreak : code
}

/** Cuts text into lines, and counts them from one call to the next. */
export class LineSplitter {
  private number = 1
  private offset = 0
  /** The place after the last character so far. */
  end: Point = { line: 1, column: 1, offset: 0 }

  /** The end of the text ends a line too. */
  split(given: string, visit: (line: Line) => void): void {
    const source = this.offset === 0 && given.startsWith('\ufeff') ? given.slice(1) : given
    const lineEnd = /\r\n?|\n/g
    let start = 0
    do {
      const found = lineEnd.exec(source)
      const whole = source.slice(start, found?.index)
      const text = withoutTail(whole)
      const line = { text, code: codeOf(whole.slice(text.length)), number: this.number++, offset: this.offset }
      this.offset += whole.length + (found?.[0].length ?? 1)
      this.end = found ? { line: this.number, column: 1, offset: this.offset } : pointAt(line, whole.length)
      visit(line)
      start = found ? lineEnd.lastIndex : source.length
    } while (start < source.length)
  }
}
