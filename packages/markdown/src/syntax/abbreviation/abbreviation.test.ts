import { walk } from '@treemark/tree'
import { expect, test } from 'vitest'
import { fromMarkdown } from '#source'
import { outline, outlineOf } from '../outline.test-helper.ts'

function uses(text: string, options?: Options) {
  const found: string[] = []
  walk(fromMarkdown(text, options), (node) => {
    if (node.type === 'abbreviation') found.push(`${outlineOf(node.children[0])} ${node.title}`)
  })
  return found
}

test('whole words match, the longest first', () => {
  const text = "IP, IP v6, IP\nv6, IPs, VIP, IP's, éIP, 用IP的\n\n*[IP]: one\n*[IP v6] : six"
  expect(uses(text)).toEqual(['"IP" one', '"IP v6" six', '"IP\\nv6" six', '"IP" one', '"IP" one'])
})

test('code, URLs and HTML are left alone, and the text of a link is not', () => {
  const text = '`IP` <http://IP> http://a.b/IP [a](IP) <a title="IP"> $$IP$$ [IP](u)\n\n*[IP]: one'
  expect(uses(text)).toEqual(['"IP" one'])
})

test('a label may hold punctuation, typed in any way', () => {
  expect(uses('Q&amp;A C++\n\n*[Q&A]: a &lt; b\n*[C++]: c')).toEqual(['"Q&A" a < b', '"C++" c'])
})

test('where case is ignored, the definition in the same case wins', () => {
  const text = 'It it IT\n\n*[IT]: upper\n*[it]: lower'
  expect(uses(text, { mode: 'extended' })).toEqual(['"It" upper', '"it" lower', '"IT" upper'])
})

test('the first of two definitions holds, with a warning', () => {
  const lines: unknown[] = []
  expect(uses('A\n*[A]: 1\n*[A]: 2', { onMessage: ({ line }) => lines.push(line) })).toEqual(['"A" 1'])
  expect(lines).toEqual([3])
})

test.each(['*[a](u) text', '*[a] is stressed*', '*[]: a', '*[a]'])('%j is no definition', (text) => {
  expect(outline(text, { mode: 'extended' })).toMatch(/^paragraph/)
})
