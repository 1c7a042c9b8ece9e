import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fromMarkdown, fromPod, NODE_TYPES, parse, toPod } from 'treemark'
import { describe, expect, test } from 'vitest'
import { comparable } from './pod-trees.ts'

const folder = join(import.meta.dirname, '../fixtures/pod/hints')
const read = (name) => readFileSync(join(folder, name), 'utf8')
const OPTIONS = {
  github: {},
  extended: { mode: 'extended' },
  markua: { mode: 'markua' },
  'perl-codes': { perlCodes: true },
  toml: {},
  built: {},
}
const treeOf = (name) =>
  name === 'built' ? JSON.parse(read('built.json')) : fromMarkdown(read(`${name}.md`), OPTIONS[name])

function back(pod) {
  const doc = parse(pod, { format: 'pod' })
  return { markdown: doc.toMarkdown(), warnings: doc.messages.map(({ code, reason }) => `${code}: ${reason}`) }
}

// Users commit hints. If the writer changes, keep the old .pod files under another name, and go on reading them.
describe.each(Object.keys(OPTIONS))('the stored hints of %s', (name) => {
  test('are what is written', () => expect(toPod(treeOf(name), OPTIONS[name])).toBe(read(`${name}.pod`)))

  test('give the tree back', () => {
    const messages = []
    const tree = fromPod(read(`${name}.pod`), { onMessage: (message) => messages.push(message) })
    expect(comparable(tree)).toEqual(comparable({ ...treeOf(name), mode: OPTIONS[name].mode }))
    expect(messages).toEqual([])
  })
})

test('a directive that was stored without its name in view gives the same tree', () => {
  expect(comparable(fromPod(read('extended-unnamed.pod')))).toEqual(comparable(fromPod(read('extended.pod'))))
})

test.each(['github', 'extended'])('%s, stored with no signs for its styles, gives the same tree', (name) => {
  expect(comparable(fromPod(read(`${name}-unsigned.pod`)))).toEqual(comparable(fromPod(read(`${name}.pod`))))
})

test('every hint in the manual has a fixture', () => {
  const manual = readFileSync(join(import.meta.dirname, '../docs/pod-hints.md'), 'utf8').split('A link or image has')[0]
  const names = [...manual.matchAll(/^\| `(\w+)` \|/gm)].map((match) => match[1])
  const pods = readdirSync(folder)
    .filter((name) => name.endsWith('.pod'))
    .map(read)
    .join('')
  expect(names.length).toBeGreaterThan(30)
  expect(names.filter((name) => !new RegExp(`(?:^=for treemark|;)\\s+${name}\\b`, 'm').test(pods))).toEqual([])
})

test('every node type makes the trip in some fixture', () => {
  const typesIn = (node) => [node.type, ...(node.children ?? []).flatMap(typesIn)]
  const seen = new Set(Object.keys(OPTIONS).flatMap((name) => typesIn(fromPod(read(`${name}.pod`)))))
  expect(NODE_TYPES.filter((type) => !seen.has(type))).toEqual(['podRegion'])
})

test.each(['github', 'extended', 'markua'])('%s.md renders the same after POD, with no flags', (name) => {
  const doc = parse(read(`${name}.md`), OPTIONS[name])
  const html = (markdown) => parse(markdown, OPTIONS[name]).toHtml().replace(/\s+/g, ' ')
  expect(html(back(doc.toPod()).markdown)).toBe(html(read(`${name}.md`)))
})

describe('an edit to the visible POD wins', () => {
  const edited = (markdown, ...edits) =>
    back(edits.reduce((pod, [from, to]) => pod.replace(from, to), parse(markdown).toPod()))

  test.each([
    ['~~old words~~', ['old', 'new'], '~~new words~~'],
    ['[a](b.md "t")', ['b.md', 'c.md'], '[a](c.md "t")'],
    ['[a][r]\n\n[r]: https://old.example', ['old', 'new'], '[a][r]\n\n[r]: https://new.example'],
    ['- [ ] a', ['[ ]', '[x]'], '- [x] a'],
    ['3. a', ['3.', '7.'], '7. a'],
    ['| one |\n| --- |\n| two |', ['two', 'six'], '| one |\n| --- |\n| six |'],
    ['![old](a.png)', ['Z<>old', 'Z<>new'], '![new](a.png)'],
    [
      '[a](https://a.example "t")',
      ['L<', 'L<b|https://b.example> L<'],
      '[b](https://b.example) [a](https://a.example "t")',
    ],
    ['a ~~b c~~', ['b c', 'b\nc'], 'a ~~b\nc~~'],
  ])('and the hint still fits: %j', (markdown, edit, expected) => {
    expect(edited(markdown, edit)).toEqual({ markdown: `${expected}\n`, warnings: [] })
  })

  test.each([
    ['~~old~~', ['Z<>~~old~~Z<>', 'new'], 'new'],
    ['[old](https://a.example "t")', ['L<old', 'L<new'], '[new](https://a.example)'],
    ['##### a', ['=head4', '=head2'], '## a'],
    ['---', [/-{40}/, 'words'], 'words'],
    ['| a |\n| - |', [/ {4}\|[\s\S]*\|/, '    a()'], '```\na()\n```'],
    ['![old](a.png)', ['alt="old"', 'alt="new"'], '<p><img src="a.png" alt="new"></p>'],
    ['a[^1]\n\n[^1]: b', [/=for treemark notes[\s\S]*=back/, ''], 'a[1]'],
    ['[a][r]\n\n[r]: https://a.example', [/L<.*\n\n.*/, 'gone'], 'gone'],
    [
      '[a][r] [b][r]\n\n[r]: https://a.example',
      ['b|https://a', 'b|https://b'],
      '[a][r] [b](https://b.example)\n\n[r]: https://a.example',
    ],
  ])('and a stale hint is dropped with a warning: %j', (markdown, edit, expected) => {
    expect(edited(markdown, edit)).toEqual({
      markdown: `${expected}\n`,
      warnings: [expect.stringMatching(/^pod-hint: /)],
    })
  })

  test('if an image’s HTML and its text were both edited, both stay', () => {
    const { markdown } = edited('![old](a.png)', ['alt="old"', 'alt="one"'], ['Z<>old', 'Z<>two'])
    expect(markdown).toBe('<p><img src="a.png" alt="one"></p>\n\n![two](a.png)\n')
  })
})

test.each([
  ['v2 heading depth=5', 'it is of version 2, and this treemark reads version 1'],
  ['heading depth="5', 'it is damaged'],
  ['', 'it is damaged'],
  ['sparkle', '"sparkle" is unknown'],
  ['constructor', '"constructor" is unknown'],
  ['heading colour=5', '"heading" takes no such "colour"'],
  ['heading depth="5"', '"heading" takes no such "depth"'],
  ['heading depth=9', 'heading no longer fits the text'],
  ['mode "klingon"', 'the mode "klingon" is unknown'],
])('the hint %j is dropped, and the text kept', (hint, reason) => {
  expect(back(`=for treemark ${hint}\n\n=head4 a`)).toEqual({
    markdown: '#### a\n',
    warnings: [`pod-hint: A treemark hint was dropped: ${reason}.`],
  })
})

test.each(['- <a id="mine"></a>Item\n\n[a](#mine)\n', '- <a id="item"></a>Item\n'])(
  'an author’s own anchor stays: %j',
  (markdown) => {
    expect(back(parse(markdown).toPod())).toEqual({ markdown, warnings: [] })
  },
)

test('terms that count stay terms', () => {
  const markdown = '0\n\n: off\n\n1\n\n: on\n'
  expect(comparable(fromPod(toPod(fromMarkdown(markdown))))).toEqual(comparable(fromMarkdown(markdown)))
})

test('the mode is hinted only where it matters', () => {
  expect(parse('*a*', { mode: 'extended' }).toPod()).not.toContain('treemark')
  expect(back(parse('# a {#b}').toPod()).markdown).toBe('# a {#b}\n')
  expect(back(parse('x^2^', { mode: 'extended' }).toPod()).markdown).toBe('x^2^\n')
})

test.each(['\\[^1]', '\\[^7] and [^1]', '*\\[^1]*'])(
  'text that looks like a note stays text in the cell %s',
  (cell) => {
    const doc = parse(`| Lock |\n| - |\n| ${cell} |\n\nShut.[^1]\n\n[^1]: In winter.\n`)
    expect(comparable(fromPod(doc.toPod()))).toEqual(comparable(doc.tree))
  },
)
