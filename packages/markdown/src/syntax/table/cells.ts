import { BACKSLASH, COLON, codeAt, DASH, endOfMatch, PIPE, skipRun, skipSpaces, skipSpacesBack } from '@treemark/text'
import type { AlignType } from 'mdast'

// It stops at a line end, or each of many rows with no pipe would be searched to the end of the table.
const PLAIN_TEXT = /[^|\\\r\n]*/y

/** The offset of the next pipe that has no backslash before it, or `end`. */
export function nextPipe(source: string, start: number, end: number): number {
  for (let index = start; index < end; ) {
    index = endOfMatch(PLAIN_TEXT, source, index)
    const code = codeAt(source, index)
    if (code === PIPE) return Math.min(index, end)
    index += code === BACKSLASH ? 2 : 1
  }
  return end
}

/** The offsets at which a line's cells start, each with its pipe, followed by the line's end. */
export function cellEdges(source: string, first: number, end: number): number[] {
  const last = skipSpacesBack(source, first, end) - 1
  const edges = [first]
  let pipe = nextPipe(source, source.charCodeAt(first) === PIPE ? first + 1 : first, end)
  for (; pipe < last; pipe = nextPipe(source, pipe + 1, end)) edges.push(pipe)
  edges.push(end)
  return edges
}

export const contentStart = (source: string, start: number, end: number): number =>
  skipSpaces(source, codeAt(source, start) === PIPE ? start + 1 : start, end)

/** Only a row's last cell takes in the pipe that closes it. */
export const contentEnd = (source: string, start: number, end: number, isLast: boolean): number =>
  skipSpacesBack(source, start, isLast ? nextPipe(source, start, end) : end)

/** The alignments, if the line is a delimiter row such as `| :-- | --: |`. */
export function alignmentsOf(source: string, first: number, end: number): AlignType[] | undefined {
  const align: AlignType[] = []
  let index = contentStart(source, first, end)
  while (index < end) {
    const left = source.charCodeAt(index) === COLON
    const dashes = left ? index + 1 : index
    const dashesEnd = skipRun(source, dashes, end, DASH)
    if (dashesEnd === dashes) return undefined
    const right = dashesEnd < end && source.charCodeAt(dashesEnd) === COLON
    align.push(left ? (right ? 'center' : 'left') : right ? 'right' : null)
    index = skipSpaces(source, right ? dashesEnd + 1 : dashesEnd, end)
    if (index < end && source.charCodeAt(index) !== PIPE) return undefined
    index = contentStart(source, index, end)
  }
  return align.length > 0 ? align : undefined
}

const ESCAPE_OR_CODE = /\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g

/** Text with a letter for each pipe in a code span. For Gruber code comes before all else, so those part no cells. */
export const withoutPipesInCode = (text: string): string =>
  text.replace(ESCAPE_OR_CODE, (found) => (found[0] === '`' ? found.replaceAll('|', 'x') : found))
