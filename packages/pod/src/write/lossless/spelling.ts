import { type Range, type Replacement, Spelling } from '@treemark/patch'
import { firstIndex } from '@treemark/text'
import { textOf } from '@treemark/tree'
import { type Piece, scanCodes, textPiece } from '../../read/codes.ts'
import { characterNamed } from '../../read/escapes.ts'
import type { PodParagraph } from '../../read/paragraphs.ts'
import type { Place } from './place.ts'

export interface Typed extends Range {
  readonly spelling: Spelling
}

/** What stands for other text in a paragraph: escapes, runs of white space, and the brackets of codes. */
function replacementsOf({ file, source }: Place, { content, end }: PodParagraph): Replacement[] {
  const found: Replacement[] = []
  const scan = (pieces: readonly Piece[]): void => {
    for (const piece of pieces) {
      const [first, last] = [piece.pieces.at(0), piece.pieces.at(-1)]
      if (piece.letter === '') {
        for (const { 0: run, index } of source.slice(piece.start, piece.end).matchAll(/[ \t\n\f]{2,}|[\t\f]/g)) {
          const at = piece.start + index
          found.push({ start: at, end: at + run.length, value: run.includes('\n') ? '\n' : ' ' })
        }
      } else if (!first || !last) found.push({ start: piece.start, end: piece.end, value: '' })
      else if (piece.letter === 'E') {
        const name = source.slice(first.start, last.end)
        found.push({ start: piece.start, end: piece.end, value: characterNamed(name.trim()) ?? `E<${name}>` })
      } else {
        found.push({ start: piece.start, end: first.start, value: '' })
        scan(piece.pieces)
        if (piece.end > last.end) found.push({ start: last.end, end: piece.end, value: '' })
      }
    }
  }
  // The scan would look on through the file for a bracket, once for each paragraph if they come in reverse.
  const hasCodes = source.slice(content, end).includes('<')
  scan(hasCodes ? scanCodes(file.lines, content, end, Number.POSITIVE_INFINITY) : [textPiece(content, end)])
  return found
}

// Scanning a paragraph for each of its texts would be quadratic.
const scanned = new WeakMap<PodParagraph, Replacement[]>()

/** A text may start or end inside a code that the reader does not know, so its whole paragraph is scanned. */
function replacementsIn(old: Place, { start, end }: Range): Replacement[] {
  const { paragraph } = old
  const all = scanned.get(paragraph) ?? replacementsOf(old, paragraph)
  scanned.set(paragraph, all)
  const first = firstIndex(all.length, (index) => all[index].start >= start)
  return all.slice(
    first,
    firstIndex(all.length, (index) => all[index].end > end),
  )
}

/**
 * How the value of a text or of inline code was typed within a range. The reader may have taken something off its ends,
 * such as the space beside an `X<>`, and the range that is given back is without that.
 */
export function typedIn(old: Place, range: Range): Typed {
  const { source } = old
  const value = textOf(old.node)
  if (source.slice(range.start, range.end) === value) return { ...range, spelling: new Spelling(value, value, []) }
  const replacements = replacementsIn(old, range)
  // For each character that is read, where it starts and ends in the source.
  const [starts, ends]: number[][] = [[], []]
  let read = ''
  let at = range.start
  for (const unit of [...replacements, { start: range.end, end: range.end, value: '' }]) {
    read += source.slice(at, unit.start) + unit.value
    for (; at < unit.start; at++) {
      starts.push(at)
      ends.push(at + 1)
    }
    for (let count = unit.value.length; count > 0; count--) {
      starts.push(unit.start)
      ends.push(unit.end)
    }
    at = unit.end
  }
  const offset = read.replaceAll('\n', ' ').lastIndexOf(value.replaceAll('\n', ' '))
  if (offset < 0 || value === '') return { ...range, spelling: new Spelling(value, '', []) }
  const [start, end] = [starts[offset], ends[offset + value.length - 1]]
  const units = new Map(replacements.map((unit) => [unit.start, unit]))
  // In a heading and in code, a line end is read as a space.
  for (let index = 0; index < value.length; index++) {
    const from = starts[offset + index]
    if (value[index] !== read[offset + index])
      units.set(from, { start: from, end: ends[offset + index], value: value[index] })
  }
  const inside = [...units.values()]
    .filter((unit) => unit.start >= start && unit.end <= end)
    .sort((one, other) => one.start - other.start)
    .map((unit) => ({ start: unit.start - start, end: unit.end - start, value: unit.value }))
  return { start, end, spelling: new Spelling(value, source.slice(start, end), inside) }
}
