// Every writer, and the table editor, must see the same grid.
import { build, Document, parse } from 'treemark'
import { expect, test } from 'vitest'

const spanning = (colspan) =>
  new Document(build.root(build.table([[{ ...build.tableCell('wide'), colspan }, 'last'], ['a']])))

test.each([
  [0, 1],
  [-3, 1],
  [Number.NaN, 1],
  [2.5, 2],
  [1e9, 1000],
])('a colspan of %d covers %d columns', (colspan, span) => {
  const doc = spanning(colspan)
  expect(doc.tables[0].columns.indexOf('last')).toBe(span)
  for (const [format, options] of [
    ['markdown', { mode: 'github' }],
    ['markdown', { mode: 'extended' }],
    ['html', {}],
    ['pod', {}],
  ]) {
    const back = parse(doc.to(format, options), { format, ...options })
    expect(back.tables[0].columns.indexOf('last'), format).toBe(span)
  }
  expect(doc.toProleText().match(/-+/g)).toHaveLength(span + 1)
})

test('a longer run of pipes than one cell can span goes on in the next cell', () => {
  const source = `| a ${'|'.repeat(1002)}\n|${'-|'.repeat(1002)}\n`
  const doc = parse(source, { mode: 'extended' })
  expect(doc.selectAll('tableCell').map(({ node }) => node.colspan)).toEqual([1000, 2])
})
