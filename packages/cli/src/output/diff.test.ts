import { applyPatch } from 'diff'
import { expect, test } from 'vitest'
import { unifiedDiff } from './diff.ts'

const numbered = (make) => Array.from({ length: 40 }, (_, index) => make(index)).join('\n')

test.each([
  ['no last line end', 'a\nb', 'a\nc'],
  ['an empty file', '', 'a\n'],
  ['as many lines', numbered((n) => `a${n}`), numbered((n) => (n % 2 ? `a${n}` : 'b'))],
  ['more lines', numbered((n) => `a${n}`), numbered((n) => `b${n}\n`)],
])('the diff applies, with and without time to find the shortest: %s', (_, before, after) => {
  for (const patience of [1000, -1]) {
    expect(
      applyPatch(
        before,
        unifiedDiff('a', before, after, (_, text) => text, patience),
      ),
    ).toBe(after)
  }
})
