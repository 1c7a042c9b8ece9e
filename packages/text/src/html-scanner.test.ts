import { expect, test } from 'vitest'
import { htmlAttributeOf, htmlTagAt, htmlTags } from './html-scanner.ts'

const texts = (html) => [...htmlTags(html)].map(({ start, end }) => html.slice(start, end))

test('a quoted value may hold angle brackets and the other quote', () => {
  const html = `<IMG alt="List<T> isn't" SRC='a>b.png' width=3 hidden/>`
  const tag = htmlTagAt(html, 0)
  expect(tag).toMatchObject({ kind: 'start', name: 'img', end: html.length, isSelfClosing: true, isCutOff: false })
  expect(tag.attributes.map(({ name, start, end, quote }) => [name, html.slice(start, end), quote])).toEqual([
    ['alt', "List<T> isn't", '"'],
    ['src', 'a>b.png', "'"],
    ['width', '3', ''],
    ['hidden', '', undefined],
  ])
})

test('character references in a value are resolved as a browser does', () => {
  const html = '<a href="?a=1&#38;b=2&amp;c=3&copy=4" href=other>'
  expect(htmlAttributeOf(html, htmlTagAt(html, 0), 'href')).toBe('?a=1&b=2&c=3&copy=4')
})

test('comments and scripts hide tags, and a lone bracket is text', () => {
  expect(texts('a < b <!-- <i> --><script>"<b>"</script></p><?x?>')).toEqual([
    '<!-- <i> -->',
    '<script>',
    '</script>',
    '</p>',
    '<?x?>',
  ])
})

test('what is left open runs to the end', () => {
  expect([...htmlTags('<a href="x" title="open <b>')]).toMatchObject([{ name: 'a', isCutOff: true }])
  expect([...htmlTags('<!-- open <b>')]).toMatchObject([{ kind: 'comment', isCutOff: true }])
})

test('in prose, a bracket outside quotes cuts a tag off', () => {
  const html = '<b title="<" then </div>'
  expect(htmlTagAt(html, 0)).toMatchObject({ isCutOff: false, end: html.length })
  expect(htmlTagAt(html, 0, 'prose')).toMatchObject({ isCutOff: true, end: html.indexOf('</') })
})
