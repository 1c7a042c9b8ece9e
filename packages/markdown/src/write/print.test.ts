import { TreemarkError } from '@treemark/text'
import { build } from '@treemark/tree'
import { tests as examples } from 'commonmark-spec'
import { describe, expect, test } from 'vitest'
import { fromMarkdown, toMarkdown } from '#source'
import { checkPrint, meaningOf } from '../../test/editing.ts'

const text = (value) => ({ type: 'text', value })
const node = (type, ...children) => ({
  type,
  children: children.map((child) => (typeof child === 'string' ? text(child) : child)),
})
const p = (...children) => node('paragraph', ...children)
const root = (...children) => node('root', ...children)
const reprint = (source, options) => toMarkdown(fromMarkdown(source, options), options)

function printed(tree, options) {
  const output = toMarkdown(tree, options)
  expect(meaningOf(fromMarkdown(output, options))).toEqual(meaningOf(tree))
  return output.slice(0, -1)
}

test("CommonMark's examples read back the same", () => {
  for (const { markdown } of examples) checkPrint(markdown.replaceAll('→', '\t'), { mode: 'commonmark' })
})

describe('escapes', () => {
  test.each([
    'snake_case',
    '[!NOTE]',
    '{{ a_b }}',
    '2 * 3 * 4',
    'a < b & c',
    'C:\\dir',
    '#1',
    '1.5',
    'a|b',
    '~5',
    '$5',
    '[x]',
    'a ` b',
  ])('%s needs none', (value) => expect(printed(root(p(value)))).toBe(value))

  test.each([
    ['*a*', '\\*a\\*'],
    ['[a](b)', '\\[a](b)'],
    ['![a](b)', '!\\[a](b)'],
    ['<b> &amp;', '\\<b> \\&amp;'],
    ['``a``', '\\`\\`a``'],
    ['# a\n- b\n2. c', '\\# a\n\\- b\n2. c'],
    ['1987. a', '1987\\. a'],
    ['[a]: b', '\\[a]: b'],
    ['a|b\n-|-', 'a|b\n\\-|-'],
    [' a \n\nb ', '&#32;a&#32;\n&#10;b&#32;'],
    ['www.a.b https://c.d e@f.gh', 'www\\.a.b https\\://c.d e&#64;f.gh'],
    ['a\\', 'a\\'],
  ])('%j', (value, wanted) => expect(printed(root(p(value)))).toBe(wanted))

  test('a bracket that would only spoil a link', () => {
    expect(printed(root(p({ type: 'link', url: 'u', children: [text('a] b. c')] })))).toBe('[a\\] b. c](u)')
  })

  test('what a heading would lose', () => {
    expect(printed(root(build.heading(1, 'a #')))).toBe('# a \\#')
    expect(printed(root(build.heading(1, 'a {#b}')))).toBe('# a \\{#b}')
    expect(printed(root(build.heading(3, 'a\nb')))).toBe('### a&#10;b')
  })

  test('a line end in code stays, unless a block would start after it', () => {
    expect(printed(root(p({ type: 'inlineCode', value: 'a\n--b\n- c' })))).toBe('`a\n--b - c`')
  })

  test('a backslash before a pipe in a cell', () => {
    expect(printed(root({ ...node('table', node('tableRow', node('tableCell', 'x\\|y'))), align: [null] }))).toContain(
      'x\\\\\\|y',
    )
  })

  test('a colon needs one only where a term could stand above', () => {
    expect(printed(root(build.heading(1, 'a'), p(': b'), p(': c')))).toBe('# a\n\n: b\n\n\\: c')
  })

  test('a tag at the start of a line', () => {
    expect(printed(root(p('a\n', { type: 'html', value: '<div>' })))).toBe('a\n    <div>')
  })
})

describe('emphasis', () => {
  const [em, strong] = ['emphasis', 'strong'].map(
    (type) =>
      (...children) =>
        node(type, ...children),
  )
  test.each([
    [[em(em('a'))], '*_a_*'],
    [[em(strong('a'))], '***a***'],
    [[strong(em('a'))], '**_a_**'],
    [[em('a'), em('b')], '*a*_b_'],
    [['a', strong('.'), 'b'], '&#97;**.**&#98;'],
    [[em(' a ')], '*&#32;a&#32;*'],
  ])('%j', (children, wanted) => expect(printed(root(p(...children)))).toBe(wanted))

  test('an underscore gives way inside a word', () => {
    expect(printed(root(p('a', em('b'), ' ', em('c'))), { emphasis: '_' })).toBe('a*b* _c_')
  })

  test('for other formats, spaces go outside and URLs may become links', () => {
    expect(toMarkdown(root(p(' a', em(' b '), 'https://c.d/e_f_ ')), { exactText: false })).toBe(
      'a *b* https://c.d/e_f_\n',
    )
  })
})

test.each([
  [{ bullet: '+' }, '- a', '+ a'],
  [{ numbering: 'same' }, '2. a\n3. b', '2. a\n2. b'],
  [{ numbering: 'counting' }, '2. a\n2. b', '2. a\n3. b'],
  [{ emphasis: '_', strong: '__' }, '*a* **b**', '_a_ __b__'],
  [{ fence: '~' }, '    a', '~~~\na\n~~~'],
  [{ headingStyle: 'setext' }, '# Title\n### b', 'Title\n=====\n\n### b'],
  [{ rule: '_ _ _' }, '***', '_ _ _'],
  [{ tableStyle: 'padded' }, 'name|b\n-|-:\n漢|d', '| name |   b |\n| ---- | --: |\n| 漢   |   d |'],
  [{ tableStyle: 'compact' }, 'name|b\n-|-:\nc|d', '| name | b |\n| --- | --: |\n| c | d |'],
  [{ lineEnding: 'crlf' }, '> a\n> b', '> a\r\n> b\r'],
])('the style %j', (options, source, wanted) => expect(reprint(source, options)).toBe(`${wanted}\n`))

test('indented HTML stays out of the list above it', () => {
  expect(reprint('-  a\n\n  <hr>')).toBe('-   a\n\n  <hr>\n')
})

describe('what a dialect lacks is lowered', () => {
  const github = (source) => toMarkdown(fromMarkdown(source, { mode: 'extended' }), { mode: 'github' })
  test.each([
    ['Term\n: One\n\n`code`\n: Two', '- **Term**\n\n  One\n\n- `code`\n\n  Two'],
    ['H~2~O ++a++', 'H<sub>2</sub>O <ins>a</ins>'],
    ['GPS\n\n*[GPS]: Positioning', '<abbr title="Positioning">GPS</abbr>'],
    ['a^[note]', 'a[^note-1]\n\n[^note-1]: note'],
    ['$x$\n\n$$\ny\n$$', '$`x`$\n\n```math\ny\n```'],
    ['# A {#b}', '# <a id="b"></a>A'],
    [':::note[Title]\na\n:::', '> [!NOTE]\n> **Title**\n>\n> a'],
    [':::pane[Title]\na\n:::', '> **Pane**\n>\n> **Title**\n>\n> a'],
    ['[Stock]\n| All ||\n|-|-|\n|a|b|', '*Stock*\n\n| All |     |\n| --- | --- |\n| a   | b   |'],
  ])('%j', (source, wanted) => expect(github(source)).toBe(`${wanted}\n`))

  test('a blurb keeps its kind', () => {
    expect(toMarkdown(fromMarkdown('W> Mind it.', { mode: 'markua' }))).toBe('> **Warning**\n>\n> Mind it.\n')
  })

  test('a POD comment goes with no warning', () => {
    const onMessage = ({ reason }) => expect.fail(reason)
    expect(toMarkdown(root({ type: 'podRegion', format: 'comment', value: 'a' }), { onMessage })).toBe('')
  })

  test('an id becomes an anchor on any node', () => {
    const code = { type: 'code', value: 'a', attributes: { id: 'b' } }
    const image = { type: 'image', url: 'u', attributes: { id: 'c' } }
    expect(toMarkdown(root(code, p(image)))).toBe('<a id="b"></a>\n\n```\na\n```\n\n<a id="c"></a>![](u)\n')
  })

  test('a region for another POD formatter is left out and reported', () => {
    const codes = []
    const tree = root({ type: 'podRegion', format: 'man', value: '.br' }, p('a'))
    expect([toMarkdown(tree, { onMessage: ({ code }) => codes.push(code) }), codes]).toEqual(['a\n', ['lowered']])
  })

  test('and what is left out is reported', () => {
    const messages = []
    toMarkdown(fromMarkdown('[a](b){.c}', { mode: 'extended' }), { onMessage: ({ reason }) => messages.push(reason) })
    expect(messages).toEqual(['The attributes of this link are left out, since this dialect has none.'])
  })

  test('tables, tasks and footnotes keep their words in CommonMark', () => {
    const tree = fromMarkdown('a|b\n-|-\n\n* [x] ~~c~~[^d]\n\n[^d]: e')
    expect(toMarkdown(tree, { mode: 'commonmark' })).toBe('- a | b\n\n* [x] <del>c</del>[d]\n\n[d] e\n')
  })
})

describe('trees that programs make', () => {
  test('a video in Markua is written as a video', () => {
    expect(toMarkdown(root({ type: 'media', kind: 'video', url: 'a.mp4', title: 'W' }), { mode: 'markua' })).toBe(
      '![W](a.mp4)\n',
    )
  })

  test('empty nodes go, and loose text gets a paragraph', () => {
    expect(toMarkdown(root('a', node('strong'), 'b', p(), node('list')))).toBe('ab\n')
  })

  test('one html node may hold a whole element', () => {
    const messages = []
    const tree = root(p('a_b ', { type: 'html', value: '<kbd>c</kbd>' }))
    expect([toMarkdown(tree, { onMessage: (message) => messages.push(message) }), messages]).toEqual([
      'a_b <kbd>c</kbd>\n',
      [],
    ])
  })

  test('a node in the wrong place is an error with its path', () => {
    const write = () => toMarkdown(root(p(build.heading(1, 'a'))))
    expect(write).toThrow(TreemarkError)
    expect(write).toThrow('A paragraph cannot hold a heading, at root.children[0].')
  })

  test('an extension prints its own type, with escaped children', () => {
    const keys = { name: 'keys', print: { key: (key, context) => `[[${context.children(key)}]]` } }
    expect(toMarkdown(root(p(node('key', '*a*'))), { extensions: [keys] })).toBe('[[\\*a\\*]]\n')
  })
})
