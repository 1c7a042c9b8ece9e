import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fromMarkdown, toMarkdown } from '#source'
import { checkEdits, checkPrint, documents, edits, runs } from '../../test/editing.ts'

const IN_DEFAULT = {
  inlines: ['$$x_1$$', 'GPS', '$5'],
  blocks: [
    ...['$$\na^2\n$$', '*[GPS]: Global *P*', '# title {#id}', 'term\n: text', 'a\nb\n\n:   c\n\n    d\n: e'],
    'term\n:   - item\n\n    > quote',
  ],
}
const DIRECTIVES = ['::: note\ntext\n:::', '::::a[*b*]{#c .d e="f g"}\n:::b\n- c\n:::\n::::']

// Gruber's syntax has no other way to keep two lists or two quotes apart.
function dropSeparators(node) {
  if (node.children) node.children = node.children.filter(({ value }) => value !== '<!-- -->')
}

const DIALECTS = [
  [{ mode: 'default' }, IN_DEFAULT],
  [{ mode: 'pmarkdown' }, { inlines: ['~s~'], blocks: DIRECTIVES }],
  [
    { mode: 'markdown', onNode: dropSeparators },
    { inlines: ['[text] [ref]', '[a](b c "d "e"")'], blocks: ['#title', '<div>\n\n*a*\n\n</div>'] },
  ],
  [
    { mode: 'extended', perlCodes: true, onNode: dropSeparators },
    {
      inlines: [
        ...IN_DEFAULT.inlines,
        ...[
          '$x$',
          '\\(y\\)',
          '^[a *note*]',
          '[^id](note)',
          '++new++',
          'H~2~O',
          'x^2^',
          '[a](u){.b k=v}',
          'M<A::B>',
          'PRT#7',
          ...['[text] [ref]', '![a](u) {.b}', 'a~b\\ c~', '2^8', '\\@a', '<+1-555-0100>'],
        ],
      ],
      blocks: [
        ...IN_DEFAULT.blocks,
        ...DIRECTIVES,
        ...['\\[\nz\n\\]', '~~~ .js {#a}\nb\n~~~', '## title ## {.a #b}', '[other]: /o {.c}'],
        ...['[caption]\n| a ||\n| b | c |\n|---|--:|\n| 1 | 2 |\n\n| 3 | 4 |', '|---|\n| 1 |\n[below]'],
        '+---+---+\n| a | b |\n+===+===+\n| 1 | 2 |\n: 3 : 4 :\n+---+---+',
        '| | x ||\n+-+-----+\n| a | b | c |\n+---+---+---+\n| 1 | 2 ||\n: 3 : 4 ::',
        ...['| a | b |\n|---|---|\n| `c|d` | e |', '#title', '<div>\n\n*a*\n\n</div>', 'text\n[near]: /n'],
        '- a\n\n  ```\n  b\n    c\n  ```',
        ...['<div markdown="1">\n# a\n\nb\n</div>', '<table>\n  <td markdown="1">*a* b</td>\n</table>'],
      ],
    },
  ],
]

describe.each(DIALECTS)('%j', (options, syntax) => {
  const sources = documents(syntax)

  test('an untouched document is written byte for byte', () => {
    const check = (source) =>
      void expect(toMarkdown(fromMarkdown(source, options), { ...options, source })).toBe(source)
    fc.assert(fc.property(sources, check), runs(25))
  })

  test('a bare tree reads back the same', () => {
    fc.assert(
      fc.property(sources, (source) => checkPrint(source, options)),
      runs(100),
    )
  })

  test('an edited document reads back as it was edited, and keeps its other blocks', () => {
    fc.assert(
      fc.property(sources, edits, (source, steps) => checkEdits(source, steps, options)),
      runs(100),
    )
  })
})

describe('Perl codes', () => {
  const options = { mode: 'extended', perlCodes: true }
  const source = 'M<A::B> D<A-B> A<AB> P<use> RT#1 PRT#2\n'

  test('are printed as they were typed', () => {
    expect(toMarkdown(fromMarkdown(source, options), options)).toBe(source)
  })

  test('are printed as links where they would not be read', () => {
    const tree = fromMarkdown('a M<B> RT#1 c', options)
    const [before, , , , after] = tree.children[0].children
    before.value = 'a'
    after.value = '2'
    expect(toMarkdown(tree, options)).toBe(
      'a[B](https://metacpan.org/pod/B){.module} [RT#1](https://rt.cpan.org/Public/Bug/Display.html?id=1)2\n',
    )
  })
})

describe('rare trees read back the same', () => {
  const text = (value) => ({ type: 'text', value })
  const paragraph = (...children) => ({ type: 'paragraph', children })
  const list = { type: 'list', children: [{ type: 'listItem', children: [paragraph(text('a'))] }] }
  const code = { type: 'code', value: 'b' }
  const ticket = fromMarkdown('RT#1', { perlCodes: true }).children[0].children[0]
  const star = { type: 'strong', children: [text('*')] }
  const label = {
    ...paragraph({ type: 'link', url: ']', children: [{ type: 'inlineCode', value: ']' }] }),
    data: { directiveLabel: true },
  }

  test.each([
    ['code below a list or code', 'markdown', [list, code, code]],
    ['indented HTML below a list', 'markdown', [list, { type: 'html', value: '  <!-- b -->' }]],
    [
      'a fence that opens an item',
      'extended',
      [{ type: 'list', children: [{ type: 'listItem', children: [{ type: 'code', value: 'a\n  b' }] }] }],
    ],
    ['a caption that starts with a caret', 'extended', fromMarkdown('|a|\n|-|\n[\\^b]', { mode: 'extended' }).children],
    ['a space before a break', 'markdown', [paragraph(text('a '), { type: 'break' }, text('b'))]],
    ['a Perl code between delimiters', 'extended', [paragraph(star, ticket, star)]],
    [
      'a link around a superscript',
      'extended',
      [paragraph({ type: 'link', url: '/a', children: [{ type: 'superscript', children: [text('b')] }] })],
    ],
    ['a note of white space', 'extended', [paragraph({ type: 'footnote', children: [text('\t')] })]],
    ['brackets in a label', 'extended', [{ type: 'containerDirective', name: 'a', attributes: {}, children: [label] }]],
    [
      'text that nearly is a definition',
      'default',
      [paragraph(text('[[a]:]')), { type: 'definition', identifier: 'a', url: '/a' }],
    ],
  ])('%s', (_, mode, children) => {
    const options = { mode, perlCodes: true }
    const messages = []
    toMarkdown({ type: 'root', children }, { ...options, onMessage: (message) => messages.push(message) })
    expect(messages).toEqual([])
  })
})
