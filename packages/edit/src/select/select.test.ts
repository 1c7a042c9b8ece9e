import { build } from '@treemark/tree'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { resolveOptions } from '#source'
import { Elements } from '../element/elements.ts'
import { checkSelector } from './vocabulary.ts'

const read = (text) => unified().use(remarkParse).use(remarkGfm).parse(text)

function open(tree, options) {
  const elements = new Elements({ settings: resolveOptions(options), root: () => tree })
  return elements.of(tree)
}

const tree = read(`# One

Intro with [a](http://a.example/x.md) and [b](/B.MD "the b-side").

## Two

- [x] done
- [ ] open *now*
- plain

1. first
   - inner

> quoted

## Three

\`\`\`js
code
\`\`\`
`)
tree.children[2].attributes = { id: 'second', class: 'wide dark', lang: 'en-GB' }
const root = open(tree)
const texts = (selector) => root.selectAll(selector).map(({ text }) => text)

describe('selectors', () => {
  test.each([
    ['heading', ['One', 'Two', 'Three']],
    ['heading[depth=2]', ['Two', 'Three']],
    ['link[url^="http:"]', ['a']],
    ['link[url$=".md"]', ['a']],
    ['link[url$=".md" i]', ['a', 'b']],
    ['link[url*=example]', ['a']],
    ['link[url=/b.md i]', ['b']],
    ['link[title="[a=1]"], link[url^=http://a.]', ['a']],
    ['link[url^=""]', []],
    ['link[title]', ['b']],
    ['link[title~=the]', ['b']],
    ['[lang|=en]', ['Two']],
    ['[lang=js]', ['code']],
    ['listItem[checked]', ['done']],
    ['listItem[checked=false]', ['open now']],
    ['list[ordered] > listItem > paragraph', ['first']],
    ['list list paragraph', ['inner']],
    ['#second', ['Two']],
    ['heading.dark.wide', ['Two']],
    ['.dar', []],
    ['blockquote + heading', ['Three']],
    ['list ~ heading', ['Three']],
    ['code, heading[depth=1]', ['One', 'code']],
    ['root > :first-child', ['One']],
    [':root > :last-child', ['code']],
    ['listItem:only-child > paragraph', ['first', 'inner']],
    ['listItem:nth-child(2n+3)', ['plain']],
    ['list:first-of-type > listItem:nth-last-child(-n+2)[checked=false]', ['open now']],
    ['heading:nth-of-type(2)', ['Two']],
    ['heading:nth-last-of-type(3)', ['One']],
    ['heading:last-of-type', ['Three']],
    ['root > paragraph:only-of-type link', ['a', 'b']],
    ['heading:not([depth=1], #second)', ['Three']],
    [':is(blockquote, emphasis) text', ['now', 'quoted']],
    ['listItem:has(emphasis)', ['open now']],
    ['listItem:has(> list listItem) > paragraph', ['first']],
    ['heading:has(+ code)', ['Three']],
    ['heading:has(~ blockquote)', ['One', 'Two']],
    ['heading:contains("hre")', ['Three']],
    ['heading:contains(Tw)', ['Two']],
    ['[constructor], [toString=x]', []],
  ])('%s', (selector, wanted) => expect(texts(selector)).toEqual(wanted))

  test('a search from an element sees what is above it, and finds only what is below', () => {
    const list = root.select('list[ordered]')
    expect(list.selectAll('root list').map(({ text }) => text)).toEqual(['inner'])
    expect(list.selectAll('> listItem > paragraph').map(({ text }) => text)).toEqual(['first'])
    expect(list.selectAll(':scope > listItem')).toHaveLength(1)
    expect(list.select('text').closest('listItem').closest('list')).toBe(list)
    expect([list.matches('list + list'), list.matches('heading + list')]).toEqual([true, false])
  })

  test(':empty', () => {
    expect(
      open(read('#\n\n# a\n\n---'))
        .selectAll(':empty')
        .map(({ node }) => node.position.start.line),
    ).toEqual([1])
  })

  test('many descendant combinators do not backtrack', () => {
    const deep = open(read(`${'> '.repeat(100)}a`))
    expect(deep.selectAll(`list ${'blockquote '.repeat(30)}text`)).toEqual([])
    expect(deep.selectAll(`:has(${'blockquote '.repeat(30)}list)`)).toEqual([])
  })
})

describe('a wrong selector', () => {
  test.each([
    ['headng', 'Unknown node type "headng". Did you mean "heading"?\n  headng\n  ^'],
    ['list > listitem', 'Did you mean "listItem"?\n  list > listitem\n         ^'],
    ['h2', 'Did you mean "heading[depth=2]"?'],
    [':not(a)', 'Did you mean "link"?'],
    ['link[href]', 'Did you mean "url"?'],
    ['link[ulr]', 'Did you mean "url"?'],
    ['heading[dept=2]', 'Did you mean "depth"?'],
    ['heading:frist-child', 'Did you mean "first-child"?'],
    ['[depth=1] [depth=2] ! x', '\n  [depth=1] [depth=2] ! x\n                      ^'],
    [':nth-chld(2)', 'Did you mean "nth-child"?'],
    ['link[url', 'cannot be read'],
    ['link[url^=]', 'cannot be read'],
    ['list >', 'cannot be read'],
    [':has', 'cannot be read'],
    [':root(a)', 'cannot be read'],
    ['', 'A selector is text'],
    [undefined, 'A selector is text'],
  ])('%s', (selector, advice) => {
    expect(() => checkSelector(selector)).toThrow(advice)
    expect(() => root.select(selector)).toThrow(expect.objectContaining({ code: 'selector' }))
  })

  test('a word is known if the document or an extension has it', () => {
    const own = build.root({ type: 'wiki', value: 'a', attributes: { href: 'b' } })
    expect(open(own).selectAll('wiki[href]')).toHaveLength(1)
    const extensions = [{ name: 'wiki', lower: { wiki: () => [] } }]
    expect(open(build.root(), { extensions }).selectAll('wiki')).toEqual([])
  })
})

test('a cycle ends a search with its path', () => {
  const quote = build.blockquote()
  quote.children.push(quote)
  expect(() => open(build.root(quote)).selectAll('text')).toThrow(/cycle.*root\.children\[0\]\.children\[0\]/)
})
