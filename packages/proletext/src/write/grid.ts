import { displayWidth } from '@treemark/text'
import { wrapPlain } from './wrap.ts'

export interface GridCell {
  /** Its lines before wrapping. */
  lines: string[]
  span: number
}

export interface GridRow {
  cells: GridCell[]
  /** Whether a line of dashes stands above it. */
  isRuled: boolean
}

const GUTTER = 2
const NARROWEST_WRAPPED = 20
// Without these two, one long word or one tall cell would pad every row or column, and the output be quadratic.
const WIDEST_COLUMN = 120
const MOST_WRAPPED_COLUMNS = 20

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0)
const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, displayWidth(text)), 0)
const spanned = (widths: number[], column: number, span: number): number =>
  span === 1 ? widths[column] : sum(widths.slice(column, column + span)) + GUTTER * (span - 1)

/** The least column widths that hold what `measure` gives for each cell. */
function widthsFor(rows: GridRow[], measure: (cell: GridCell) => number): number[] {
  const widths: number[] = []
  for (const wantsSpans of [false, true]) {
    for (const { cells } of rows) {
      let column = 0
      for (const cell of cells) {
        while (widths.length < column + cell.span) widths.push(1)
        if (cell.span > 1 === wantsSpans) {
          const lack = Math.min(measure(cell), WIDEST_COLUMN) - spanned(widths, column, cell.span)
          if (lack > 0) widths[column + cell.span - 1] += lack
        }
        column += cell.span
      }
    }
  }
  return widths
}

/** Narrows the widest columns first, though never below their longest word. */
function fit(rows: GridRow[], natural: number[], room: number): number[] {
  const fits = (widths: number[]): boolean => spanned(widths, 0, widths.length) <= room
  if (fits(natural)) return natural
  const least = widthsFor(rows, ({ lines }) => widest(lines.flatMap((line) => line.split(' '))))
  let widths = natural
  for (let most = Math.max(...natural) - 1; most >= NARROWEST_WRAPPED && !fits(widths); most--) {
    widths = natural.map((width, column) => Math.min(width, Math.max(most, least[column])))
  }
  return widths
}

function padded(text: string, width: number, align: string | null | undefined): string {
  const spare = Math.max(0, width - displayWidth(text))
  const before = align === 'right' ? spare : align === 'center' ? spare >> 1 : 0
  return ' '.repeat(before) + text + ' '.repeat(spare - before + GUTTER)
}

/** Aligns cells in columns, wrapping them where the table is wider than `room`. */
export function drawGrid(rows: GridRow[], align: ReadonlyArray<string | null | undefined>, room: number): string[] {
  const natural = widthsFor(rows, ({ lines }) => widest(lines))
  const wraps = natural.length <= MOST_WRAPPED_COLUMNS
  const widths = wraps && natural.length > 0 ? fit(rows, natural, room) : natural
  const drawn = rows.map(({ cells }) => {
    let column = 0
    let height = 1
    const placed = cells.map(({ lines, span }) => {
      const width = spanned(widths, column, span)
      const wrapped = wraps ? lines.flatMap((line) => wrapPlain(line, width)) : [lines.join(' ')]
      const cell = { wrapped, width, side: align[column] }
      height = Math.max(height, wrapped.length)
      column += span
      return cell
    })
    const lines: string[] = []
    for (let index = 0; index < height; index++) {
      lines.push(placed.reduce((line, cell) => line + padded(cell.wrapped[index] ?? '', cell.width, cell.side), ''))
    }
    return lines
  })
  const rule = widths.map((width) => '-'.repeat(width)).join(' '.repeat(GUTTER))
  const isTall = drawn.some((lines) => lines.length > 1)
  return drawn.flatMap((lines, index) =>
    rows[index].isRuled ? [rule, ...lines] : isTall && index > 0 ? ['', ...lines] : lines,
  )
}
