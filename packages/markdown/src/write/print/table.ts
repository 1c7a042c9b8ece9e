import { displayWidth, withLoneBracketsEscaped } from '@treemark/text'
import { headerRowsOf, opensBody, placedCells, rowsOf, rowWidth, type TableCaption } from '@treemark/tree'
import type { AlignType, Paragraph, Table, TableCell, TableRow } from 'mdast'
import type { MarkdownWriter } from '../writer.ts'
import { printPhrasing } from './inline.ts'

const MIN_WIDTH = 3
// One long cell would otherwise pad every row to its length.
const MAX_PADDED_WIDTH = 120

export function printCell(writer: MarkdownWriter, row: TableRow, cell: TableCell): string {
  writer.parent = row
  return writer.handled(cell, (given) => writer.original?.contentOf(given) ?? printPhrasing(writer, given, 'cell'))
}

export function pad(text: string, width: number, align: AlignType | undefined): string {
  const room = Math.max(0, width - displayWidth(text))
  const left = align === 'right' ? room : align === 'center' ? room >> 1 : 0
  return ' '.repeat(left) + text + ' '.repeat(room - left)
}

export function printDelimiter(width: number, align: AlignType | undefined): string {
  const left = align === 'left' || align === 'center' ? ':' : ''
  const right = align === 'right' || align === 'center' ? ':' : ''
  return left + '-'.repeat(Math.max(1, width - left.length - right.length)) + right
}

interface Cell {
  text: string
  column: number
  span: number
}

export function printTable(writer: MarkdownWriter, table: Table): string {
  const outer = writer.parent
  const rows = rowsOf(table)
  writer.original?.pair(table)
  const grid = rows.map((row) => cellsOf(writer, row))
  const headerRows = headerRowsOf(table)
  const columns = rowWidth(rows[Math.max(0, headerRows - 1)])
  const isPadded = writer.style.padsTable(table)
  const widths = new Array<number>(columns).fill(MIN_WIDTH)
  for (const { text, column, span } of isPadded ? grid.flat() : []) {
    const width = displayWidth(text)
    if (span === 1 && width <= MAX_PADDED_WIDTH) widths[column] = Math.max(widths[column] ?? 0, width)
  }

  const cellText = ({ text, column, span }: Cell): string => {
    // A spanning cell also has the room of the pipes and spaces between its columns, less its own extra pipes.
    const width = widths.slice(column, column + span).reduce((sum, each) => sum + each + 2, -2)
    return ` ${isPadded ? pad(text, width, table.align?.[column]) : text} ${'|'.repeat(span)}`
  }
  const lines = rows.map((row, index) => {
    writer.parent = table
    const line = writer.handled(row, (given) => {
      const cells = given === row ? grid[index] : cellsOf(writer, given)
      return `|${cells.map(cellText).join('')}`
    })
    return index > headerRows && opensBody(table, row, index) ? `\n${line}` : line
  })
  const delimiters = widths.slice(0, columns).map((width, column) => printDelimiter(width, table.align?.[column]))
  lines.splice(headerRows, 0, `| ${delimiters.join(' | ')} |`)
  for (const [index, child] of table.children.entries()) {
    if (child.type === 'tableCaption')
      lines[index === 0 ? 'unshift' : 'push'](writer.handled(child, (given) => printCaption(writer, given)))
  }
  writer.parent = outer
  return lines.join('\n')
}

function cellsOf(writer: MarkdownWriter, row: TableRow): Cell[] {
  writer.original?.pair(row)
  return placedCells(row).map(({ cell, column, span }) => ({ text: printCell(writer, row, cell), column, span }))
}

/** Inline content in brackets on one line, such as a caption. Brackets that do not balance would end it early. */
export function printCaption(writer: MarkdownWriter, caption: TableCaption | Paragraph): string {
  const printed = printPhrasing(writer, caption, 'cell')
  // `[^` opens a note.
  const text = caption.type === 'tableCaption' ? printed.replace(/^\^(?!.*\^)/, '&#94;') : printed
  return `[${withLoneBracketsEscaped(text)}]`
}
