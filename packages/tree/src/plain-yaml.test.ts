import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseDocument } from 'yaml'
import { plainEntries } from './plain-yaml.ts'

test('everyday front matter is read', () => {
  const yaml =
    '# Post\ntitle: Tides, and C# — a guide\nlink: https://a.b/c\nby: \'A: B\'\n\ntags: [a, "b"]\nnone:\nsee:\n  - 1.10\n  - x'
  expect(Object.fromEntries(plainEntries(yaml))).toEqual({
    title: 'Tides, and C# — a guide',
    link: 'https://a.b/c',
    by: 'A: B',
    tags: ['a', 'b'],
    none: '',
    see: ['1.10', 'x'],
  })
})

test('whatever is read, the library finds valid and reads alike', () => {
  const sign = fc.constantFrom(...'-?:,[]{}#&*!|>\'"%@`\\~=<.  \t\u00a0\u2028\u0085', '---', ': ', ' #', 'null')
  const word = fc.constantFrom('a', 'b c', '1.0', 'é', '潮')
  const text = fc.array(fc.oneof(word, sign), { maxLength: 4 }).map((parts) => parts.join(''))
  const scalar = fc.oneof(
    word,
    text,
    text.map((inner) => `"${inner}"`),
    text.map((inner) => `'${inner}'`),
  )
  const value = fc.oneof(
    scalar,
    fc.array(scalar, { maxLength: 3 }).map((items) => `[${items.join(', ')}]`),
  )
  const start = fc.constantFrom(
    'a: ',
    'b: ',
    'c:  ',
    'd:',
    'e:\n- ',
    'f:\n  - ',
    '- ',
    '  - ',
    'true: ',
    'True: ',
    '#',
    ' ',
    '',
  )
  const lines = fc.array(fc.tuple(start, value), { minLength: 1, maxLength: 3 })
  let read = 0
  const agrees = fc.property(lines, (pairs) => {
    const yaml = pairs.map((pair) => pair.join('')).join('\n')
    const entries = plainEntries(yaml)
    if (!entries) return
    read++
    expect(parseDocument(yaml).errors).toEqual([])
    expect(parseDocument(yaml, { schema: 'failsafe' }).toJS() ?? {}).toEqual(Object.fromEntries(entries))
  })
  fc.assert(agrees, { seed: 1, numRuns: 5000 })
  expect(read).toBeGreaterThan(300)
})
