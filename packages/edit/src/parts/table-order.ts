import { quantitiesOf } from './quantities.ts'
import type { Row } from './table-row.ts'

/**
 * Compares by value if each cell with a digit in it is a number, and else as a dictionary does, with 2 before 10.
 * In either direction a word among numbers, such as `n/a`, comes after them, and an empty cell last.
 */
export function byColumn(rows: readonly Row[], column: number, direction: number): (one: Row, other: Row) => number {
  const keys = new Map(rows.map((row) => [row, row.get(column).trim()]))
  const numeric = [...keys.values()].filter((text) => /\d/.test(text))
  const values = new Map(quantitiesOf(numeric)?.map((value, index) => [numeric[index], value]))
  const rankOf = (text: string): number => (values.has(text) ? 0 : text ? 1 : 2)
  const { compare } = new Intl.Collator('en', { numeric: true })
  return (one, other) => {
    const [left, right] = [keys.get(one) ?? '', keys.get(other) ?? '']
    const [low, high] = [values.get(left), values.get(right)]
    if (low !== undefined && high !== undefined) return direction * (low - high)
    return rankOf(left) - rankOf(right) || direction * compare(left, right)
  }
}
