import { emptyCells, headerRowsOf, isPlainGrid, rowsOf, rowWidth, spanOf } from '@treemark/tree'
import type { Table, TableRow } from 'mdast'
import type { Lowering } from './lowering.ts'

/** Whether an extension writes the table as the name of its file. */
export const isIncluded = ({ writer }: Lowering, table: Table): boolean =>
  Boolean(table.resource) && writer.grammar.keeps('figure', table)

export const holdsGrid = ({ settings }: Lowering, table: Table): boolean =>
  settings.useRichTables ? headerRowsOf(table) <= 2 : isPlainGrid(table)

export function lowerGrid(lowering: Lowering, table: Table): Table {
  if (isIncluded(lowering, table)) return table
  return withFullHead(holdsGrid(lowering, table) ? table : asPlainTable(table))
}

function asPlainTable(table: Table): Table {
  const children = rowsOf(table).map(
    (row): TableRow => ({
      ...row,
      startsBody: undefined,
      children: row.children.flatMap((cell) => [{ ...cell, colspan: undefined }, ...emptyCells(spanOf(cell) - 1)]),
    }),
  )
  if (table.headerRows === 0) children.unshift({ type: 'tableRow', children: [] })
  return { ...table, headerRows: undefined, children }
}

/**
 * Cells past the head are not shown, so the head of a table that a program made grows to the widest row. In a table
 * that was read such cells were unused already. A row with no cells cannot be written at all.
 */
function withFullHead(table: Table): Table {
  const rows = rowsOf(table)
  const head = rows[Math.max(0, headerRowsOf(table) - 1)] ?? rows[0]
  const isRead = ({ children }: TableRow): boolean => rowWidth(head) > 0 && children.at(-1)?.position !== undefined
  const declared = table.align?.length === rowWidth(head)
  const width = rows.reduce(
    (widest, row) => (declared || isRead(row) ? widest : Math.max(widest, rowWidth(row))),
    Math.max(1, rowWidth(head)),
  )
  if (
    width === rowWidth(head) &&
    rows.every(({ children }) => children.length > 0) &&
    (table.align?.length ?? 0) <= width
  )
    return table
  const children = table.children.map((row) => {
    if (row.type !== 'tableRow') return row
    return { ...row, children: [...row.children, ...emptyCells((row === head ? width : 1) - rowWidth(row))] }
  })
  return { ...table, align: table.align?.slice(0, width), children }
}
