import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fromMarkdown, toMarkdown } from '#source'
import { checkEdits, checkPrint, documents, edits, runs } from '../../test/editing.ts'

describe.each(['default', 'github', 'commonmark'])('in the mode %s', (mode) => {
  test('an unchanged copy of a tree gives its source', () => {
    const copy = (source) => JSON.parse(JSON.stringify(fromMarkdown(source, { mode })))
    fc.assert(
      fc.property(documents(), (source) => void expect(toMarkdown(copy(source), { mode, source })).toBe(source)),
      runs(50),
    )
  })

  test('a bare tree reads back the same', () => {
    fc.assert(
      fc.property(documents(), (source) => checkPrint(source, { mode })),
      runs(150),
    )
  })

  test('an edited tree reads back the same, and untouched blocks stay byte for byte', () => {
    fc.assert(
      fc.property(documents(), edits, (source, steps) => checkEdits(source, steps, { mode })),
      runs(300),
    )
  })
})
