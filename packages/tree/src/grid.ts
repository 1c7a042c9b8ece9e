// The grid of a table: its rows, and the columns that each cell covers.
import type { Table, TableCell, TableRow } from 'mdast'

/** The most columns that a cell spans, as in HTML. A larger number would let a small tree fill the memory. */
export const WIDEST_SPAN = 1000

export interface PlacedCell {
  readonly cell: TableCell
  /** Its index in the row. */
  readonly index: number
  /** The first column that it covers. */
  readonly column: number
  readonly span: number
}

/** Without the captions. */
export const rowsOf = (table: Table): TableRow[] => table.children.filter((row) => row.type === 'tableRow')

export const firstRow = (table: Table): TableRow | undefined => table.children.find((row) => row.type === 'tableRow')

/** How many rows are the head. */
export const headerRowsOf = (table: Table): number => table.headerRows ?? 1

/** Whether the row at `index`, counted without captions, is the first of a body. */
export function opensBody(table: Table, row: TableRow, index: number): boolean {
  const headerRows = headerRowsOf(table)
  return index === headerRows || (index > headerRows && Boolean(row.startsBody))
}

export const spanOf = ({ colspan }: TableCell): number =>
  typeof colspan === 'number' && colspan > 1 ? Math.min(Math.floor(colspan), WIDEST_SPAN) : 1

export const rowWidth = (row: TableRow): number => row.children.reduce((sum, cell) => sum + spanOf(cell), 0)

export function placedCells(row: TableRow): PlacedCell[] {
  let next = 0
  return row.children.map((cell, index) => {
    const placed = { cell, index, column: next, span: spanOf(cell) }
    next += placed.span
    return placed
  })
}

/** Undefined if the row ends before the column. */
export function cellCovering(row: TableRow, column: number): PlacedCell | undefined {
  // Unlike `placedCells`, this makes no object for each cell that it passes: a wide table is read by column.
  for (let index = 0, start = 0; index < row.children.length; index++) {
    const cell = row.children[index]
    const span = spanOf(cell)
    if (column < start + span) return { cell, index, column: start, span }
    start += span
  }
  return undefined
}

export const emptyCells = (count: number): TableCell[] =>
  Array.from({ length: Math.max(0, count) }, () => ({ type: 'tableCell', children: [] }))

/** Adds empty cells to a row until it is this wide. */
export function fillRow(row: TableRow, width: number): void {
  for (const cell of emptyCells(width - rowWidth(row))) row.children.push(cell)
}

/** Whether GFM can hold the grid: one header row, one body, and no caption or span. */
export const isPlainGrid = (table: Table): table is Table & { children: TableRow[] } =>
  headerRowsOf(table) === 1 &&
  table.children.every(
    (row) => row.type === 'tableRow' && !row.startsBody && row.children.every((cell) => spanOf(cell) === 1),
  )
