import { expect, test } from 'vitest'
import { fromPerlPattern } from './perl-pattern.ts'

test.each([
  ['(?i)[a-z]+:[^ [:cntrl:]]*', '/[a-z]+:[^ \\x00-\\x1f\\x7f]*/i'],
  ['(?^i:a|b)', '/a|b/i'],
  ['(?:a)|(?:b)', '/(?:a)|(?:b)/'],
  ['(?x) a [ ] \\h', '/a[ ][ \\t]/'],
  ['\\A\\Qa.b\\E(?>c++)\\z', '/^a\\.b(?:c+)$/'],
  ['\\p{L}+\\x{2605}\\++', '/\\p{L}+\\u{2605}\\++/u'],
  ['(', '('],
])('%s', (typed, expected) => {
  expect(String(fromPerlPattern(typed))).toBe(expected)
})
