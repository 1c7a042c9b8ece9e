import fc from 'fast-check'
import { build, parse } from 'treemark'
import { describe, expect, test } from 'vitest'
import { documents, meaningOf, runs } from '../packages/markdown/test/editing.ts'

function edited(source, change, options) {
  const doc = parse(source, options)
  change(doc)
  const output = doc.toMarkdown()
  expect(doc.messages).toEqual([])
  return output
}

const TYPED = [
  ':::tip[Dry]\nWipe it.\n:::',
  '??? info "More"\n\n    Glaze *twice*.\n\n\n    Then fire.',
  '{% include a.html\n   b="c" %}\n* one\n* two\n{: .wide}',
  'Kiln\n----\nA \\{b\\} &copy; __c__ <d@e.fg>  \nend',
  '~~~~ js  {1}\nlet a\n~~~~\n* * *\n|a|b\n-|-\n1|2',
  '  3) late\n     lazy\n  3) same',
  '>quote\nlazy',
]

describe('Markdown that is inserted', () => {
  test.each(TYPED)('is written as it was typed: %j', (text) => {
    expect(edited('# A\n\n- _b_\n\n# C\n', (doc) => doc.append(text))).toBe(`# A\n\n- _b_\n\n# C\n\n${text}\n`)
    expect(edited('', (doc) => doc.append(text))).toBe(`${text}\n`)
  })

  test.each(TYPED)('gets the prefix and line ends of its place: %j', (text) => {
    const quoted = text.replace(/^/gm, '> ').replace(/^> $/gm, '>')
    expect(edited('> # A\r\n', (doc) => doc.select('blockquote').append(text))).toBe(
      `> # A\n>\n${quoted}\n`.replaceAll('\n', '\r\n'),
    )
  })

  test('keeps its spelling inside a paragraph, an item and a cell', () => {
    const text = 'x \\{y\\} &amp; _z_'
    expect(edited('A &lt; *b* c\n', (doc) => doc.select('paragraph').append(` ${text}`))).toBe(`A &lt; *b* c ${text}\n`)
    expect(edited('+ a\n', (doc) => doc.select('list').append(text))).toBe(`+ a\n+ ${text}\n`)
    expect(edited('|a|\n|-|\n', (doc) => doc.tables[0].addRow([text]))).toBe(`|a|\n|-|\n|${text}|\n`)
  })

  test('changes only where it is edited afterwards', () => {
    const output = edited('# A\n', (doc) => {
      doc.append(":::note\n+   See [it](</old> 'T') \\{now\\}\n:::")
      doc.links[0].url = '/new'
    })
    expect(output).toBe("# A\n\n:::note\n+   See [it](</new> 'T') \\{now\\}\n:::\n")
  })

  test('keeps its spelling in a document that has no Markdown source, and in a part of one', () => {
    const doc = parse('<h1>A</h1>', { format: 'html' }).append('* __b__ \\{c\\}')
    expect(doc.toMarkdown()).toBe('# A\n\n* __b__ \\{c\\}\n')
    expect(parse('# A\n').append('* __b__').select('list').toMarkdown()).toBe('* __b__\n')
    expect(doc.section('A').toMarkdown()).toBe('# A\n\n* __b__ \\{c\\}\n')
    expect(doc.toMarkdown({ preserve: false })).toBe('# A\n\n- **b** {c}\n')
  })

  test('is changed where it would mean something else in its place', () => {
    expect(edited('- a\n', (doc) => doc.append('- b'))).toBe('- a\n\n* b\n')
    expect(edited('- a\n', (doc) => doc.append('    code'))).toBe('- a\n\n```\ncode\n```\n')
    expect(edited('- a\n', (doc) => doc.append('  text'))).toBe('- a\n\ntext\n')
    expect(edited('a\n', (doc) => doc.prepend('```\nopen'))).toBe('```\nopen\n```\n\na\n')
    expect(edited('a\n', (doc) => doc.select('paragraph').prepend('# '))).toBe('\\# a\n')
  })
})

test('whatever is typed or moved into a document reads back as the tree', () => {
  const property = fc.property(documents(), documents(), fc.nat(), fc.boolean(), (host, text, at, moves) => {
    const doc = parse(host)
    const blocks = doc.selectAll(':is(root, blockquote, listItem) > *')
    blocks[at % blocks.length].after(moves ? parse(text).root : text)
    expect(meaningOf(parse(doc.toMarkdown()).tree)).toEqual(meaningOf(doc.tree))
  })
  fc.assert(property, runs(100))
})

describe('a block that moves', () => {
  const section = `# Fire\n${TYPED.join('\n\n\n')}\n`

  test('keeps its bytes within a document', () => {
    const others = `# Cool\n\n${'Slowly.\n\n'.repeat(30)}`
    expect(edited(others + section, (doc) => doc.section('Cool').before(doc.section('Fire')))).toContain(section)
  })

  test('keeps its bytes in another document, as an element or in a tree', () => {
    expect(edited('# A\n', (doc) => doc.append(parse(`\ufeff${section}`).root))).toBe(`# A\n\n${section}`)
    expect(edited('# A\n', (doc) => doc.append(parse(section).tree))).toBe(`# A\n\n${section}`)
    expect(edited('# A\n', (doc) => doc.append(parse(section, { mode: 'github' }).root))).toBe(`# A\n\n${section}`)
  })

  test('keeps them through a third document, with the edits made on the way', () => {
    const first = parse('+ __old__ \\{a\\}\n')
    first.select('strong').text = 'new'
    const second = parse('# B\n').append(first.select('list'))
    expect(edited('# C\n', (doc) => doc.append(second.select('list')))).toBe('# C\n\n+ __new__ \\{a\\}\n')
  })

  test('leaves behind an indent that was its container’s', () => {
    expect(edited('1. a\n\n    b\n\n# C\n', (doc) => doc.append(doc.selectAll('paragraph')[1]))).toBe(
      '1. a\n\n# C\n\nb\n',
    )
  })
})

describe('output that handlers have written', () => {
  test('is read back, and what stands beside it is mended', () => {
    let calls = 0
    const handlers = { thematicBreak: () => `- rule ${++calls}` }
    const doc = parse('***\n\n    code\n\nSee [x].\n').append('[x]: /x')
    expect(doc.toMarkdown({ handlers })).toBe('- rule 1\n\n```\ncode\n```\n\nSee \\[x].\n\n[x]: /x\n')
    expect(doc.messages).toEqual([])
  })

  test('gets a warning where it swallows a block, and none where handled blocks join', () => {
    const doc = parse('# A\n\n# B\n\nText.\n')
    doc.toMarkdown({ handlers: { heading: (node, context) => `- ${context.children(node)}` } })
    expect(doc.messages).toEqual([])
    doc.toMarkdown({ handlers: { heading: () => '<!-- open' } })
    expect(doc.messages).toMatchObject([{ code: 'unwritable' }])
  })
})

describe('text beside a change', () => {
  test('keeps its spelling when a word is wrapped', () => {
    const output = edited('<Tab\n   n={2}>\n  a &amp; b\n    \\{c\\} a\n', (doc) => {
      const text = doc.select('text')
      text.replaceWith(build.text('\na '), build.strong('& b\n{c}'), build.text(' a'))
    })
    expect(output).toBe('<Tab\n   n={2}>\n  a **&amp; b\n    \\{c\\}** a\n')
  })

  test('keeps its spelling when a long text changes on every line', () => {
    const source = 'one \\{x\\} one\n  ::: one\n'.repeat(300)
    const output = edited(source, (doc) => {
      const { node } = doc.select('text')
      node.value = node.value.replaceAll('one', 'two more')
    })
    expect(output).toBe(source.replaceAll('one', 'two more'))
  })

  test('keeps the fence and the rest of its line when the language changes', () => {
    const source = '~~~ sh   title="a"\n     ~~~\n~~~~\n'
    expect(edited(source, (doc) => Object.assign(doc.select('code').node, { lang: 'bash' }))).toBe(
      source.replace('sh', 'bash'),
    )
  })

  test('keeps a NUL, which is read as another character', () => {
    expect(edited('a\0b\ufffd [c](/d)\n', (doc) => Object.assign(doc.links[0], { url: '/e' }))).toBe(
      'a\0b\ufffd [c](/e)\n',
    )
  })

  test('is escaped where the change makes it markup, and only there', () => {
    const output = edited('a\nso - b\n:::\n', (doc) => {
      doc.select('text').node.value = 'a\n- b\n:::'
    })
    expect(output).toBe('a\n\\- b\n:::\n')
  })

  test('new text is escaped only for syntax that the mode has', () => {
    const colons = (doc) => doc.append(build.paragraph('::: a'))
    expect(edited('', colons)).toBe('::: a\n')
    expect(edited('', colons, { mode: 'extended' })).toBe('\\::: a\n')
  })
})
