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

/**
 * The parts of a line that continues a row of `cells` cells: `: more : text :`, or `more : text`. A cell that spans
 * may end in as many colons as it had pipes. In a table that `isUnframed`, an indent before a colon is an empty cell.
 */
export function continuationOf(source: string, line: Line, cells: number, isUnframed: boolean): Piece[] | undefined {
  if (hasPipe(source, line) || OTHER_BLOCK.test(line.text)) return undefined
  const colons = Array.from(line.text.matchAll(/(?<![^ \t]):+(?![^ \t])/g))
  const pieces: Piece[] = []
  let from = line.first
  const cutAt = (edge: number): void => {
    const start = skipSpaces(source, from, edge)
    pieces.push({ line, start, end: skipSpacesBack(source, start, edge) })
  }
  for (const { 0: run, index } of colons) {
    if (index > 0 || (isUnframed && line.indent > 0)) cutAt(line.first + index)
    from = line.first + index + run.length
  }
  if (skipSpaces(source, from, line.end) < line.end) cutAt(line.end)
  const fits = colons[0]?.index === 0 ? pieces.length <= cells : pieces.length === cells
  return colons.length > 0 && pieces.length > 0 && fits ? pieces : undefined
}
