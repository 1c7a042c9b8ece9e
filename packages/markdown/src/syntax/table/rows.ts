import type { TableCell, TableRow } from 'mdast'
import type { BlockReader, Line } from '../../extension.ts'
import { none, positionOn } from '../../read/positions.ts'
import { cellEdges, contentEnd, contentStart, nextPipe, withoutPipesInCode } from './cells.ts'

const newMemory = (): { text?: string } => ({})

/** The source, with only those pipes that can part cells. */
export function gridSource(reader: BlockReader): string {
  if (!reader.settings.useOriginalSyntax) return reader.masked
  const memory = reader.state(newMemory)
  memory.text ??= withoutPipesInCode(reader.masked)
  return memory.text
}

/** Whether the options ask for a pipe at both ends of each line of this table. */
export function needsOuterPipes(
  { settings }: BlockReader,
  rule: string,
  columns: number,
  interrupts: boolean,
): boolean {
  const demand = settings.tableBlocksPipesRequirements
  if (demand === 'gfm' || demand === 'lax') return false
  if (demand === 'strict' || (demand === 'loose' && interrupts)) return true
  return columns < 2 || rule.split('|').some((cell) => cell.trim().length === 1)
}

export function hasOuterPipes(source: string, { first, end }: Pick<Line, 'first' | 'end'>): boolean {
  const edges = cellEdges(source, first, end)
  return source[first] === '|' && nextPipe(source, edges[edges.length - 2] + 1, end) < end
}

/** `lax` lets any pipe go, except those that alone tell a head of one column from a line of text. */
export const lacksPipesOfLoneHead = ({ source, settings }: BlockReader, head: Line, columns: number): boolean =>
  settings.tableBlocksPipesRequirements === 'lax' && columns === 1 && !hasOuterPipes(source, head)

const holdsText = (source: string, start: number, end: number): boolean => /[^|\s]/.test(source.slice(start, end))

/** Has a cell's content read. It may also return false, to leave the cell out of its row. */
export type CellReader = (cell: TableCell, line: Line, start: number, end: number) => unknown

export function readRow(reader: BlockReader, line: Line, columns: number, readCell?: CellReader): TableRow {
  const source = gridSource(reader)
  const edges = cellEdges(source, line.first, line.end)
  // PHP Markdown Extra leaves all further pipes in the last cell, as text.
  const overflows =
    reader.settings.useOriginalSyntax && edges.length > columns + 1 && holdsText(source, edges[columns], line.end)
  const lastCell = edges[edges.length - 2]
  if (overflows) edges.splice(columns, edges.length - columns - 1)
  const count = edges.length - 1
  const children: TableCell[] = []
  reader.count(1 + count, line)
  for (let index = 0; index < count; index++) {
    const edge = edges[index + 1]
    const cell: TableCell = { type: 'tableCell', children: none(), position: positionOn(line, edges[index], edge) }
    const start = contentStart(source, edges[index], edge)
    const isLast = index === count - 1
    const end = contentEnd(source, isLast && overflows ? lastCell + 1 : start, edge, isLast)
    if (index === columns)
      reader.warn('unused', `This row has ${count} cells, but the table has ${columns} columns.`, cell)
    if (!readCell) reader.inline(cell, line, start, end)
    else if (readCell(cell, line, start, end) === false) continue
    children.push(cell)
  }
  // The copy has no room to spare, which in a table of short rows is a tenth of the tree's memory.
  return { type: 'tableRow', children: children.slice(), position: positionOn(line, line.first, line.end) }
}
