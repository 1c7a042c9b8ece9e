import { readFileSync } from 'node:fs'
import { parse } from 'treemark'
import { expect, test } from 'vitest'

const fixture = (name) => readFileSync(new URL(`../fixtures/html/${name}`, import.meta.url))

test('an old page becomes clean Markdown', () => {
  const doc = parse(fixture('page.html'), { format: 'html', baseUrl: 'https://example.org/harbour/' })
  expect(doc.metadata).toEqual({ title: 'Harbour notes: tides' })
  expect(doc.toMarkdown()).toBe(String(fixture('page.md')))
})

test('bytes are decoded as the page declares', () => {
  const page = (charset, ...bytes) => Buffer.concat([Buffer.from(`<meta charset=${charset}><p>`), Buffer.from(bytes)])
  expect(parse(page('koi8-r', 0xc4, 0xc1), { format: 'html' }).toMarkdown()).toBe('да\n')
  expect(parse(page('iso-8859-1', 0x93, 0xe9, 0x94), { format: 'html' }).toMarkdown()).toBe('“é”\n')
})

test("the extended mode's nodes survive a trip through HTML", () => {
  const source = `H~2~O, x^2^, ++new++, $a<b$ and CD.[^n]

Ebb
: Going out.

[Heights]
| Harbour ||
| Day | Metres |
|-----|-------:|
| Mon | 4.1 |

| Tue | 3.9 |

[^n]: A note.

*[CD]: Chart datum
`
  const mode = 'extended'
  const html = parse(source, { mode }).toHtml()
  expect(html).toMatch(/<sub>.*<sup>.*<ins>.*math-inline.*<abbr.*<dl>.*<caption>.*colspan.*<\/tbody>\n<tbody>.*fn:n/s)
  expect(parse(parse(html, { format: 'html' }).toMarkdown({ mode }), { mode }).toHtml()).toBe(html)
})

test.each([
  ['# a {onclick=go()}\n\n[b](/){onfocus=go()}', { mode: 'extended' }],
  ['<div markdown="1" onclick="go()">\n*a*\n</div>', { mode: 'extended' }],
  ['{type: iframe}\n![a](javascript:go)', { mode: 'markua' }],
  ['=pod\n\n=for html <img src=x onerror=go()>\n\nL<a|javascript:go()>', { format: 'pod' }],
  ['<a href="javascript:go()">a</a>', { format: 'html' }],
])('sanitize makes %j safe', (source, options) => {
  const doc = parse(source, options)
  const script = /on\w+="?go|(href|src)="javascript:/
  expect(doc.toHtml()).toMatch(script)
  expect(doc.toHtml({ sanitize: true })).not.toMatch(script)
})
