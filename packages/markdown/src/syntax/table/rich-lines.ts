// What each line of a rich table is.

import { CODE_INDENT, skipSpaces, skipSpacesBack } from '@treemark/text'
import type { AlignType } from 'mdast'
import type { Line, Piece } from '../../extension.ts'
import { htmlEnding } from '../../read/block/html.ts'
import { bracketedEnd } from '../lines.ts'
import { alignmentsOf, cellEdges, nextPipe } from './cells.ts'

export interface Rule {
  align: AlignType[]
  /** The line as GFM would write it. */
  text: string
}

/** `|---|:-:|`, `+---+---+` or `+===+===+`. */
export function ruleOf({ text: typed, indent }: Line): Rule | undefined {
  // With no pipe, plus or colon it underlines a heading, and `- |` is a list item.
  if (indent >= CODE_INDENT || !/^[-|:+= \t]+$/.test(typed) || !/[|+:]/.test(typed) || /^[-+][ \t]/.test(typed)) {
    return undefined
  }
  const text = typed.replaceAll('+', '|').replaceAll('=', '-')
  const align = alignmentsOf(text, 0, text.length)
  return align && { align, text }
}

export const hasPipe = (source: string, { first, end }: Line): boolean => nextPipe(source, first, end) < end

export const widthOf = (source: string, { first, end }: Line): number => cellEdges(source, first, end).length - 1

const OTHER_BLOCK = /^(?:>|#{1,6}[ \t]|[-+*][ \t]|\d{1,9}[.)][ \t]|```|~~~|:::|\[\^[^\]\s]+\]:|\*\[[^\]]+\] ?:)/

/** As in PHP Markdown Extra, a row needs a pipe. */
export function isRow(source: string, line: Line): boolean {
  const { text } = line
  return hasPipe(source, line) && !OTHER_BLOCK.test(text) && !(text[0] === '<' && htmlEnding(text, true))
}

export function isCaption({ text, indent }: Line): boolean {
  return indent < CODE_INDENT && text[1] !== '^' && bracketedEnd(text, 0) === text.trimEnd().length
}

/** The parts of a line that continues a row of `cells` cells: `: more : text :`, or `more : text`. */
export function continuationOf(source: string, line: Line, cells: number): Piece[] | undefined {
  if (hasPipe(source, line) || OTHER_BLOCK.test(line.text)) return undefined
  const colons = Array.from(line.text.matchAll(/(?<![^ \t]):(?![^ \t])/g), ({ index }) => line.first + index)
  const isFramed = colons[0] === line.first
  const edges = isFramed ? colons : [line.first - 1, ...colons]
  if (colons.at(-1) !== skipSpacesBack(source, line.first, line.end) - 1) edges.push(line.end)
  const count = edges.length - 1
  if (colons.length === 0 || count === 0 || (isFramed ? count > cells : count !== cells)) return undefined
  return edges.slice(1).map((edge, index) => {
    const start = skipSpaces(source, edges[index] + 1, edge)
    return { line, start, end: skipSpacesBack(source, start, edge) }
  })
}
