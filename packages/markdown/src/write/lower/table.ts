import { emptyCells, headerRowsOf, isPlainGrid, type Node, rowsOf, rowWidth, spanOf } from '@treemark/tree'
import type { List, Table, TableRow } from 'mdast'
import type { Lowering } from './index.ts'
import { paragraph, standingOut, text, titleAbove } from './parts.ts'

export function lowerTable(lowering: Lowering, table: Table): Node | Node[] | undefined {
  const { useTableBlocks, useRichTables } = lowering.settings
  const keepsFigures = lowering.writer.grammar.keeps('figures')
  if (keepsFigures && table.resource) return undefined
  const rows = rowsOf(table)
  const keepsShape =
    useTableBlocks && rows.length > 0 && (useRichTables ? headerRowsOf(table) <= 2 : isPlainGrid(table))
  const keepsTitle = keepsFigures || !(table.title || table.resource)
  const above = keepsTitle ? [] : titleAbove(table.title)
  const untitled = keepsTitle ? table : { ...table, title: undefined, resource: undefined }
  if (keepsShape) {
    const filled = withFullHead(untitled)
    return filled === table ? undefined : [...above, filled]
  }

  const captions = table.children.map((child) =>
    child.type === 'tableCaption' ? [paragraph(standingOut(child.children))] : [],
  )
  const [before = [], ...after] = captions
  if (!useTableBlocks) lowering.warn('This dialect has no tables, so each row is written as a list item.', table)
  const body = rows.length === 0 ? [] : [useTableBlocks ? withFullHead(asPlainTable(untitled, rows)) : asList(rows)]
  return [...above, ...before, ...body, ...after.flat()]
}

function asPlainTable(table: Table, rows: TableRow[]): Table {
  const children = rows.map(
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

const asList = (rows: TableRow[]): List => ({
  type: 'list',
  ordered: false,
  children: rows.map(({ children }) => {
    const parts = children.filter((cell) => cell.children.length > 0).flatMap((cell) => [text(' | '), ...cell.children])
    return { type: 'listItem', children: parts.length > 0 ? [paragraph(parts.slice(1))] : [] }
  }),
})
