import { expect, test } from 'vitest'
import { parseInFull } from './parse.ts'
import { plainSelector } from './plain.ts'

test.each([
  'listItem',
  'link[title]',
  'heading[depth=2]',
  'link[url^="http:"]',
  'code[lang$=""]',
  'text[value*="a=b],>"]',
])('%s is read as the library reads it', (selector) => expect(plainSelector(selector)).toEqual(parseInFull(selector)))

test.each(['a b', 'a[b][c]', 'a[b="\\41"]', 'a[b=c i]', 'a[b=]', '*', ''])('"%s" is left to the library', (selector) =>
  expect(plainSelector(selector)).toBeUndefined(),
)
