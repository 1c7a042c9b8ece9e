import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fromMarkdown, toMarkdown } from '#source'
import { checkEdits, checkPrint, documents, editsWith, entriesOf, runs } from '../../markdown/test/editing.ts'
import { SAMPLES } from './samples.test-helper.ts'

describe.each(Object.entries(SAMPLES))('in the mode %s', (mode, sample) => {
  const pages = documents({ ...sample, inlines: [...sample.inlines, ...(sample.fragile ?? [])] })
  // A page that the site refuses has nothing that must read back.
  const soundPages = documents(sample).filter((source) => {
    const codes = []
    fromMarkdown(source, { mode, onMessage: ({ code }) => codes.push(code) })
    return !codes.includes('mdx')
  })

  test('an unchanged copy of a tree gives its source', () => {
    const copy = (source) => JSON.parse(JSON.stringify(fromMarkdown(source, { mode })))
    fc.assert(
      fc.property(pages, (source) => void expect(toMarkdown(copy(source), { mode, source })).toBe(source)),
      runs(30),
    )
  })

  test('a bare tree reads back the same', () => {
    fc.assert(
      fc.property(soundPages, (source) => checkPrint(source, { mode })),
      runs(60),
    )
  })

  test('an edited tree reads back the same, and untouched blocks stay byte for byte', () => {
    fc.assert(
      fc.property(soundPages, editsWith(sample.awkward), (source, steps) => checkEdits(source, steps, { mode })),
      runs(120),
    )
  })

  test('a change of prose touches nothing else, even on a page that the site refuses', () => {
    const respell = (source) => {
      const tree = fromMarkdown(source, { mode })
      for (const { node, ancestors } of entriesOf(tree)) {
        if (node.type === 'text' && !ancestors.some(({ type }) => type.startsWith('link')))
          node.value = node.value.replaceAll('ord', 'örd')
      }
      expect(toMarkdown(tree, { mode, source }).replaceAll('örd', 'ord')).toBe(source)
    }
    fc.assert(fc.property(pages, respell), runs(60))
  })
})
