import {
  type Attributes,
  emptyCells,
  headerRowsOf,
  isPlainGrid,
  type Node,
  opensBody,
  placedCells,
  rowsOf,
  rowWidth,
  spanOf,
} from '@treemark/tree'
import type { AlignType, Table, TableCell, TableRow } from 'mdast'
import type { Markup, Shapes } from '../markup.ts'
import { blockTag, type Piece, type Tag, tag } from '../pieces.ts'
import { figureOr } from './figures.ts'

const ROLES = {
  table: 'table',
  caption: 'caption',
  thead: 'rowgroup',
  tbody: 'rowgroup',
  tr: 'row',
  th: 'columnheader',
  td: 'cell',
}

/** One part of a table: its own element, or a `div` that has its role. */
function part(name: keyof typeof ROLES, own: Attributes, children: readonly Piece[], markup: Markup, node?: Node): Tag {
  const make = name === 'th' || name === 'td' || name === 'caption' ? tag : blockTag
  const { cssGrid } = markup.settings
  const attributes = cssGrid ? { role: ROLES[name], ...own } : own
  return make(cssGrid ? 'div' : name, node ? markup.attributes(node, attributes) : attributes, children, node)
}

function table(node: Table, markup: Markup): Piece[] {
  const rows = rowsOf(node)
  // As in GFM, the delimiter row says how wide the table is. A table that has none is as wide as it needs.
  const measured = node.align?.length ? rows.slice(0, 1) : rows
  const width = measured.reduce((most, row) => Math.max(most, rowWidth(row)), node.align?.length ?? 0)
  const columns = Array.from({ length: width }, (_, column): AlignType => node.align?.[column] ?? null)
  const headerRows = headerRowsOf(node)

  const groups: TableRow[][] = []
  for (const [index, row] of rows.entries()) {
    if (index === 0 || opensBody(node, row, index)) groups.push([])
    groups[groups.length - 1].push(row)
    markup.hints.set(row, { header: index < headerRows, columns })
  }
  const children = [
    ...node.children.filter((child) => child.type === 'tableCaption'),
    ...groups.map((group, index) => part(index === 0 && headerRows > 0 ? 'thead' : 'tbody', {}, group, markup)),
  ]
  if (markup.settings.cssGrid) markup.needs.add('grid')
  const own: Attributes = markup.settings.cssGrid ? { class: 'grid-table', style: `--columns: ${width || 1}` } : {}
  return figureOr(node, markup, (bare) => [part('table', own, children, markup, bare)])
}

function tableRow(node: TableRow, markup: Markup): Piece[] {
  const { header, columns } = markup.hints.get(node) ?? {}
  const width = columns?.length ?? Number.POSITIVE_INFINITY
  const fillers = emptyCells(columns ? markup.fill(width - rowWidth(node)) : 0)
  const cells: TableCell[] = []
  for (const { cell, column } of placedCells({ ...node, children: [...node.children, ...fillers] })) {
    if (column >= width) break
    markup.hints.set(cell, { header, columns: [columns?.[column] ?? null] })
    cells.push(cell)
  }
  return [part('tr', {}, cells, markup, node)]
}

function tableCell(node: TableCell, markup: Markup): Piece[] {
  const { header, columns } = markup.hints.get(node) ?? {}
  const { cssGrid } = markup.settings
  const span = spanOf(node)
  const own: Attributes = {}
  if (span > 1)
    Object.assign(own, cssGrid ? { 'aria-colspan': `${span}`, style: `--span: ${span}` } : { colspan: `${span}` })
  if (columns?.[0]) own[cssGrid ? 'data-align' : 'align'] = columns[0]
  return [part(header ? 'th' : 'td', own, node.children, markup, node)]
}

export const TABLE_SHAPES = {
  table,
  tableRow,
  tableCell,
  tableCaption: (node, markup) => [part('caption', {}, node.children, markup, node)],
} satisfies Shapes

/** Whether a table is no more than GFM can say. */
export function isPlainTable(node: Table): node is Table & { children: TableRow[] } {
  if (node.attributes || node.title || node.resource || !isPlainGrid(node)) return false
  return node.children.every(
    (row) => !row.attributes && row.children.every((cell) => cell.type === 'tableCell' && !cell.attributes),
  )
}
