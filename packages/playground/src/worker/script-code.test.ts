import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { codeOf, EXPORTED, LIBRARY, lineIn } from './script-code.ts'

function call(script) {
  const globals = { [LIBRARY]: { one: 1 } }
  const last = runInNewContext(codeOf(script), globals, 'script.js')
  return (globals[EXPORTED] ?? last)(2)
}

test.each([
  '(doc) => doc + 1',
  '// Adds.\ndoc => doc + 1; // one',
  'const one = 1\n(doc) => doc + one',
  'function (doc) { return doc + 1 }',
  'function add(doc) { return doc + 1 }\nadd',
  "import { one } from 'treemark'\nexport default function (doc) { return doc + one + zero }\nconst zero = 0",
  'import {\n  one as uno, // 1\n} from "treemark/tree";\nexport default (doc) => doc + uno',
  "import * as t from 'treemark'\n(doc) => doc + t.one",
])('%j gives its function', (script) => {
  expect(call(script)).toBe(3)
})

test('another import is refused by name', () => {
  expect(() => call("import fs from 'node:fs'")).toThrow('can import treemark alone, and not node:fs.')
})

test('lines keep their numbers', () => {
  const stack = call("import {\n  one,\n} from 'treemark'\n\nexport default () => new Error().stack")
  expect([lineIn(stack), lineIn(undefined)]).toEqual([5, undefined])
})
