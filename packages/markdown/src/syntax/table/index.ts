import type { Table, TableCell, TableRow } from 'mdast'
import type { BlockReader, Extension, Line } from '../../extension.ts'
import { CODE_INDENT } from '../../read/block/cursor.ts'
import { extendTo, pointOn, positionOn } from '../../read/positions.ts'
import { alignmentsOf, cellEdges, contentEnd, contentStart, nextPipe } from './cells.ts'

/** A table shows itself at its delimiter row, and then takes the line above from the open paragraph. */
export const tables: Extension = { name: 'tables', block: [{ triggers: '|:-', read }] }

function read(reader: BlockReader): boolean {
  const { source, settings, paragraphLength } = reader
  if (paragraphLength === 0 || (paragraphLength > 1 && !settings.tableBlocksCanInterruptParagraph)) return false
  const { line } = reader
  const align = alignmentsOf(source, line.first, line.end)
  // With neither pipe nor colon it underlines a heading, and `- |` is a list item.
  if (!align || !/[|:]/.test(line.text) || /^-[ \t]/.test(line.text)) return false
  const head = reader.paragraphLine(paragraphLength - 1)
  if (head.indent >= CODE_INDENT || head.text.trimEnd() === '|') return false
  if (cellEdges(source, head.first, head.end).length - 1 !== align.length) return false
  const needsPipes = needsOuterPipes(reader, align.length, line)
  if (needsPipes && !(hasOuterPipes(source, head) && hasOuterPipes(source, line))) return false
  if (settings.tableBlocksPipesRequirements === 'lax' && align.length === 1 && !hasOuterPipes(source, head))
    return false

  reader.takeLines(1)
  const table: Table = { type: 'table', align, children: [], position: undefined }
  reader.add(table, head)
  table.children.push(readRow(reader, head, align.length))
  reader.continueWith((row) => {
    if (needsPipes && !hasOuterPipes(source, row)) return false
    table.children.push(readRow(reader, row, align.length))
    extendTo(table, pointOn(row, row.end))
    return true
  })
  return true
}

function needsOuterPipes({ settings, paragraphLength }: BlockReader, columns: number, delimiters: Line): boolean {
  const rule = settings.tableBlocksPipesRequirements
  if (rule === 'gfm' || rule === 'lax') return false
  if (rule === 'strict' || (rule === 'loose' && paragraphLength > 1)) return true
  return columns < 2 || delimiters.text.split('|').some((cell) => cell.trim().length === 1)
}

function hasOuterPipes(source: string, { first, end }: Line): boolean {
  const edges = cellEdges(source, first, end)
  return source[first] === '|' && nextPipe(source, edges[edges.length - 2] + 1, end) < end
}

function readRow(reader: BlockReader, line: Line, columns: number): TableRow {
  const { source } = reader
  const edges = cellEdges(source, line.first, line.end)
  const count = edges.length - 1
  const children: TableCell[] = []
  for (let index = 0; index < count; index++) {
    const end = edges[index + 1]
    const cell: TableCell = { type: 'tableCell', children: [], position: positionOn(line, edges[index], end) }
    const start = contentStart(source, edges[index], end)
    reader.inline(cell, line, start, contentEnd(source, start, end, index === count - 1))
    children.push(cell)
  }
  if (count > columns) {
    reader.warn('unused', `This row has ${count} cells, but the table has ${columns} columns.`, children[columns])
  }
  return { type: 'tableRow', children, position: positionOn(line, line.first, line.end) }
}
