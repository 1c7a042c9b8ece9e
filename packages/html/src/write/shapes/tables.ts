import type { Attributes, Node } from '@treemark/tree'
import type { AlignType, Table, TableCell, TableRow } from 'mdast'
import type { Markup, Shapes } from '../markup.ts'
import { blockTag, type Piece, type Tag, tag } from '../pieces.ts'
import { figureOr } from './figures.ts'

/** The most columns that HTML lets a cell span. */
const WIDEST_SPAN = 1000

const ROLES = {
  table: 'table',
  caption: 'caption',
  thead: 'rowgroup',
  tbody: 'rowgroup',
  tr: 'row',
  th: 'columnheader',
  td: 'cell',
}

const spanOf = ({ colspan }: TableCell): number =>
  typeof colspan === 'number' && colspan > 1 ? Math.min(Math.floor(colspan), WIDEST_SPAN) : 1

const widthOf = (row: TableRow): number => row.children.reduce((sum, cell) => sum + spanOf(cell), 0)

/** One part of a table: its own element, or a `div` that has its role. */
function part(name: keyof typeof ROLES, own: Attributes, children: readonly Piece[], markup: Markup, node?: Node): Tag {
  const make = name === 'th' || name === 'td' || name === 'caption' ? tag : blockTag
  const { cssGrid } = markup.settings
  const attributes = cssGrid ? { role: ROLES[name], ...own } : own
  return make(cssGrid ? 'div' : name, node ? markup.attributes(node, attributes) : attributes, children, node)
}

function table(node: Table, markup: Markup): Piece[] {
  const rows = node.children.filter((child) => child.type !== 'tableCaption')
  // As in GFM, the delimiter row says how wide the table is. A table that has none is as wide as it needs.
  const measured = node.align?.length ? rows.slice(0, 1) : rows
  const width = measured.reduce((most, row) => Math.max(most, widthOf(row)), node.align?.length ?? 0)
  const columns = Array.from({ length: width }, (_, column): AlignType => node.align?.[column] ?? null)
  const headerRows = node.headerRows ?? 1

  const groups: TableRow[][] = []
  for (const [index, row] of rows.entries()) {
    if (index === 0 || index === headerRows || (index > headerRows && row.startsBody)) groups.push([])
    groups[groups.length - 1].push(row)
    markup.hints.set(row, { header: index < headerRows, columns })
  }
  const children = [
    ...node.children.filter((child) => child.type === 'tableCaption'),
    ...groups.map((group, index) => part(index === 0 && headerRows > 0 ? 'thead' : 'tbody', {}, group, markup)),
  ]
  if (markup.settings.cssGrid) markup.needs.add('grid')
  const own: Attributes = markup.settings.cssGrid ? { class: 'grid-table', style: `--columns: ${width || 1}` } : {}
  return figureOr(node, (bare) => [part('table', own, children, markup, bare)])
}

function tableRow(node: TableRow, markup: Markup): Piece[] {
  const { header, columns } = markup.hints.get(node) ?? {}
  const cells: TableCell[] = []
  let column = 0
  const place = (cell: TableCell): void => {
    markup.hints.set(cell, { header, columns: [columns?.[column] ?? null] })
    cells.push(cell)
    column += spanOf(cell)
  }
  for (const cell of node.children) if (!columns || column < columns.length) place(cell)
  for (let left = markup.fill((columns?.length ?? 0) - column); left > 0; left--) {
    place({ type: 'tableCell', children: [] })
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
  if (node.attributes || node.title || node.resource || (node.headerRows ?? 1) !== 1) return false
  return node.children.every(
    (row) =>
      row.type === 'tableRow' &&
      !row.attributes &&
      !row.startsBody &&
      row.children.every((cell) => cell.type === 'tableCell' && !cell.attributes && !cell.colspan),
  )
}
