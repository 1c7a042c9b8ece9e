import { expect, test } from 'vitest'
import { FORMATS as ALL_FORMATS, MODES as ALL_MODES, parse } from '#source'
import { FORMATS, MODES, optionsOf } from '../model/state.ts'
import { sampleFor } from '../samples/index.ts'
import { FIRST_SCRIPT } from '../samples/scripts.ts'
import { diffOf } from './diff.ts'
import { Engine } from './engine.ts'

function engineWith(text) {
  const engine = new Engine()
  engine.read({ text, format: 'markdown', mode: 'default' })
  return engine
}
const opened = (name, text) => new Engine().open({ name, bytes: Buffer.from(text, 'latin1') })

test('every mode can be chosen', () => {
  expect(Object.keys(MODES)).toEqual(Object.keys(ALL_MODES))
})

test.each([
  ...Object.keys(MODES).map((mode) => ({ format: 'markdown', mode })),
  ...Object.keys(FORMATS)
    .slice(1)
    .map((format) => ({ format, mode: 'default' })),
])('the sample of $format, $mode has no fault, and the first script changes it', (choice) => {
  const text = sampleFor(choice)
  const doc = parse(text, optionsOf(choice))
  expect(doc.messages).toEqual([])
  new Function(`return (${FIRST_SCRIPT})`)()(doc)
  const changed = diffOf(text, doc.toSource()).rows.filter(({ kind }) => kind === 'added')
  expect(changed.map((row) => row.text).join()).toContain('https://example.org/tides')
  if (choice.format !== 'html') expect(changed).toHaveLength(1)
})

test('a file gets the format that the command gives it', () => {
  const { json, ...formats } = ALL_FORMATS
  for (const [format, { extensions }] of Object.entries(formats))
    for (const extension of extensions) expect(opened(`a${extension.toUpperCase()}`, 'a').file.format).toBe(format)
  expect(opened('tool', '#!/usr/bin/perl\n').file.format).toBe('pod')
  expect(['a.mdx', 'a.markua', 'README'].map((name) => opened(name, 'a').file.mode)).toEqual([
    'mdx',
    'markua',
    'default',
  ])
  expect(opened('a.json', parse('# A').to('json')).file).toMatchObject({ format: 'markdown', text: '# A\n' })
})

test('an old encoding is read with a note, and a binary file is refused', () => {
  expect(opened('a.md', 'Caf\xe9')).toMatchObject({ file: { text: 'Café' }, notes: [{ code: 'encoding' }] })
  expect(() => opened('a.png', '\x89PNG\0\0\0\r')).toThrow(/binary/)
})

test('a text past a limit gives an error to list', () => {
  const { notes } = new Engine().read({ text: `${'>'.repeat(300)} a`, format: 'markdown', mode: 'default' })
  expect(notes).toMatchObject([{ severity: 'error', code: 'limit', line: 1 }])
})

test('a selector gives flags, or its fault', () => {
  const engine = engineWith('a *b*')
  expect([...engine.select('text').flags]).toEqual([0, 0, 1, 0, 1])
  expect(engine.select('listitem').fault).toBe('Unknown node type "listitem". Did you mean "listItem"?')
})

test.each([
  ['paragraphs', '', (n) => `Row ${n} [a]\n\n`, 'href="/a"'],
  ['a list', '', (n) => `${n}. Row ${n} [a]\n`, /<ol start="(\d{4})"[^>]*>\n<li[^>]*>Row \1 /],
  ['a table', '| Head |\n| - |\n', (n) => `| Row ${n} [a] |\n`, '<th>Head</th>'],
  ['code', '', (n) => `    Row ${n} [a]\n`, '<pre'],
])('the preview of a long document of %s is the part at the cursor', (_, head, row, expected) => {
  const text = `${head}${Array.from({ length: 12_000 }, (_, n) => row(n)).join('')}\n[a]: /a\n`
  const cursor = text.indexOf('Row 6000 ')
  const { text: html, shown } = engineWith(text).preview(cursor)
  expect(shown.from <= cursor && cursor < shown.to).toBe(true)
  expect([0, 6000, 11_999].map((n) => html.includes(`Row ${n} `))).toEqual([false, true, false])
  expect(html).toMatch(expected)
})
