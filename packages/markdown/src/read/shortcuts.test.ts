import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fromMarkdown } from '#source'
import { runs } from '../../test/editing.ts'
import { outline } from '../syntax/outline.test-helper.ts'

const PIECES = [
  ...[
    'a',
    'b c',
    'a_b',
    'é',
    '漢',
    ' ',
    ' ',
    '\u00a0',
    '\n',
    '\n',
    '\n\n',
    '\r\n',
    '  \n',
    '(',
    ')',
    '.',
    ':',
    '!',
    '\\',
    '|',
  ],
  ...[
    '`x`',
    '` x `',
    '`a\\|b`',
    '`',
    '[t](u)',
    '[t](u "v")',
    '[t](a&amp;b)',
    '[^t](u)',
    '[ ] ',
    '[',
    '](',
    '<',
    '{#i}',
  ],
  ...[
    '[t]',
    '[`t`][]',
    '[t][t]',
    '](u)',
    '[*a*]',
    '<b>',
    '</b>',
    '<b c="*">',
    '<a:b>',
    '<b\nc>',
    '~',
    '~~',
    '**',
    '__',
  ],
  ...['*a **b** c*', ' *a', ' **a', ' _a', 'a* ', 'a** ', 'a_ '],
  ...['*a*', '**a b**', '_a_', '__a.__', '*', '_', 'a@b.c', 'a@1.2', 'www.a.b', '- ', '> ', '# ', '===', '[t]: u\n'],
  ...['\n- a', '\n- b', '\n  - a', '\n  - b', '\n*  a', '\n> - a', '\n- - a', '\r\n- a', '\r\n\r\n', '\n- [t]: u'],
]
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 10 }).map((pieces) => pieces.join(''))

/** A search keeps a block from the short way, and a block syntax on a character the lines that start with it. */
const theLongWay = {
  name: 'inert',
  start: (reader) => reader.search(() => []),
  block: [{ triggers: 'ab(.!-', read: () => false }],
}

test.each(['default', 'commonmark', 'markdown', 'extended', 'pmarkdown', 'obsidian'])(
  'the short ways give the same tree as the long ones in the mode %s',
  (mode) => {
    const agree = fc.property(texts, (text) => {
      expect(fromMarkdown(text, { mode })).toEqual(fromMarkdown(text, { mode, extensions: [theLongWay] }))
    })
    fc.assert(agree, runs(600))
  },
)

test('an extension keeps its say at a character that the short way knows', () => {
  const shout = (triggers, when) => ({
    name: 'shout',
    inline: [{ triggers, when, read: (reader, at) => reader.replace('!', at, at + 1) ?? true }],
  })
  expect(outline('`a` [b](c)', { extensions: [shout('`')] })).toBe('paragraph("!a! " link{url=c}("b"))')
  expect(outline('[a](c) [b](c)', { extensions: [shout('[', /\[(?=b)/)] })).toBe('paragraph("!a](c) !b](c)")')
  expect(outline('*a* [b](c)', { extensions: [shout('*]')] })).toBe('paragraph("!a! [b!(c)")')
  expect(outline('*a* x% [b](c)', { extensions: [shout('%', /(?<before>x)%/)] })).toBe(
    'paragraph(emphasis("a") " x! " link{url=c}("b"))',
  )
})
