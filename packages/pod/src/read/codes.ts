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
 * matters and `indexOf` finds it. `room` is how deep the codes may nest.
 */
export function scanCodes(source: Source, start: number, end: number, room: number): Piece[] {
  const text = source.text.slice(start, end)
  const top: Piece[] = []
  const open: Piece[] = []
  let pieces = top
  let code: Piece | undefined
  let from = 0
  for (let at = 0; at < text.length; ) {
    if (!code) {
      at = text.indexOf('<', at)
      if (at < 0) break
    }
    const character = text.charCodeAt(at)
    if (character === LESS && at > from && isCapital(text.charCodeAt(at - 1))) {
      if (at - 1 > from) pieces.push(textPiece(start + from, start + at - 1))
      if (open.length >= room) throw source.pastLimit('depth', start + at - 1)
      const run = runLength(text, at, LESS)
      const brackets = run > 1 && isSpace(text.charCodeAt(at + run)) ? run : 1
      code = { letter: text[at - 1], start: start + at - 1, end, brackets, pieces: [] }
      pieces.push(code)
      open.push(code)
      pieces = code.pieces
      at += brackets
      if (brackets > 1) while (isSpace(text.charCodeAt(at))) at++
      from = at
    } else if (character === GREATER && code) {
      let textEnd = at
      if (code.brackets > 1) {
        if (!isSpace(text.charCodeAt(at - 1)) || runLength(text, at, GREATER) < code.brackets) {
          at++
          continue
        }
        while (textEnd > from && isSpace(text.charCodeAt(textEnd - 1))) textEnd--
      }
      if (textEnd > from) pieces.push(textPiece(start + from, start + textEnd))
      from = at += code.brackets
      code.end = start + at
      open.pop()
      code = open.length > 0 ? open[open.length - 1] : undefined
      pieces = code ? code.pieces : top
    } else at++
  }
  if (from < text.length) pieces.push(textPiece(start + from, end))
  if (code) source.sloppy(`${code.letter}${'<'.repeat(Math.min(code.brackets, 9))} is never closed.`, code.start)
  return top
}

const isCapital = (code: number): boolean => code >= 65 && code <= 90

function runLength(text: string, from: number, code: number): number {
  let end = from
  while (text.charCodeAt(end) === code) end++
  return end - from
}
