import { afterLineEnd, codeAt, isSpaceOrTab, TAB } from '@treemark/text'
import type { Line, Piece } from '../extension.ts'
import { nextStop } from '../read/block/cursor.ts'

/** A line with its indent, less some columns. */
export function outdented(source: string, line: Line, columns: number): Piece {
  let start = line.first
  for (let left = line.indent - columns; left > 0 && isSpaceOrTab(codeAt(source, start - 1)); start--) {
    left -= codeAt(source, start - 1) === TAB ? nextStop(0) : 1
  }
  return { line, start, end: line.end }
}

/** The text of some pieces, joined by the line ends of the source. */
export const textOfPieces = (source: string, pieces: readonly Piece[]): string =>
  pieces
    .map(({ start, end }, index) => source.slice(start, index < pieces.length - 1 ? afterLineEnd(source, end) : end))
    .join('')

export const textOfLines = (source: string, lines: readonly Line[], outdent: number): string =>
  textOfPieces(
    source,
    lines.map((line) => outdented(source, line, outdent)),
  )

/** The offset after the `]` that balances a `[` at `start` in the text of one line, or -1. Code hides brackets. */
export function bracketedEnd(text: string, start: number): number {
  if (text[start] !== '[') return -1
  let depth = 0
  for (let index = start; index < text.length; index++) {
    if (text[index] === '\\') index++
    else if (text[index] === '`') index = Math.max(index, text.indexOf('`', index + 1))
    else if (text[index] === '[') depth++
    else if (text[index] === ']' && --depth === 0) return index + 1
  }
  return -1
}
