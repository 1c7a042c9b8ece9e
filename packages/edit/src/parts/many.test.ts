// In a large document, a loop of look-ups is answered from catalogs. Its results must be those of a small one.
import { inspect } from 'node:util'
import { build } from '@treemark/tree'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse } from '#source'

const FILLER = `# Filler\n\n${'*a* '.repeat(1000)}\n\n`
const BODY = '# Top\n\nA gate.[^a]\n\n## One\n\nThe top gate, see [x].\n\n## Two\n\n[x]: /x\n\nA weir.\n\n[^a]: Note.\n'

function ask(doc) {
  doc.section('Top')
  doc.footnotes.get('a')
  doc.abbreviations.get('zz')
}

/** A document whose catalogs have used up their passes. */
function worn() {
  const doc = parse(`${FILLER}${BODY}`)
  for (let count = 0; count < 50; count++) ask(doc)
  return doc
}

test('edits give the same result with and without passes', () => {
  const title = fc.constantFrom('One', 'two', '#one-1', '#two', 'Three')
  const label = fc.constantFrom('a', 'b', '2')
  const word = fc.constantFrom('gate', 'top gate', 'weir', '&')
  const step = fc.oneof(
    fc.tuple(title, fc.constantFrom('A weir & gate.', '## One', '### Two', '[x][^b]')).map(
      ([at, text]) =>
        (doc) =>
          doc.section(at)?.append(text),
    ),
    fc.tuple(title, title).map(
      ([at, text]) =>
        (doc) =>
          Object.assign(doc.section(at) ?? {}, { title: text }),
    ),
    title.map((at) => (doc) => doc.section(at)?.remove()),
    title.map((at) => (doc) => doc.section('Top').prepend(doc.section(at) ?? [])),
    title.map((at) => (doc) => doc.footnotes.add('A gate.', { at: doc.section(at)?.heading }).references.length),
    fc.tuple(label, label).map((labels) => (doc) => doc.footnotes.rename(...labels)),
    label.map((name) => (doc) => doc.footnotes.remove(name)),
    fc.tuple(word, label).map((parts) => (doc) => doc.abbreviations.add(...parts).references.length),
    fc.tuple(word, word).map((words) => (doc) => doc.abbreviations.rename(...words)),
    word.map((name) => (doc) => doc.abbreviations.remove(name)),
  )
  const outcome = (doc, steps) => {
    const results = steps.map((take) => {
      try {
        const result = take(doc)
        return typeof result === 'number' ? result : undefined
      } catch (error) {
        return error.code
      }
    })
    return {
      results,
      text: doc.section('Top').toMarkdown(),
      uses: doc.selectAll('abbreviation').map(({ text }) => text),
    }
  }
  const isSame = (steps) => void expect(outcome(worn(), steps)).toEqual(outcome(parse(BODY), steps))
  fc.assert(fc.property(fc.array(step, { minLength: 8, maxLength: 25 }), isSame), {
    seed: 1,
    numRuns: Number(process.env.RUNS ?? 10),
  })
})

test('a look-up that finds nothing looks for changes by hand', () => {
  const doc = worn()
  doc.tree.children.push(build.heading(2, 'New'), build.footnoteDefinition('new'))
  expect([doc.section('New')?.title, doc.footnotes.get('new')?.label]).toEqual(['New', 'new'])
})

test('a heading that was changed by hand is not found by its old title', () => {
  const doc = worn()
  doc.section('One').heading.node.children[0].value = 'Other'
  expect(doc.section('One')).toBeUndefined()
})

test('a list that is filled late is an array all the same', () => {
  const doc = worn()
  const lists = Array.from({ length: 4 }, () => doc.footnotes)
  expect(Array.isArray(lists[0])).toBe(true)
  expect(lists[1].map(({ label }) => label)).toEqual(['a'])
  expect(Object.keys(lists[2])).toEqual(['0'])
  expect(inspect(lists[3], { depth: 0 })).toBe('[ [Object] ]')
})
