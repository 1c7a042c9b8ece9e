import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { parse } from 'treemark'
import { parseBook, parseFile } from 'treemark/node'
import { describe, expect, test } from 'vitest'

const manuscript = fileURLToPath(new URL('../fixtures/markua/manuscript/', import.meta.url))
const wordsIn = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? []

/** What a reader of the book sees: text, code, math, titles and alt text. */
function wordsOf(book) {
  const words = []
  book.walk(({ node }) => {
    if (node.type === 'html' || node.type === 'documentSettings') return
    // A smart crosslink's `#f` stands for other words.
    words.push(...wordsIn([node.value, node.title, node.alt].join(' ').replace(/#[tndsf]\b/g, '')))
  })
  return words
}

describe('a book', () => {
  test('is read with no message, and with its files', async () => {
    const book = await parseBook(manuscript)
    expect(book.messages).toEqual([])
    expect(book.select('code').node.value).toMatch(/^TWELFTHS.* 12$/s)
    expect(book.select('table').children).toHaveLength(4)
    expect(book.select('underline').text).toBe('warnings')
  })

  test('is one page whose links all lead somewhere', async () => {
    const html = (await parseBook(manuscript)).toHtml({ standalone: true })
    const targets = [...html.matchAll(/href="#([^"]+)"/g)].map(([, id]) => id)
    expect(targets).toEqual(expect.arrayContaining(['rule', 'curve', 'twelfths', 'ports', 'logbook']))
    expect(targets.filter((id) => !html.includes(`id="${id}"`))).toEqual([])
    expect(html.match(/<figcaption>/g)).toHaveLength(5)
    expect(html).not.toContain('no reader sees')
  })

  test.each([
    ['GitHub Markdown', (book) => book.toMarkdown({ mode: 'github' })],
    ['POD', (book) => book.toPod()],
    ['ProleText', (book) => book.toProleText()],
  ])('keeps all its words as %s', async (_, write) => {
    const book = await parseBook(manuscript)
    const output = write(book)
    expect(output).toContain('Figure 2.1')
    expect(wordsOf(book).filter((word) => !output.includes(word))).toEqual([])
  })
})

describe.each(['front.md', 'tides.md', 'logbook.md', 'back.md'])('the chapter %s', (name) => {
  const open = () => parseFile(manuscript + name, { mode: 'markua' })

  test('changes only where it is edited', async () => {
    const doc = await open()
    for (const { node } of doc.selectAll('text')) node.value = node.value.replace(/\b(the|in)\b/, '$1ZZ')
    const output = doc.toMarkdown()
    expect(output).toContain('ZZ')
    expect(output.replaceAll('ZZ', '')).toBe(readFileSync(manuscript + name, 'utf8'))
  })

  test('shows the same when it is printed anew', async () => {
    const doc = await open()
    const readResource = (path) => readFileSync(`${manuscript}resources/${path}`)
    expect(parse(doc.toMarkdown({ preserve: false }), { mode: 'markua', readResource }).toHtml()).toBe(doc.toHtml())
  })
})
