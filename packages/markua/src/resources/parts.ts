// The attributes that choose a part of an included file.
import type { Attributes } from '@treemark/tree'
import type { Table } from 'mdast'

type Warn = (reason: string) => void

/** The lines from `crop-start` to `crop-end`, both counted from 1 and both included. */
export function cropped(text: string, attributes: Attributes, warn: Warn): string {
  const whole = text.endsWith('\n') ? text.slice(0, -1) : text
  const [start = 1, end] = ['crop-start', 'crop-end'].map((key) => {
    const value = attributes[key]
    if (/^0*[1-9]\d*$/.test(value)) return Number(value)
    if (value !== undefined) warn(`The attribute ${key} takes a line number, not "${value}".`)
    return undefined
  })
  if (start === 1 && end === undefined) return whole
  const lines = whole.split('\n')
  if (start > lines.length) warn(`The attribute crop-start is ${start}, but the file ends at line ${lines.length}.`)
  else if (end !== undefined && end < start) warn(`The attribute crop-end is ${end}, which is before line ${start}.`)
  return lines.slice(start - 1, end).join('\n')
}

/** Keeps the `rows` and `columns` that a table's attributes list. */
export function narrow(table: Table, warn: Warn): void {
  const [rows, columns] = ['rows', 'columns'].map((key) => chooser(key, table.attributes?.[key], warn))
  table.children = rows(table.children)
  table.align = columns(table.align ?? [])
  for (const row of table.children) if (row.type === 'tableRow') row.children = columns(row.children)
}

/** For a list such as `2, 4, 7..9`. */
function chooser(key: string, list: string | undefined, warn: Warn): <Item>(items: Item[]) => Item[] {
  if (list === undefined) return (items) => items
  const parts = list.split(',').map((part) => /^(\d+)(?:\.\.(\d+))?$/.exec(part.trim()))
  if (parts.includes(null)) {
    warn(`The attribute ${key} takes numbers and ranges such as "1, 4..6", not "${list}".`)
    return (items) => items
  }
  const ranges = parts.filter((part) => part !== null).map(([, first, last = first]) => [Number(first), Number(last)])
  ranges.sort(([one], [other]) => one - other)
  return (items) => {
    let next = 0
    return items.filter((_, index) => {
      while (next < ranges.length && ranges[next][1] <= index) next++
      return next < ranges.length && ranges[next][0] <= index + 1
    })
  }
}
