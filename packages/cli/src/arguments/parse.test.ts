import { OPTIONS, resolveOptions } from '@treemark/document'
import { expect, test } from 'vitest'
import { UsageError } from '../errors.ts'
import { TREEMARK_FLAGS } from './flags.ts'
import { parseArguments } from './parse.ts'
import { kebabCase, spelled } from './values.ts'

const parsed = (line) => parseArguments(line.split(' '), TREEMARK_FLAGS)

test.each([
  ['--use-setext-headings=0', { useSetextHeadings: false }],
  ['--use_setext_headings=true', { useSetextHeadings: true }],
  ['--no-useSetextHeadings', { useSetextHeadings: false }],
  ['-O heading_ids -Owidth=72', { headingIds: true, width: 72 }],
  ['--rule --- --bullet -', { rule: '---', bullet: '-' }],
  ['--disallowed-html-tags a,b --scope=', { disallowedHtmlTags: ['a', 'b'], scope: [] }],
  ['--inline-delimiters *=em,===.hot', { inlineDelimiters: { '*': 'em', '==': '.hot' } }],
  ['--math-delimiters [["$","$"]]', { mathDelimiters: [['$', '$']] }],
  ['--limits size=100M,depth=9', { limits: { size: 100 * 2 ** 20, depth: 9 } }],
])('%s', (line, options) => expect(parsed(line)).toEqual({ flags: {}, options, words: [] }))

test('flags, files and -- mix', () => {
  expect(parsed('a -qw --standalone b -u x --use=y -o c -- --to')).toEqual({
    flags: { quiet: true, write: true, use: ['x', 'y'], output: 'c' },
    options: { standalone: true },
    words: ['a', 'b', '--to'],
  })
})

test('every value that --list-options shows can be typed back', () => {
  const settings = resolveOptions({ mode: 'extended' })
  for (const [name, spec] of OPTIONS) {
    if (spec.kind === 'code' || settings[name] === undefined) continue
    const argument = `--${kebabCase(name)}=${spelled(settings[name], spec)}`
    expect(parseArguments([argument], TREEMARK_FLAGS).options).toEqual({ [name]: settings[name] })
  }
})

test.each([
  ['--standalon', /"--standalone"/],
  ['-x', /Unknown option -x/],
  ['--no-width', /Unknown option/],
  ['--__proto__ a', /Unknown option/],
  ['-O use_setext_heading=1', /"use_setext_headings"/],
  ['-o --to pod', /-o needs a value/],
  ['--width', /needs a value/],
  ['--width wide', /positive number/],
  ['--sanitize=maybe', /0, 1, true or false/],
  ['--tables grid', /text, html/],
  ['--encoding klingon', /Unknown encoding/],
  ['--output=', /needs a value/],
  ['--limits size', /pairs/],
  ['--handlers a', /--config/],
])('%s is refused', (line, reason) => {
  expect(() => parsed(line)).toThrow(UsageError)
  expect(() => parsed(line)).toThrow(reason)
})
