import type { Row } from './table-row.ts'

const NUMBER = /^([-+−]?)\p{Sc}?(\d+(?:,\d{3})*(?:\.\d+)?|\.\d+) ?[%\p{Sc}]?$/u

function numberIn(text: string): number {
  const [, sign, digits] = NUMBER.exec(text) ?? []
  return digits ? Number(digits.replaceAll(',', '')) * (sign && sign !== '+' ? -1 : 1) : Number.NaN
}

/** Compares as numbers if the whole column holds numbers, and else as a dictionary does, with 2 before 10. */
export function byColumn(rows: readonly Row[], column: number, direction: number): (one: Row, other: Row) => number {
  const keys = new Map(rows.map((row) => [row, row.get(column).trim()]))
  const areNumbers = [...keys.values()].every((text) => text === '' || !Number.isNaN(numberIn(text)))
  const { compare } = new Intl.Collator('en', { numeric: true })
  return (one, other) => {
    const [left, right] = [keys.get(one) ?? '', keys.get(other) ?? '']
    if (left === '' || right === '') return Number(left === '') - Number(right === '')
    return direction * (areNumbers ? numberIn(left) - numberIn(right) : compare(left, right))
  }
}
