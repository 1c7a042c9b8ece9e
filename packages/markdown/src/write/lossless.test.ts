import { build, walk } from '@treemark/tree'
import { describe, expect, test } from 'vitest'
import { fromMarkdown, toMarkdown } from '#source'
import { meaningOf } from '../../test/editing.ts'

const p = (value) => build.paragraph(value)
const item = (value) => ({ type: 'listItem', children: [p(value)] })
const text = (value) => ({ type: 'text', value })

/** The output after an edit, which must also read back as the edited tree. */
function edited(source, edit, options = {}) {
  const tree = fromMarkdown(source, options)
  const all = (type) => {
    const found = []
    walk(tree, (node) => void (node.type === type && found.push(node)))
    return found
  }
  edit({ tree, blocks: tree.children, all, first: (type) => all(type)[0] })
  const output = toMarkdown(tree, { ...options, source })
  expect(meaningOf(fromMarkdown(output, options))).toEqual(meaningOf(tree))
  return output
}

const replacing =
  (from, to) =>
  ({ all }) => {
    for (const node of ['text', 'code', 'html', 'inlineCode', 'yaml', 'math'].flatMap(all))
      node.value = node.value.replace(from, to)
  }

describe('a changed word changes that word', () => {
  test.each([
    'An &amp; \\* old   one &copy;',
    '__a old__ _b_ \n   c  \nd',
    'Title old\n=====',
    '##  Title old  ####  ',
    '>a\n>  old\nlazy\n>\n>\n> b',
    '*   a\n\n\t* old\n\n\n*   b',
    '3) a\n3) old\n7) c',
    '~~~~ js  x\n  a old\n\n~~~~~ ',
    '> ```\n>a\n>   old\n>\n> ```',
    '\ta\n    old\n  \n\tb',
    '- a\n\n\t\told',
    '<div>\r\n old\r\n</div>\r\n',
    'a\r\nold\nb\rc',
    '\ufeff# old\n',
    '---\na:  old\n---\n',
    '$$\nold\n$$',
    '[^n]:   old\n\tb\n\n[^n]',
    '|a|b|\n|-|-|\n|old|`\\|`|',
    "[old]( <u>  't' ) ![i](j) <https://a.b> www.a.b",
    '- [X]  old',
    '- [ ] 1. old',
    'Term\n:   old',
    'a\0 b\nold',
  ])('%j', (source) => expect(edited(source, replacing('old', 'newer'))).toBe(source.replace('old', 'newer')))

  test('several words far apart keep the escapes between them', () => {
    expect(edited('old \\* &lt; a\n   b old', replacing(/old/g, 'new'))).toBe('new \\* &lt; a\n   b new')
  })
})

describe('a changed field changes that field', () => {
  const set =
    (type, fields) =>
    ({ first }) =>
      Object.assign(first(type), fields)
  test.each([
    ["[_a_]( <u>  't' )", 'link', { url: '/v' }, "[_a_]( </v>  't' )"],
    ["[a](u 't')", 'link', { title: "it's" }, "[a](u 'it\\'s')"],
    ['[a](u "t")', 'link', { title: null }, '[a](u)'],
    ['[a](u)', 'link', { url: 'a b' }, '[a](<a b>)'],
    ['![*a*](u)', 'image', { url: 'v' }, '![*a*](v)'],
    ['<https://a.b>', 'link', { url: 'https://c.d' }, '[https://a.b](https://c.d)'],
    ['[A]:\n  <u>\n  (t)', 'definition', { url: 'v' }, '[A]:\n  <v>\n  (t)'],
    ['[^a]:   b', 'footnoteDefinition', { identifier: 'c', label: 'C' }, '[^C]:   b'],
    ['*[A]:  b', 'abbreviationDefinition', { title: '&amp;' }, '*[A]:  \\&amp;'],
    ['## a ##', 'heading', { depth: 3 }, '### a ###'],
    ['a\n=', 'heading', { depth: 2 }, 'a\n-'],
    ['_a_\n=', 'heading', { depth: 3 }, '### _a_'],
    ['~~~ js\na\n~~~', 'code', { lang: 'ts' }, '~~~ ts\na\n~~~'],
    ['```\na\n```', 'code', { value: '```' }, '````\n```\n````'],
    ['    a', 'code', { lang: 'js' }, '```js\na\n```'],
    ['*  [ ] _a_', 'listItem', { checked: true }, '*  [x] _a_'],
    ['* [x] a', 'listItem', { checked: null }, '* a'],
    ['* a', 'listItem', { checked: false }, '* [ ] a'],
    ['* a\n* b', 'list', { spread: true }, '* a\n\n* b'],
    ['* a\n  b\n* c', 'list', { ordered: true, start: 1 }, '1. a\n   b\n2. c'],
    ['| a | b |\n|---|---|', 'table', { align: [null, 'right'] }, '| a | b |\n|---|--:|'],
  ])('%j: %s %j', (source, type, fields, wanted) => expect(edited(source, set(type, fields))).toBe(wanted))

  test('a bare link stays bare', () => {
    const move = ({ first }) => Object.assign(first('link'), { url: 'https://a.b', children: [text('https://a.b')] })
    expect(edited('See http://a.b.', move)).toBe('See https://a.b.')
  })

  test('a short reference keeps its label when its text changes', () => {
    expect(edited('[Old]\n\n[old]: /u', replacing('Old', 'New'))).toBe('[New][Old]\n\n[old]: /u')
  })
})

describe('new nodes look like their neighbours', () => {
  test.each([
    ['+   a\n+   b\n', '+   a\n+   b\n+   c\n'],
    ['1) a\n2) b', '1) a\n2) b\n3) c'],
    ['1. a\n1. b', '1. a\n1. b\n1. c'],
    [' * a\r\n\r\n * b\r\n', ' * a\r\n\r\n * b\r\n\r\n * c\r\n'],
    ['> - a\n>\n> z', '> - a\n> - c\n>\n> z'],
    ['-\ta', '-\ta\n-\tc'],
  ])('an item after %j', (source, wanted) => {
    expect(edited(source, ({ first }) => first('list').children.push(item('c')))).toBe(wanted)
  })

  test('emphasis, fences, headings and rules', () => {
    const source = 'A\n---\n\n_a_ __b__\n\n~~~\nc\n~~~\n\n* * *\n'
    const added = fromMarkdown('## Title\n\n*d* **e**\n\n```\nf\n```\n\n---').children
    const bare = JSON.parse(JSON.stringify(added, (key, value) => (key === 'position' ? undefined : value)))
    expect(edited(source, ({ blocks }) => blocks.push(...bare))).toBe(
      `${source}\nTitle\n-----\n\n_d_ __e__\n\n~~~\nf\n~~~\n\n* * *\n`,
    )
  })

  test('a description', () => {
    const add = ({ first }) =>
      first('definitionList').children.push({ type: 'definitionDescription', children: [p('c\nd')] })
    expect(edited('a\n: b\n', add)).toBe('a\n: b\n: c\n  d\n')
  })

  test('an option beats the neighbours', () => {
    const add = ({ blocks }) => blocks.push(build.paragraph([build.emphasis('b')]))
    expect(edited('_a_\n', add, { emphasis: '*' })).toBe('_a_\n\n*b*\n')
  })

  test('preserve: false prints all in the chosen style', () => {
    expect(edited('A\n=\n\n+   _b_\n', () => {}, { preserve: false, bullet: '*' })).toBe('# A\n\n* *b*\n')
  })
})

describe('tables', () => {
  const ALIGNED = '| Name   |  Qty |\n| ------ | ---: |\n| apples |   12 |\n| figs   |    7 |\n'
  const row = (...cells) => ({
    type: 'tableRow',
    children: cells.map((cell) => ({ type: 'tableCell', children: [text(cell)] })),
  })

  test('a cell that fits keeps the table aligned', () => {
    expect(edited(ALIGNED, replacing(/^apples$/, '梨'))).toBe(ALIGNED.replace('apples', '梨    '))
    expect(edited(ALIGNED, replacing('7', '100'))).toBe(ALIGNED.replace('   7', ' 100'))
  })

  test('a cell that does not fit moves only its own row', () => {
    expect(edited(ALIGNED, replacing('figs', 'pineapples'))).toBe(ALIGNED.replace('figs  ', 'pineapples'))
  })

  test('a compact table stays compact', () => {
    const add = ({ first }) => first('table').children.push(row('longer', 'a|b'))
    expect(edited('|a|b|\n|-|-|\n|ccc|d|\n|e|ff|', add)).toBe('|a|b|\n|-|-|\n|ccc|d|\n|e|ff|\n|longer|a\\|b|')
  })

  test('rows and columns come and go in line', () => {
    expect(edited(ALIGNED, ({ first }) => first('table').children.push(row('nuts', '3')))).toBe(
      `${ALIGNED}| nuts   |    3 |\n`,
    )
    const addColumn = ({ first }) => {
      for (const [index, { children }] of first('table').children.entries())
        children.push(...row(['Origin', 'Kent', 'Izmir'][index]).children)
      first('table').align.push(null)
    }
    expect(edited(ALIGNED, addColumn)).toBe(
      '| Name   |  Qty | Origin |\n| ------ | ---: | ------ |\n| apples |   12 | Kent   |\n| figs   |    7 | Izmir  |\n',
    )
    const removeColumn = ({ first }) => {
      for (const { children } of first('table').children) children.shift()
      first('table').align.shift()
    }
    expect(edited(ALIGNED, removeColumn)).toBe('|  Qty |\n| ---: |\n|   12 |\n|    7 |\n')
  })
})

describe('traps', () => {
  test('a new underline below a paragraph', () => {
    expect(edited('a', replacing('a', 'a\n==='))).toBe('a\n\\===')
    expect(edited('- a', ({ first }) => first('listItem').children.push({ type: 'thematicBreak' }))).toBe('- a\n  ***')
  })

  test('9. becomes 10. above a nested list', () => {
    const insert = ({ first }) => first('list').children.splice(1, 0, item('new'))
    expect(edited('8. a\n9. b\n   * c\n', insert)).toBe('8. a\n9. new\n10. b\n    * c\n')
  })

  test('tabs under a removed >', () => {
    const unwrap = ({ blocks }) => blocks.splice(0, 1, ...blocks[0].children)
    expect(edited('>\t\tcode\n', unwrap)).toBe('```\n  code\n```\n')
    expect(edited('> -\ta\n>\n>\tb\n>\t- c\n', unwrap)).not.toContain('>')
  })

  test('lazy lines', () => {
    expect(edited('> a\nb\n', ({ blocks }) => blocks.splice(0, 1, build.blockquote([blocks[0]])))).toBe('> > a\n> b\n')
    expect(edited('> a\nb\n', replacing('b', '2. b'))).toBe('> a\n> 2. b\n')
    expect(edited('> a\n===\n', ({ blocks }) => blocks.splice(0, 1, ...blocks[0].children))).toBe('a\n\\===\n')
  })

  test('two lists that meet', () => {
    expect(edited('- a\n\nb\n\n- c\n- d\n', ({ blocks }) => blocks.splice(1, 1))).toBe('- a\n\n* c\n* d\n')
    expect(
      edited('- a\n', ({ blocks }) => blocks.unshift({ type: 'list', ordered: false, children: [item('b')] })),
    ).toBe('* b\n\n- a\n')
  })

  test('indented code that comes to stand below a list', () => {
    expect(edited('- a\n\nb\n\n    c\n', ({ blocks }) => blocks.splice(1, 1))).toBe('- a\n\n```\nc\n```\n')
  })

  test('a new definition that would turn old text into a link', () => {
    const define = ({ blocks }) => blocks.push({ type: 'definition', identifier: 'x', url: '/x' })
    expect(edited('> _a_ [x] [y]\n', define)).toBe('> _a_ \\[x] [y]\n\n[x]: /x\n')
  })

  test('a new star or backtick that pairs with an old one', () => {
    expect(edited('*a b', replacing('b', 'b*'))).toBe('*a b\\*')
    expect(edited('a b `c`', replacing('a', '`'))).toBe('\\` b `c`')
    expect(edited('a ` b', replacing('b', '`'))).toBe('a \\` `')
  })

  test('text that ends in ! before a link', () => {
    expect(edited('a [b](c)', replacing('a ', 'a!'))).toBe('a\\![b](c)')
  })

  test('text that would run into a bare link, or follow a reference as its target', () => {
    expect(edited('https://a.b c', replacing(/^ c/, 'c'))).toBe('<https://a.b>c')
    expect(edited('[a] b\n\n[a]: /u', replacing(' b', '(b)'))).toBe('[a]\\(b)\n\n[a]: /u')
  })

  test('text that would be a task box', () => {
    expect(edited('- a', replacing('a', '[ ] a'))).toBe('- \\[ ] a')
  })

  test('a node from another document', () => {
    expect(edited('__one__\n', ({ blocks }) => blocks.unshift(fromMarkdown('**two**').children[0]))).toBe(
      '__two__\n\n__one__\n',
    )
  })

  test('escaped brackets where those would be math', () => {
    const output = edited('^[a]\n\n[^n]: b', replacing('a', '[^n]'), { mode: 'extended' })
    expect(output).not.toContain('\\]')
  })

  test('Markdown right below a tag', () => {
    const source = '<div markdown=1>\n  a *old*\n</div>'
    expect(edited(source, replacing('old', 'new'), { mode: 'extended' })).toBe(source.replace('old', 'new'))
  })

  test('a backtick in alt text, before code', () => {
    expect(edited('![a](u) `b`', ({ first }) => Object.assign(first('image'), { alt: '`' }))).toBe('![\\`](u) `b`')
  })

  test('a new tab before old white space at the end of a line', () => {
    expect(edited('a \n  b', replacing('a', 'a\t'))).toBe('a&#9;\nb')
  })

  test('indented HTML that comes to stand below a list', () => {
    expect(edited('- a\n\nb\n\n  <hr>', ({ blocks }) => blocks.splice(1, 1))).toBe('-   a\n\n  <hr>')
  })

  test('an indented paragraph below a list whose last item got narrower', () => {
    expect(edited('- a\n-   b\n\n  _c_\n', ({ first }) => first('list').children.reverse())).toBe('- b\n- a\n\n_c_\n')
  })

  test('a tag that comes to stand alone on the first line', () => {
    expect(edited('<b> a', replacing(' a', '\na'))).toBe('<b>&#10;a')
  })

  test('a fence in the first cell of a table with no outer pipes', () => {
    expect(edited('a | b\n-- | --', replacing('a', '```'))).toBe('|``` | b\n-- | --')
  })

  test('an item that becomes empty below a task', () => {
    expect(edited('- [x] *\n  - a', ({ all }) => all('listItem')[1].children.pop())).toBe('- [x] *\n\n  -')
  })

  test('an indented fence below an indented list that grows', () => {
    const add = ({ first }) => first('list').children.push(item('c'))
    expect(edited('  - a\n\n  ```\n  b\n  ```', add)).toBe('  - a\n  - c\n\n  ```\n  b\n  ```')
  })

  test('a colon after a reference, in a mode with no footnotes', () => {
    expect(edited('[a] b\n\n[a]: u', replacing(' b', ':b'), { mode: 'commonmark' })).toBe('[a]\\:b\n\n[a]: u')
  })

  test('an id on the last line of a heading', () => {
    expect(edited('a\n===', replacing('a', 'a\n{#b}'))).toBe('a\n\\{#b}\n===')
  })

  test('a colon that starts an underlined heading below a paragraph', () => {
    expect(edited('a\n\nb\n---', replacing('b', ': b'))).toBe('a\n\n\\: b\n---')
  })

  test('a byte-order mark', () => {
    expect(edited('\ufeffa\n\nb', ({ blocks }) => blocks.reverse())).toBe('\ufeffb\n\na')
  })

  test('a block after an open fence', () => {
    expect(edited('```\na\n', ({ blocks }) => blocks.push(p('b')))).toBe('```\na\n```\n\nb\n')
  })

  test('a tab after a marker, in a list that moves to another column', () => {
    const number = ({ first }) => Object.assign(first('list'), { ordered: true, start: 1 })
    expect(edited('- -\ta\n  \t-\tb\n', number)).toMatch(/^1\. -/)
  })
})

describe('trees with no positions', () => {
  const strip = ({ tree }) => walk(tree, (node) => void delete node.position)

  test('are still paired with the source', () => {
    const edit = (given) => {
      strip(given)
      given.blocks.splice(1, 0, p('new'))
      replacing('c', 'd')(given)
    }
    expect(edited('__a__\n\n+ b\n\n_c_ \\*\n', edit)).toBe('__a__\n\nnew\n\n+ b\n\n_d_ \\*\n')
  })

  test('text that a plugin split keeps its spelling', () => {
    const split = ({ first }) => {
      first('paragraph').children = [text('© see '), build.link('/1', '#1'), text(' and *\nso')]
    }
    expect(edited('&copy; see #1 and \\*\n  so', split)).toBe('&copy; see [#1](/1) and \\*\n  so')
  })
})

describe('what cannot be written is reported', () => {
  const codes = (source, edit) => {
    const tree = fromMarkdown(source)
    edit(tree.children)
    const messages = []
    const output = toMarkdown(tree, { source, onMessage: ({ code, line }) => messages.push(`${line} ${code}`) })
    return [output, messages]
  }

  test('a reference whose definition was removed', () => {
    expect(codes('[A]\n\n[a]: /u\n', (blocks) => blocks.pop())).toEqual(['[A]\n', ['1 undefined-reference']])
  })

  test('and does not keep an earlier fault from being mended', () => {
    const source = '- [x]\n\na\n\n    b\n'
    const tree = fromMarkdown(source, { mode: 'markdown' })
    tree.children.splice(1, 1)
    tree.children.push({ type: 'definition', identifier: 'x', url: '/x' })
    expect(toMarkdown(tree, { mode: 'markdown', source })).toBe('- \\[x]\n\n<!-- -->\n\n    b\n\n[x]: /x\n')
  })

  test('HTML that is none', () => {
    const edit = (blocks) => Object.assign(blocks[1], { value: 'plain' })
    expect(codes('__a__\n\n<hr>\n', edit)).toEqual(['__a__\n\nplain\n', ['3 unwritable']])
  })
})

describe('a large document, which is read in batches', () => {
  const source = `${'__a__ [x] [y]\n\n+ [ ] b\n\n|c|\n|-|\n\n'.concat('d'.repeat(200), '\n\n').repeat(1200)}old\n\n[x]: /x\n`
  const written = (edit) => {
    const tree = fromMarkdown(source)
    edit(tree.children)
    return toMarkdown(tree, { source })
  }

  test('keeps all but the edit', () => {
    const edit = (blocks) =>
      [blocks[0].children[0].children[0], blocks.at(-2).children[0]].map((node) =>
        Object.assign(node, { value: 'new' }),
      )
    expect(written(edit) === source.replace('__a__', '__new__').replace('old', 'new')).toBe(true)
  })

  test('sees a new definition', () => {
    const output = written((blocks) => blocks.push({ type: 'definition', identifier: 'y', url: '/y' }))
    expect(output === `${source.replaceAll('[y]', '\\[y]')}[y]: /y\n`).toBe(true)
  })
})

test('a handler gets the old text from fallback, and the rest is copied', () => {
  const source = '+   [_a_](<u>)\n\n\nB\n=\n'
  const handlers = { link: (node, context) => `${context.fallback(node)}↗` }
  expect(toMarkdown(fromMarkdown(source), { source, handlers })).toBe('+   [_a_](<u>)↗\n\n\nB\n=\n')
})

test('a part of a document is written without the margin around it', () => {
  const source = '> + a\n>   _b_\n'
  const [list] = fromMarkdown(source).children[0].children
  expect(toMarkdown(list, { source })).toBe('+ a\n  _b_\n')
  expect(toMarkdown(list.children[0], { source })).toBe('+ a\n  _b_\n')
  expect(toMarkdown(list.children[0].children[0].children[1], { source })).toBe('_b_')
})
