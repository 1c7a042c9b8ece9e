import { TreemarkError } from '@treemark/text'
import { expect, test } from 'vitest'
import { fromMarkdown, toMarkdown } from '#source'

function errorOf(source, options) {
  try {
    fromMarkdown(source, options)
  } catch (error) {
    return error
  }
}

test.each([
  ['quotes', `${'>'.repeat(50_000)} a`],
  ['lists', `${'- '.repeat(50_000)}a`],
  ['footnotes', `${'[^a]: '.repeat(50_000)}a`],
  ['emphasis', `${'*a **b '.repeat(20_000)}c${' b** a*'.repeat(20_000)}`],
  ['images', `${'!['.repeat(20_000)}a${'](u)'.repeat(20_000)}`],
])('%s nested too deep are refused with their place', (_, source) => {
  const error = errorOf(`a\n\n${source}`, { file: 'deep.md' })
  expect(error).toBeInstanceOf(TreemarkError)
  expect(error).toMatchObject({ code: 'limit', file: 'deep.md', line: 3 })
})

test('what is within the depth limit can be written again', () => {
  const source = `${'> '.repeat(254)}a\n`
  expect(toMarkdown(fromMarkdown(source))).toBe(source)
})

test('the limits can be lowered and raised', () => {
  expect(errorOf('abc', { limits: { size: 2 } }).code).toBe('limit')
  expect(errorOf('a *b* c', { limits: { nodes: 5 } }).code).toBe('limit')
  expect(errorOf('a *b* c', { limits: { nodes: 6 } })).toBeUndefined()
  expect(errorOf(`${'>'.repeat(300)}a`, { limits: { depth: 400 } })).toBeUndefined()
})

test.each(['default', 'extended'])('rows and cells count toward the limit on nodes in %s', (mode) => {
  const table = '| a | b |\n| - | - |\n|  |  |\n'
  expect(errorOf(table, { mode, limits: { nodes: 10 } })).toBeUndefined()
  expect(errorOf(table, { mode, limits: { nodes: 7 } })).toMatchObject({ code: 'limit', line: 3 })
})

test('a label that objects have as a property is an ordinary label', () => {
  const types = (source) => fromMarkdown(source).children[0].children.map(({ type }) => type)
  expect(types('[constructor][^toString]\n\n[a]: b')).toEqual(['text'])
  expect(types('[a][__proto__][^__proto__]\n\n[__proto__]: b\n[^__proto__]: c')).toEqual([
    'linkReference',
    'footnoteReference',
  ])
})

test('an unknown mode or option names the nearest', () => {
  expect(errorOf('', { mode: 'githb' }).message).toContain('"github"')
  expect(errorOf('', { useFootnote: true }).message).toContain('"useFootnotes"')
})
