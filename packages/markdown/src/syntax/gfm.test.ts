import { expect, test } from 'vitest'
import { outline } from './outline.test-helper.ts'

test.each(['- [x]  \n  a', '- [x] \r\n    a', '- [x]\na'])('a task box takes the white space of %j', (text) => {
  expect(outline(text)).toBe('list(listItem{checked=true}(paragraph("a")))')
})

test.each([
  ['![^a](u)', 'image{url=u alt=^a}'],
  ['![^a][ref]', 'imageReference{alt=^a label=ref identifier=ref referenceType=full}'],
  ['![^a]', '"!" footnoteReference{identifier=a label=a}'],
  ['![^a](u v)', '"!" footnoteReference{identifier=a label=a} "(u v)"'],
  ['![^a][none]', '"!" footnoteReference{identifier=a label=a} "[none]"'],
])('%s beside a footnote of that label', (text, expected) => {
  expect(outline(`${text}\n\n[ref]: u\n[^a]: note`)).toContain(`paragraph(${expected})`)
})

test('a backslash before its @ does not keep an address from being a link, as in remark', () => {
  expect(outline('a\\@b.cd')).toBe('paragraph(link{url=mailto:a@b.cd}("a@b.cd"))')
})
