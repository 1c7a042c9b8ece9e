import { expect, test } from 'vitest'
import { fromMarkdown } from '#source'
import { outline } from '../outline.test-helper.ts'

const options = { useMarkdownInHtml: true }
const DIV = '<div markdown=1>'
const inDiv = (blocks: string) => `htmlContainer(html("${DIV}") ${blocks} html("</div>"))`

test.each([
  [`${DIV}\n# a\n\n- b\n</div>\nc`, `${inDiv('heading{depth=1}("a") list(listItem(paragraph("b")))')} paragraph("c")`],
  [`${DIV} *a* </div>`, inDiv('paragraph(emphasis("a"))')],
  [`${DIV}\r\n~~~\r\n</div>\r\na\r\n~~~\r\n\r\n    </div>\r\n</div>`, inDiv('code("</div>\\r\\na") code("</div>")')],
  [`${DIV}\n\`</div>\` <!-- </div> -->\n</div>`, inDiv('paragraph(inlineCode("</div>") " " html("<!-- </div> -->"))')],
  [`${DIV}\n${DIV}\na\n</div>\n</div>`, inDiv(inDiv('paragraph("a")'))],
  [`> ${DIV}\n> a\n> b\n> </div>`, `blockquote(${inDiv('paragraph("a\\nb")')})`],
  [
    '<table>\n\n    <td\n  markdown="1">\n      # *a*</td><td>*b*</td>\n</table>',
    'htmlContainer(html("<table>\\n\\n    <td\\n  markdown=\\"1\\">") paragraph{naked=true}("# " emphasis("a")) html("</td><td>*b*</td>\\n</table>"))',
  ],
  [`${DIV}\nif a <b then\n</div>`, inDiv('paragraph("if a <b then")')],
  [
    '<div title="a\n> b" MARKDOWN = 1>\n*c*\n</div>',
    'htmlContainer(html("<div title=\\"a\\n> b\\" MARKDOWN = 1>") paragraph(emphasis("c")) html("</div>"))',
  ],
  ['<p markdown=block># a</p>', 'htmlContainer(html("<p markdown=block>") heading{depth=1}("a") html("</p>"))'],
  [
    '<div markdown=span># a</div>',
    'htmlContainer(html("<div markdown=span>") paragraph{naked=true}("# a") html("</div>"))',
  ],
])('%j', (text, expected) => {
  expect(outline(text, options)).toBe(expected)
})

test.each([
  `${DIV}\n*a*`,
  '<div title=" markdown=1 ">\n*a*\n</div>',
  '<div markdown=0>\n*a*\n</div>',
  '<div>\n\n*a*\n\n</div>\n\nmarkdown=1',
  `> ${DIV}\n\n</div>`,
])('%j is read as CommonMark reads it', (text) => expect(outline(text, options)).toBe(outline(text)))

test('a definition inside counts outside', () => {
  expect(outline(`[a]\n\n${DIV}\n[a]: u\n</div>`, options)).toContain('linkReference')
})

test('nesting stops at the depth limit', () => {
  const text = `${DIV}\n`.repeat(300) + '</div>\n'.repeat(300)
  expect(() => fromMarkdown(text, options)).toThrow(expect.objectContaining({ code: 'limit' }))
})
