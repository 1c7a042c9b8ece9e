import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse } from '#source'

const urlsIn = (text) => parse(text).links.map(({ url }) => url)

test.each([
  ['<img alt="a<b> src=no" SRC = a.png>', ['a.png']],
  ['<div><!-- <a href=no> --><script src=a.js>"<a href=no>"</script></a href=no><a href></div>', ['a.js']],
  ['<video poster=\'a&amp;b&#38;c&copy=d\' src="">', ['a&b&c&copy=d', '']],
  ['<div title="a" href="cut', []],
])('the URLs of %s', (html, urls) => expect(urlsIn(html)).toEqual(urls))

test.each([
  ['"/old?a=1&b=2&amp;c=3&#38;d=old"', '/new?a=1&b=2&c=3&d=new', '"/new?a=1&b=2&amp;c=3&#38;d=new"'],
  ['"/&#x61;/caf&eacute;"', '/x/a/café', '"/x/&#x61;/caf&eacute;"'],
  ['"/a?b&c"', '/a?b&c&d', '"/a?b&c&d"'],
  ['"/a"', '/a?b&c', '"/a?b&amp;c"'],
  ['"/a?b&c"', '/a?b&copy;', '"/a?b&amp;copy;"'],
  ['/old/', '/new/', '/new/'],
  ['/old', '/a b', '"/a b"'],
  ['/old', '', '""'],
  ["'/old'", '/"it\'s"', '\'/"it&#39;s"\''],
  ['"/old"', '/a\n\nb', '"/a&#10;&#10;b"'],
])('%s is set to %j', (typed, url, wanted) => {
  const doc = parse(`<div><a href=${typed} id=x>a</a></div>\n`)
  doc.links[0].url = url
  expect(doc.toMarkdown()).toBe(`<div><a href=${wanted} id=x>a</a></div>\n`)
})

test('any URLs read back, in any order', () => {
  const url = fc.string({ unit: fc.constantFrom(...'&;#38=a"\' <>/😀', 'amp', 'copy'), maxLength: 6 })
  const readsBack = (changes) => {
    const doc = parse('<div><a href=a&amp><img src="&#38;b&c"><a href=\'&copy\'></div>')
    const { links } = doc
    const urls = links.map((link) => link.url)
    for (const [index, value] of changes) links[index].url = urls[index] = value
    expect(urlsIn(doc.toMarkdown())).toEqual(urls)
  }
  fc.assert(fc.property(fc.array(fc.tuple(fc.nat(2), url)), readsBack), { seed: 1, numRuns: 300 })
})

test('a link follows a change to its node, or says that it is gone', () => {
  const doc = parse('<div><a href=a><a href=b></div>')
  const [first, second] = doc.links
  first.node.value = '<div class=c><a href=a></div>'
  first.url = 'd'
  expect(doc.toMarkdown()).toBe('<div class=c><a href=d></div>')
  expect(() => second.url).toThrow('no longer')
})
