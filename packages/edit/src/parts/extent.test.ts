import { expect, test } from 'vitest'
import { parse } from '#source'

const page = (blocks) => `${blocks.split('|').join('\n\n')}\n`

test.each([
  ['an element around it', '<details>|## A|a|</details>|b', '<details>|</details>|b'],
  ['the same element inside it', '<div>|## A|<div>|a|</div>|b|</DIV>', '<div>|</DIV>'],
  ['an end tag in a paragraph', '<div>|## A|a|b </div>', '<div>|b </div>'],
  ['an element around the next one', '## A|a|<details>|## B|</details>', '<details>|## B|</details>'],
  ['elements that share a block', '## A|a|<div>|b|</div><nav>|## B|</nav>', '<div>|b|</div><nav>|## B|</nav>'],
  ['a tag that is never closed', '## A|<p>a|<br>|<x />|## B|<p>|b|</p>', '## B|<p>|b|</p>'],
  ['an end tag that closes nothing', '<p>|a|</p>|## A|</p>|b|## B', '<p>|a|</p>|## B'],
  ['tags that are none', '<div>|## A|<!-- </div> -->|`</div>`|</div>', '<div>|</div>'],
])('removing a section, with %s', (_, before, after) => {
  const doc = parse(page(before))
  doc.section('A').remove()
  expect(doc.toMarkdown()).toBe(page(after))
})

test('a section moves, grows and is replaced inside its element', () => {
  const doc = parse(page('<div>|## A|a|</div>|## B'))
  doc.section('A').replaceContent('b').append('c')
  expect(doc.toMarkdown()).toBe(page('<div>|## A|b|c|</div>|## B'))
  doc.append(doc.section('A'))
  expect(doc.toMarkdown()).toBe(page('<div>|</div>|## B|## A|b|c'))
})

test('the headings after a centred title are sections of the document', () => {
  const doc = parse(page('<div align="center">|# Title|</div>|## A|### B|## C'))
  expect(doc.sections.map(({ title }) => title)).toEqual(['Title', 'A', 'C'])
})

test('one block that closes an inner and an outer element is refused', () => {
  const doc = parse(page('<details>|## A|<div>|a|</div>\n</details>'))
  expect(() => doc.section('A').remove()).toThrow(expect.objectContaining({ code: 'edit', line: 9 }))
})
