import { isSpace, type Source } from './source.ts'

/** A stretch of plain text, or a formatting code with what it holds. */
export interface Piece {
  /** The code's letter. Text has none. */
  letter: string
  start: number
  end: number
  /** How many brackets close the code. */
  brackets: number
  pieces: Piece[]
}

const NONE: Piece[] = []
const LESS = 60
const GREATER = 62

export const textPiece = (start: number, end: number): Piece => ({ letter: '', start, end, brackets: 0, pieces: NONE })

/**
 * Finds the formatting codes in a paragraph, in one pass with a stack of the open ones. Outside any code, only `<`
 * matters and a search finds it. `room` is how deep the codes may nest.
 */
export function scanCodes(source: Source, start: number, end: number, room: number): Piece[] {
  const { text } = source
  const top: Piece[] = []
  const open: Piece[] = []
  let pieces = top
  let code: Piece | undefined
  let from = start
  for (let at = start; at < end; ) {
    if (!code) {
      at = source.openBrackets.next(at)
      if (at >= end) break
    }
    const character = text.charCodeAt(at)
    if (character === LESS && at > from && isCapital(text.charCodeAt(at - 1))) {
      if (at - 1 > from) pieces.push(textPiece(from, at - 1))
      if (open.length >= room) throw source.pastLimit('depth', at - 1)
      const run = runLength(text, at, end, LESS)
      const brackets = run > 1 && at + run < end && isSpace(text.charCodeAt(at + run)) ? run : 1
      code = { letter: text[at - 1], start: at - 1, end, brackets, pieces: [] }
      pieces.push(code)
      open.push(code)
      pieces = code.pieces
      at += brackets
      if (brackets > 1) while (at < end && isSpace(text.charCodeAt(at))) at++
      from = at
    } else if (character === GREATER && code) {
      let textEnd = at
      if (code.brackets > 1) {
        if (!isSpace(text.charCodeAt(at - 1)) || runLength(text, at, end, GREATER) < code.brackets) {
          at++
          continue
        }
        while (textEnd > from && isSpace(text.charCodeAt(textEnd - 1))) textEnd--
      }
      if (textEnd > from) pieces.push(textPiece(from, textEnd))
      from = at += code.brackets
      code.end = at
      open.pop()
      code = open.length > 0 ? open[open.length - 1] : undefined
      pieces = code ? code.pieces : top
    } else at++
  }
  if (from < end) pieces.push(textPiece(from, end))
  if (code) source.sloppy(`${code.letter}${'<'.repeat(Math.min(code.brackets, 9))} is never closed.`, code.start)
  return top
}

const isCapital = (code: number): boolean => code >= 65 && code <= 90

function runLength(text: string, from: number, limit: number, code: number): number {
  let end = from
  while (end < limit && text.charCodeAt(end) === code) end++
  return end - from
}
