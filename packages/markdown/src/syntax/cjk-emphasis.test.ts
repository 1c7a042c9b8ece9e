import fc from 'fast-check'
import { expect, test } from 'vitest'
import { build, fromMarkdown, parse, toHtml, toMarkdown } from '#source'
import { runs } from '../../test/editing.ts'

const on = { cjkFriendlyEmphasis: true }
const isMarked = (source, options?) => parse(source, options).select('strong, delete') !== undefined

test.each([
  '**潮。**次',
  'a**「b」**c',
  '**(물)**은',
  '𠮷**(a)**𠮷',
  '葛\u{e0100}**(a)**',
  'a”\ufe01**(b)**',
  '~~潮。~~次',
])('%s is marked only with the option', (source) =>
  expect([isMarked(source), isMarked(source, on)]).toEqual([false, true]),
)

test.each(['a**(b)**c', '潮__次__潮', '** 潮**', '**a😀**b'])('%s stays text', (source) => {
  expect(isMarked(source, on)).toBe(false)
})

test('the writer escapes for the reading that the option gives', () => {
  const write = (content, options?) => toMarkdown(build.paragraph(content), options)
  expect(write([build.strong('潮。'), '次'], on)).toBe('**潮。**次\n')
  expect(write([build.strong('潮。'), '次'])).toBe('**潮。**&#27425;\n')
  expect(isMarked(write('**潮。**次', on), on)).toBe(false)
})

test('what is written reads back', () => {
  const unit = fc.constantFrom(...'a .(*_。「潮물😀“', '潮\ufe00', '葛\u{e0100}', '”\ufe01', '!\ufe0e')
  const words = fc.string({ unit, minLength: 1, maxLength: 3 })
  fc.assert(
    fc.property(words, words, words, fc.constantFrom('strong', 'emphasis', 'delete'), (before, inner, after, type) => {
      const tree = build.root([build.paragraph([before, build[type](inner), after])])
      expect(toHtml(fromMarkdown(toMarkdown(tree, on), on))).toBe(toHtml(tree))
    }),
    runs(300),
  )
})
