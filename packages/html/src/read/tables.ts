import { emptyCells, type Node, report, rowWidth, type TableCaption, WIDEST_SPAN } from '@treemark/tree'
import type { Element } from 'hast'
import type { AlignType, Table, TableCell, TableRow } from 'mdast'
import { childElements, hasClass, property, textIn } from '../hast.ts'
import { flow } from './blocks.ts'
import { LINE_NUMBERS } from './code.ts'
import { phrasing } from './fit.ts'
import type { ElementReader, ElementReaders, Reader } from './reader.ts'

const TAGS_BY_ROLE = new Map(
  Object.entries({
    table: 'table',
    caption: 'caption',
    rowgroup: 'tbody',
    row: 'tr',
    columnheader: 'th',
    rowheader: 'th',
    cell: 'td',
  }),
)

/** An element's tag. A `div` that has the role of a part of a table counts as that part. */
export const tagOf = (element: Element): string =>
  (element.tagName === 'div' && TAGS_BY_ROLE.get(property(element, 'role'))) || element.tagName

/** The limits that HTML sets. */
const TALLEST_SPAN = 65_534
/** Spans would otherwise let a few bytes stand for millions of cells. */
const FILLERS_PER_CELL = 32

const childrenTagged = (parent: Element, tags: RegExp): Element[] =>
  childElements(parent).filter((child) => tags.test(tagOf(child)))

interface Row {
  element: Element
  cells: Element[]
  /** The `thead`, `tbody` or `tfoot` that it is in. */
  group: Element
}

function rowsOf(table: Element): Row[] {
  const rank = (group: Element): number => ['thead', 'tbody', 'tfoot'].indexOf(tagOf(group))
  const groups = childrenTagged(table, /^t(head|body|foot)$/).sort((one, other) => rank(one) - rank(other))
  return [table, ...groups]
    .flatMap((group) =>
      childrenTagged(group, /^tr$/).map((element) => ({ element, group, cells: childrenTagged(element, /^t[dh]$/) })),
    )
    .filter(({ cells }) => cells.length > 0)
}

function holds(element: Element, tags: RegExp): boolean {
  return childElements(element).some((child) => tags.test(tagOf(child)) || holds(child, tags))
}

function headerRowsOf(rows: Row[]): number {
  const isHead = ({ group, cells }: Row): boolean =>
    group.tagName === 'thead' ||
    (cells.some((cell) => tagOf(cell) === 'th') &&
      cells.every((cell) => tagOf(cell) === 'th' || cell.children.length === 0))
  const first = rows.findIndex((row) => !isHead(row))
  return first < 0 ? Math.min(rows.length, rows[0].group.tagName === 'thead' ? rows.length : 1) : first
}

/** Whether a table only arranges the page, so that its cells are better read as blocks. */
function isLayout(table: Element, rows: Row[]): boolean {
  if (rows.length === 0 || /^(presentation|none)$/.test(property(table, 'role'))) return true
  if (headerRowsOf(rows) > 0 || childrenTagged(table, /^caption$/).length > 0) return false
  const isOneBox = rows.length === 1 && rows[0].cells.length === 1
  return holds(table, isOneBox ? /^(table|pre|h[1-6]|p|div|[uod]l|blockquote)$/ : /^(table|pre|h[1-6])$/)
}

function alignOf(cell: Element): AlignType {
  const written =
    /text-align: *(\w+)/.exec(property(cell, 'style'))?.[1] || property(cell, 'align') || property(cell, 'dataAlign')
  const side = written.toLowerCase()
  return side === 'left' || side === 'right' || side === 'center' ? side : null
}

function spanOf(cell: Element, name: 'ColSpan' | 'RowSpan', most: number): number {
  const written = property(cell, name[0].toLowerCase() + name.slice(1)) || property(cell, `aria${name}`)
  return Math.min(Math.max(Number.parseInt(written, 10) || 1, 1), most)
}

/** The tree has no row spans, so a cell that reaches down leaves empty cells below it, and the columns stay true. */
function readRows(rows: Row[], headerRows: number, reader: Reader): [rows: TableRow[], align: AlignType[]] {
  const align: Array<AlignType | undefined> = []
  /** For each column, the row before which it is taken by a cell from above. */
  let takenUntil: number[] = []
  let allowance = WIDEST_SPAN
  const read = rows.map(({ element, cells, group }, index) => {
    const startsGroup = group !== rows[index - 1]?.group
    if (startsGroup) takenUntil = []
    const children: TableCell[] = []
    let column = 0
    for (const cell of cells) {
      allowance += FILLERS_PER_CELL
      for (; takenUntil[column] > index && allowance > 0; column++, allowance--)
        children.push({ type: 'tableCell', children: [] })
      const colspan = Math.min(spanOf(cell, 'ColSpan', WIDEST_SPAN), Math.max(allowance, 1))
      const rowspan = spanOf(cell, 'RowSpan', TALLEST_SPAN)
      allowance -= colspan - 1
      if (rowspan > 1) {
        report(reader.settings, 'lowered', 'A cell that spans rows is kept in the first of them.', cell.position?.start)
        for (let spanned = 0; spanned < colspan; spanned++) takenUntil[column + spanned] = index + rowspan
      }
      if (colspan === 1) align[column] ??= alignOf(cell)
      const content = phrasing(reader.children(cell))
      children.push(reader.from(cell, { type: 'tableCell', ...(colspan > 1 && { colspan }), children: content }))
      column += colspan
    }
    align.length = Math.max(align.length, column)
    return reader.from(element, {
      type: 'tableRow',
      ...(startsGroup && index > headerRows && { startsBody: true }),
      children,
    })
  })
  // Cells past the end of the head would not be shown.
  const head = read[headerRows - 1]
  if (head) for (const filler of emptyCells(align.length - rowWidth(head))) head.children.push(filler)
  return [read, Array.from(align, (side) => side ?? null)]
}

const table: ElementReader = (element, reader) => {
  const rows = rowsOf(element)
  if (isLayout(element, rows)) return flow(element, reader)
  const headerRows = headerRowsOf(rows)
  const captions = childrenTagged(element, /^caption$/)
  const words = phrasing(
    captions.flatMap((caption): Node[] => flow(caption, reader)),
    { type: 'text', value: ' ' },
  )
  const caption: TableCaption[] =
    words.length > 0 ? [reader.from(captions[0], { type: 'tableCaption', children: words })] : []
  const [read, align] = readRows(rows, headerRows, reader)
  const node: Table = { type: 'table', align, ...(headerRows !== 1 && { headerRows }), children: [...caption, ...read] }
  return [reader.from(element, node)]
}

/** A cell of line numbers beside one of code. */
function isGutter(cell: Element, row: Element | undefined): boolean {
  if (hasClass(cell, LINE_NUMBERS)) return true
  const cells = row && row.children.length <= 5 ? childElements(row) : []
  return (
    cells.length === 2 &&
    cells[0] === cell &&
    holds(cell, /^pre$/) &&
    holds(cells[1], /^pre$/) &&
    /^\s*1(\s+2\b[\d\s]*|\s*)$/.test(textIn(cell))
  )
}

export const TABLE_READERS: ElementReaders = {
  table,
  // These are reached only in a table that arranges the page.
  'caption tbody tfoot thead tr': flow,
  'td th': (element, reader) => (isGutter(element, reader.ancestors.at(-1)) ? [] : flow(element, reader)),
}
