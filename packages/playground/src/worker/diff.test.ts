import { expect, test } from 'vitest'
import { diffOf } from './diff.ts'
import { outcomeFrom } from './script-outcome.ts'

const lines = (count, make) => Array.from({ length: count }, (_, n) => `${make(n + 1)}\n`).join('')
const drawn = ({ rows }) => rows.map(({ kind, line, text }) => `${kind} ${line} ${text}`.trim())

test('changes stand in their context, with a gap between them', () => {
  const old = lines(12, String)
  const diff = diffOf(old, `${old.replace('4\n', '4a\n')}13\n`)
  expect(drawn(diff).join(', ')).toBe(
    'same 2 2, same 3 3, removed 4 4, added 4 4a, same 5 5, same 6 6, gap 0, same 11 11, same 12 12, added 13 13',
  )
  expect([diff.rows[3].changed, diff.isCut]).toEqual([{ from: 1, to: 2 }, false])
})

test('a new last line end is a change, and equal texts have none', () => {
  expect(drawn(diffOf('a', 'a\n'))).toEqual(['removed 1 a', 'added 1 a'])
  expect(drawn(diffOf('a', 'a'))).toEqual([])
})

test('of very many changes, the first are shown', () => {
  const diff = diffOf(
    lines(9000, String),
    lines(9000, (n) => (n > 2000 && n % 2 ? `${n}!` : n)),
  )
  expect([diff.isCut, diff.rows.length]).toEqual([true, 400])
  expect(drawn(diff).slice(2, 5)).toEqual(['removed 2001 2001', 'added 2001 2001!', 'same 2002 2002'])
})

test('a change far along a long line is in its row', () => {
  const [removed, added] = diffOf(
    `${'a'.repeat(9000)}b${'c'.repeat(9000)}`,
    `${'a'.repeat(9000)}B${'c'.repeat(9000)}`,
  ).rows
  expect([removed, added].map(({ text, changed }) => text.slice(changed.from, changed.to))).toEqual(['b', 'B'])
  expect(added.text).toMatch(/^…a+Bc{1,2000}…$/)
})

test('a forged answer is cut to shape', () => {
  const outcome = outcomeFrom(
    { text: [], log: 'a'.repeat(1e5), line: '1', messages: [null, { line: -1, reason: {} }] },
    '',
  )
  expect(outcome).toMatchObject({ fault: 'No text came back.', line: undefined, log: 'a'.repeat(20_000) })
  expect(outcome.notes[1]).toEqual({ severity: 'error', code: '', reason: 'Unknown error.' })
  expect(outcomeFrom({ text: 'a'.repeat(17e6) }, '').fault).toBe('The result is too large to show.')
})
