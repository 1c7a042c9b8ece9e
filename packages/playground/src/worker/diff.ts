import { type ArrayChange, diffArrays } from 'diff'
import { differenceOf } from '../model/difference.ts'
import type { Span } from '../model/outline.ts'

export interface DiffRow {
  readonly kind: 'same' | 'removed' | 'added' | 'gap'
  /** In the new text for a line that is added, and otherwise in the old. */
  readonly line: number
  readonly text: string
  /** The part that differs from the line that it replaces, or that replaces it. */
  changed?: Span
}

export interface Diff {
  readonly rows: DiffRow[]
  /** Whether there are more changes than the rows show. */
  readonly isCut: boolean
}

const CONTEXT = 2
const MOST_ROWS = 400
const LONGEST_ROW = 1000
/** How much of a long row is shown before its change. */
const LEAD = 100
/** The time of a diff is quadratic in its length. Past this, only the start of the texts is compared. */
const MOST_EDITS = 2000

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []

function changesIn(old: string[], fresh: string[]): { changes: Array<ArrayChange<string>>; isCut: boolean } {
  const whole = diffArrays(old, fresh, { maxEditLength: MOST_EDITS })
  if (whole) return { changes: whole, isCut: false }
  const first = old.findIndex((line, index) => line !== fresh[index])
  const end = (first < 0 ? old.length : first) + MOST_EDITS / 2
  const changes = diffArrays(old.slice(0, end), fresh.slice(0, end))
  // What follows the last common line may differ only because the texts were cut.
  const last = changes.findLastIndex(({ added, removed }) => !added && !removed)
  return { changes: last > 0 ? changes.slice(0, last + 1) : changes, isCut: true }
}

const rowsFor = (kind: DiffRow['kind'], lines: string[], first: number): DiffRow[] =>
  lines.map((line, index) => ({ kind, line: first + index, text: line.replace(/\n$/, '') }))

/** Cuts a long row down to the part where its change starts. */
function shortened(row: DiffRow): DiffRow {
  const { text, changed } = row
  const isFar = changed !== undefined && changed.from > LONGEST_ROW / 2
  const start = isFar ? changed.from - LEAD : 0
  const end = start + LONGEST_ROW
  const head = isFar ? '…' : ''
  const moved = (offset: number): number => Math.min(offset, end) - start + head.length
  return {
    ...row,
    text: head + text.slice(start, end) + (text.length > end ? '…' : ''),
    changed: changed && { from: moved(changed.from), to: moved(changed.to) },
  }
}

function contextIn(lines: string[], first: number, head: number, tail: number): DiffRow[] {
  if (lines.length <= head + tail) return rowsFor('same', lines, first)
  const rest = lines.length - tail
  return [
    ...rowsFor('same', lines.slice(0, head), first),
    ...(head && tail ? rowsFor('gap', [''], 0) : []),
    ...rowsFor('same', lines.slice(rest), first + rest),
  ]
}

function markChanges(removed: DiffRow[], added: DiffRow[]): void {
  if (removed.length !== added.length) return
  for (const [index, old] of removed.entries()) {
    const { from, oldTo, newTo } = differenceOf(old.text, added[index].text)
    old.changed = { from, to: oldTo }
    added[index].changed = { from, to: newTo }
  }
}

/** The changed lines, each group with a few lines around it. */
export function diffOf(old: string, fresh: string): Diff {
  if (old === fresh) return { rows: [], isCut: false }
  const { changes, isCut } = changesIn(linesOf(old), linesOf(fresh))
  const groups: DiffRow[][] = []
  let oldLine = 1
  let newLine = 1
  for (const [index, { added, removed, value }] of changes.entries()) {
    if (added) groups.push(rowsFor('added', value, newLine))
    else if (removed) groups.push(rowsFor('removed', value, oldLine))
    else groups.push(contextIn(value, oldLine, index > 0 ? CONTEXT : 0, index < changes.length - 1 ? CONTEXT : 0))
    if (added && changes[index - 1]?.removed) markChanges(groups[index - 1], groups[index])
    if (!added) oldLine += value.length
    if (!removed) newLine += value.length
  }
  const rows = groups.flat()
  return { rows: rows.slice(0, MOST_ROWS).map(shortened), isCut: isCut || rows.length > MOST_ROWS }
}
