import { spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { build, Document, fromMarkdown, parse, TreemarkError } from 'treemark'
import { describe, expect, test } from 'vitest'
import { scratch } from './scratch.ts'

function edited(source, edit, options) {
  const doc = parse(source, options)
  edit(doc)
  return doc.toMarkdown()
}

describe('parse and Document', () => {
  test('the tree is the reader’s', () => expect(parse('# *a*').tree).toEqual(fromMarkdown('# *a*')))

  test.each([
    [() => parse(undefined), 'Expected text'],
    [() => parse('a', { format: 'pdo' }), 'Did you mean "pod"?'],
    [() => parse('a').toHtml({ sanitise: undefined }), 'Did you mean "sanitize"?'],
    [() => parse('a').to('htm'), 'Did you mean "html"?'],
    [() => new Document('# a'), 'parse() reads text'],
    [() => new Document(build.root({ type: 'odd' })).toMarkdown(), 'at root.children[0]'],
  ])('bad input %#', (call, reason) => {
    expect(call).toThrow(TreemarkError)
    expect(call).toThrow(reason)
  })

  test('writers remember the options, and a call may set them aside', () => {
    const doc = parse('# a', { headingIds: true })
    expect([doc.toHtml(), doc.toHtml({ headingIds: undefined })].join()).toMatch(/id="a".*id="a"/s)
    expect(doc.toHtml({ headingIds: false })).not.toContain('id=')
  })

  test('hooks run for the reading alone, and each message is heard once', () => {
    const calls = []
    const note = (name) => () => void calls.push(name)
    const options = { onNode: note('node'), yamlMetadata: note('yaml'), onMessage: note('message') }
    const doc = parse('---\na: 1\n---\n[a]: /1\n[a]: /2\n', options)
    const afterReading = [...calls]
    doc.append('b').toMarkdown()
    expect([calls, calls.filter((name) => name === 'message')]).toEqual([afterReading, ['message']])
  })

  test("a writer's warnings join the messages", () => {
    const doc = parse('=pod\n\n=for man .B a\n', { format: 'pod' })
    const heard = []
    doc.toHtml()
    doc.toHtml({ onMessage: (message) => heard.push(message) })
    expect([doc.messages, heard.length]).toEqual([heard, 1])
  })

  test('a converted document uses what GitHub renders, unless a mode is given', () => {
    const doc = parse('<dl><dt>a<dd>b</dl>', { format: 'html' })
    expect(doc.toMarkdown()).toMatch(/^- /)
    expect(doc.toMarkdown({ mode: 'extended' })).toMatch(/^a\n: +b/)
  })

  test('the default dialect comes back from POD', () => {
    expect(parse(parse('a\n: b').toPod(), { format: 'pod' }).toMarkdown()).toMatch(/^a\n: +b/)
  })

  test('smart crosslinks get their words outside Markua', () => {
    const doc = parse('{#a}\n# Tides\n\nSee [#t](#a).\n', { mode: 'markua' })
    expect([doc.toMarkdown(), doc.toMarkdown({ mode: 'github' })].map((text) => /See \[(.*)\]/.exec(text)[1])).toEqual([
      '#t',
      'Tides',
    ])
    expect(doc.toPod()).toContain('See L<Tides')
  })

  test('a built tree with a source is lossless', () => {
    expect(new Document(fromMarkdown('__a__'), { source: '__a__' }).toMarkdown()).toBe('__a__')
  })

  test('an element writes its subtree, with the definitions of the document', () => {
    const item = parse('# T\n\n> + __a__ [b]\n\n[b]: /c\n').select('listItem')
    expect(item.select('strong').toMarkdown().trim()).toBe('__a__')
    expect(item.parent.toMarkdown().trim()).toBe('+ __a__ [b]')
    expect(item.toHtml()).toContain('<a href="/c">b</a>')
    expect(item.select('strong').toPod()).toContain('B<a>')
    expect(item.toProleText()).toContain('/c')
  })
})

describe('a part is written as it stands in the source', () => {
  const doc = parse(
    '\ufeff# A\r\n\r\n# A #\r\n\r\n7.  x\r\n7.  _y_ &amp;\r\n    z[^n]\r\n\r\n|a|\r\n|-|\r\n|`\\|`|\r\n\r\n[^n]: [N]\r\n\r\n[n]: /n',
  )
  test.each([
    ['heading + heading', '# A #\r\n'],
    ['listItem + listItem', '7.  _y_ &amp;\r\n    z[^n]\r\n'],
    ['listItem + listItem > paragraph', '_y_ &amp;\r\nz[^n]\r\n'],
    ['emphasis', '_y_'],
    ['table', '|a|\r\n|-|\r\n|`\\|`|\r\n'],
  ])('%s', (selector, wanted) => expect(doc.select(selector).toMarkdown()).toBe(wanted))

  test('with the notes and slugs of the document', () => {
    expect(doc.select('list').toHtml()).toContain('<a href="/n">N</a>')
    expect(doc.select('heading + heading').toHtml({ headingIds: true })).toContain('id="a-1"')
  })
})

describe('saved trees', () => {
  test('JSON keeps the tree and the dialect', () => {
    const doc = parse('H~2~O\n', { mode: 'extra' })
    const back = parse(doc.to('json'), { format: 'json' })
    expect([back.tree, JSON.parse(JSON.stringify(doc)).mode]).toEqual([{ ...doc.tree, mode: 'extended' }, 'extended'])
    expect(back.toMarkdown()).toBe('H~2~O\n')
  })

  test.each([
    ['{"type": "root",\n "children": [],}', /^a\.json:2:17: This is not valid JSON/],
    ['{"type":', /^a\.json:1:9: This is not valid JSON/],
    ['[]', /of type "root"/],
    ['null', /of type "root"/],
    ['{"type":"root","children":[{"type":"link","children":[]}]}', /"url", at root\.children\[0\]/],
    ['{"type":"root","mode":"githb","children":[]}', /^a\.json: .*Did you mean "github"/],
  ])('%s is refused', (text, reason) => expect(() => parse(text, { format: 'json', file: 'a.json' })).toThrow(reason))
})

describe('text is read to fit its place', () => {
  test('block markers in a line of text stay text', () => {
    expect(parse('a').select('paragraph').append(' # b', '- c').text).toBe('a # b- c')
  })

  test('a rule and a heading are no front matter below the start', () => {
    expect(
      parse('a')
        .append('---\nb\n---')
        .tree.children.map(({ type }) => type),
    ).toEqual(['paragraph', 'thematicBreak', 'heading'])
  })

  test("the document's definitions count, however they came", () => {
    const doc = parse('[a]: /1\n\n[^n]: x\n\n*[HTML]: Markup\n')
    doc.append('[b]: /2').tree.children.push(build.definition('c', '/3'))
    const paragraph = doc.append('[A] [^n] [b] [c] [d] HTML').root.lastChild
    expect(paragraph.selectAll('linkReference, footnoteReference, abbreviation').map(({ text }) => text)).toEqual([
      'A',
      '',
      'b',
      'c',
      'HTML',
    ])
  })

  test('terms and descriptions', () => {
    const list = parse('a\n: b').select('definitionList').append(': c', 'd\n: e', 'f')
    expect(list.children.map(({ node, text }) => `${node.type[10]}${text}`)).toEqual([
      'Ta',
      'Db',
      'Dc',
      'Td',
      'De',
      'Tf',
    ])
  })

  test('a row looks like its neighbours', () => {
    expect(edited('a|b\n-|-\n1|2\n', (doc) => doc.select('table').append('| 3 | 4 |'))).toBe('a|b\n-|-\n1|2\n3|4\n')
  })
})

describe('sections', () => {
  const SOURCE = '# T\n\n## One\n\n+ a [x]\n\n[y]: /y\n\n### Sub\n\nb\n\n## Two\n\n__c__ [y]\n\n[x]: /x\n'

  test('are found by text, slug, pattern or heading', () => {
    const doc = parse(SOURCE)
    const titles = ['Sub', 'sub', '#sub', /^S/g, doc.select('[depth=3]')].map((title) => doc.section(title).title)
    expect([titles, doc.section('Three')]).toEqual([Array(5).fill('Sub'), undefined])
    expect(doc.sections[0].sections.map(({ title, text }) => [title, text])).toEqual([
      ['One', 'a x\nSub\nb'],
      ['Two', 'c y'],
    ])
    expect([doc.section('One').section('Sub').depth, doc.section('Two').section('Sub')]).toEqual([3, undefined])
  })

  test('a section is written with the definitions that it needs', () => {
    expect(parse(SOURCE).section('Two').toMarkdown()).toBe('## Two\n\n__c__ [y]\n\n[y]: /y\n')
    expect(parse(SOURCE).section('One').toHtml()).toContain('href="/x"')
  })

  test.each([
    [
      'append stays above the last definitions',
      (d) => d.section('Two').append('z'),
      SOURCE.replace('[x]:', 'z\n\n[x]:'),
    ],
    [
      'remove leaves a definition that is still used',
      (d) => d.section('One').remove(),
      '# T\n\n[y]: /y\n\n## Two\n\n__c__ [y]\n\n[x]: /x\n',
    ],
    ['replaceContent', (d) => d.section('Sub').replaceContent('z'), SOURCE.replace('\nb\n', '\nz\n')],
    [
      'replaceContent with its own',
      (d) => d.section('Sub').replaceContent('z', d.section('Sub').content),
      SOURCE.replace('\nb\n', '\nz\n\nb\n'),
    ],
    ['replaceWith', (d) => d.section('Sub').replaceWith('z'), SOURCE.replace('### Sub\n\nb', 'z')],
    [
      'depth',
      (d) => Object.assign(d.section('One'), { depth: 3 }),
      SOURCE.replace('## One', '### One').replace('### Sub', '#### Sub'),
    ],
    [
      'a move',
      (d) => d.section('One').before(d.section('Two')),
      '# T\n\n## Two\n\n__c__ [y]\n\n## One\n\n+ a [x]\n\n[y]: /y\n\n### Sub\n\nb\n\n[x]: /x\n',
    ],
    ['removed and put back', (d) => d.section('Two').before(d.section('Sub').remove()), SOURCE],
  ])('%s', (_, edit, wanted) => expect(edited(SOURCE, edit)).toBe(wanted))

  test('a refused change leaves the section', () => {
    const doc = parse(SOURCE)
    expect(() => doc.section('One').replaceContent(build.listItem('a'))).toThrow('cannot stand')
    expect(() => Object.assign(doc.section('One'), { depth: 6 })).toThrow('"Sub" would have depth 7')
    expect(doc.toMarkdown()).toBe(SOURCE)
  })
})

test('headings have slugs', () => {
  expect(parse('# A *b*\n## A b\n# C {#d}').headings.map(({ depth, text, slug }) => [depth, text, slug])).toEqual([
    [1, 'A b', 'a-b'],
    [2, 'A b', 'a-b-1'],
    [1, 'C', 'd'],
  ])
})

describe('links', () => {
  const SOURCE = `[a][r] [b](http://x/1 "t") [c][r] ![d](http://x/2) <http://x/3> http://x.example/4
<a title=" href=no" href='http://x/5?a&amp;b'><!-- <img src="no"> -->

<p><img src="http://x/6"><script src="http://x/7">"<a href=no>"</script>

[r]: http://x/0
[unused]: http://x/8
`

  test('list each URL once, in reading order', () => {
    const { links } = parse(SOURCE)
    expect(links.map(({ kind }) => kind).join(' ')).toBe('link link image autolink autolink html html html definition')
    expect(links.map(({ url }) => url.match(/\d/)[0]).join('')).toBe('012345678')
    expect([links[0].references.map(({ text }) => text), links[0].text, links[5].url]).toEqual([
      ['a', 'c'],
      'a',
      'http://x/5?a&b',
    ])
  })

  test('one loop rewrites them all', () => {
    const rewrite = (doc) => {
      for (const link of doc.links) link.url = link.url.replace('http', 'https')
    }
    expect(edited(SOURCE, rewrite)).toBe(SOURCE.replaceAll('http', 'https'))
  })

  test('an autolink that becomes relative keeps its words', () => {
    expect(edited('<http://a/b>', ({ links }) => Object.assign(links[0], { url: 'b' }))).toBe('[http://a/b](b)')
  })

  test('a new URL stays inside its attribute', () => {
    const doc = parse('<a href=a>')
    doc.links[0].url = '"><b'
    expect(doc.toMarkdown()).toBe('<a href="&quot;>&lt;b">')
  })
})

describe('tables', () => {
  const SOURCE = '| Name  | Size |\n| :---- | ---: |\n| _b10_ | 1.5  |\n| b9    |      |\n| A     | -20  |\n'
  const grid = (edit, source = SOURCE) => {
    const [table] = parse(
      edited(source, (doc) => edit(doc.tables[0]), { mode: 'extended' }),
      { mode: 'extended' },
    ).tables
    return [table.columns, ...table.toRecords().map(Object.values)].join(' ')
  }

  test.each([
    ['addRow', (t) => t.addRow({ Size: 3, Name: 'a|*b*' }), 'Name,Size b10,1.5 b9, A,-20 a|b,3'],
    ['addRow before', (t) => t.addRow(['z'], { before: t.rows[0] }), 'Name,Size z, b10,1.5 b9, A,-20'],
    ['removeRows', (t) => t.removeRows((row) => row.get('Name').startsWith('b')), 'Name,Size A,-20'],
    ['set', (t) => t.rows[1].set('Size', 7), 'Name,Size b10,1.5 b9,7 A,-20'],
    [
      'addColumn',
      (t) => t.addColumn('N', { after: 'Name', fill: (row) => row.get(0).length }),
      'Name,N,Size b10,3,1.5 b9,2, A,1,-20',
    ],
    ['removeColumn', (t) => t.removeColumn('Name'), 'Size 1.5  -20'],
    ['sort by words', (t) => t.sort('Name'), 'Name,Size A,-20 b9, b10,1.5'],
    ['sort by numbers', (t) => t.sort('Size'), 'Name,Size A,-20 b10,1.5 b9,'],
    ['sort downwards', (t) => t.sort(1, { descending: true }), 'Name,Size b10,1.5 A,-20 b9,'],
    ['sort by a function', (t) => t.sort((a, b) => a.get(1).length - b.get(1).length), 'Name,Size b9, b10,1.5 A,-20'],
  ])('%s', (_, edit, wanted) => expect(grid(edit)).toBe(wanted))

  test('sorting moves whole lines', () => {
    const [head, rule, ...rows] = SOURCE.trimEnd().split('\n')
    expect(edited(SOURCE, (doc) => doc.table('tableCell').sort('Name'))).toBe(
      `${[head, rule, ...rows.reverse()].join('\n')}\n`,
    )
  })

  test('alignment goes with its column', () => {
    const [table] = parse(SOURCE).tables
    table.addColumn('N', { before: 0, align: 'center' }).removeColumn('Name').align('Size', null)
    expect(table.element.node.align).toEqual(['center', null])
  })

  test('spans, bodies and a caption stay right', () => {
    const source = '| a | b |\n|---|---|\n| 2 ||\n| 1 | x |\n\n| 4 | y |\n| 3 | z |\n[Caption]\n'
    const [table] = parse(source, { mode: 'extended' }).tables
    table.sort('a').addColumn('m', { after: 'a' }).addRow([5])
    expect(
      table.rows.map((row) => [row.get('a'), row.cell('a').node.colspan, row.element.node.startsBody].join('')),
    ).toEqual(['1', '23', '3true', '4', '5'])
    expect(table.element.lastChild.text).toBe('Caption')
  })

  test.each([
    [(t) => t.sort('Nmae'), 'Did you mean "Name"?'],
    [(t) => t.addRow([1, 2, 3]), 'no column 2'],
    [(t) => t.addRow(['a', 'b\n\nc']), 'blank line'],
    [(t) => t.addColumn('N', { fill: (row) => (row.get(0) === 'A' ? build.code('x') : 'y') }), 'cannot stand'],
    [(t) => t.align(0, 'centre'), 'left, center, right'],
  ])('refusal %# leaves the table', (edit, reason) => {
    const doc = parse(SOURCE)
    expect(() => edit(doc.tables[0])).toThrow(reason)
    expect(doc.tree).toEqual(fromMarkdown(SOURCE))
  })
})

describe('footnotes', () => {
  const SOURCE = 'a[^b] c[^A] d[^b]\n\n[^a]: One.\n\n[^b]: Two.\n'

  test('are listed with their references', () => {
    const { footnotes } = parse(`${SOURCE}\ne^[Three.]`, { mode: 'extended' })
    expect(footnotes.map(({ label, text, references }) => [label, text, references.length])).toEqual([
      ['a', 'One.', 1],
      ['b', 'Two.', 2],
      [undefined, 'Three.', 0],
    ])
    expect(footnotes.get('B').text).toBe('Two.')
  })

  test.each([
    [
      'add',
      (d) => d.footnotes.add('*New*.', { at: d.select('paragraph') }),
      `${SOURCE.replace('\n', '[^3]\n')}\n[^3]: *New*.\n`,
    ],
    ['rename', (d) => d.footnotes.rename('b', 'Why'), SOURCE.replaceAll('^b', '^Why')],
    ['remove', (d) => d.footnotes.remove('b'), 'a c[^A] d\n\n[^a]: One.\n'],
    ['renumber', (d) => d.footnotes.renumber(), SOURCE.replaceAll('^b', '^1').replace(/\^a/gi, '^2')],
  ])('%s', (_, edit, wanted) => expect(edited(SOURCE, edit)).toBe(wanted))

  test.each([
    [(d) => d.footnotes.rename('a', 'B'), 'already'],
    [(d) => d.footnotes.rename('a', 'x y'), 'no label'],
    [(d) => d.footnotes.remove('bb'), 'Did you mean "b"?'],
    [(d) => d.footnotes.add('x', { at: d.root }), 'running text'],
    [(d) => d.footnotes.add(build.listItem('x'), { at: d.select('text') }), 'cannot stand'],
  ])('refusal %# leaves the notes', (edit, reason) => {
    const doc = parse(SOURCE)
    expect(() => edit(doc)).toThrow(reason)
    expect(doc.tree).toEqual(fromMarkdown(SOURCE))
  })
})

describe('abbreviations', () => {
  const SOURCE = 'HTML 5, XHTML, `CSS`, <http://a/CSS> and __CSS__ &amp; HTML.\n\n*[HTML]: Markup\n'
  const uses = (doc) => doc.selectAll('abbreviation').map(({ node, text }) => `${text}=${node.title}`)

  test.each([
    ['add', (a) => a.add('CSS', 'Style'), `${SOURCE}*[CSS]: Style\n`],
    ['add a longer word', (a) => a.add('HTML 5', 'Five'), `${SOURCE}*[HTML 5]: Five\n`],
    ['a new title', (a) => a.add('HTML', 'Hypertext'), SOURCE.replace('Markup', 'Hypertext')],
    ['rename', (a) => a.rename('HTML', 'XHTML'), SOURCE.replace(/\bHTML/g, 'XHTML')],
    ['remove', (a) => a.remove('HTML'), SOURCE.replace(/\n\*.*\n/, '')],
  ])('%s marks the uses as the reader does', (_, edit, wanted) => {
    const doc = parse(SOURCE)
    edit(doc.abbreviations)
    expect([doc.toMarkdown(), uses(doc)]).toEqual([wanted, uses(parse(wanted))])
  })

  test('are listed with their uses, in any case if the mode says so', () => {
    expect(parse('html HTML\n\n*[HTML]: M', { mode: 'extended' }).abbreviations.get('Html').references).toHaveLength(2)
    expect(parse('html HTML\n\n*[HTML]: M').abbreviations).toMatchObject([
      { label: 'HTML', title: 'M', references: [{ text: 'HTML' }] },
    ])
  })

  test('refusals', () => {
    const { abbreviations } = parse(SOURCE)
    expect(() => abbreviations.remove('HTLM')).toThrow('Did you mean "HTML"?')
    expect(() => abbreviations.add('a]', 'b')).toThrow('no bracket')
    expect(() => abbreviations.add('a', 'b\nc')).toThrow('one line')
  })
})

test('the declarations type a script', () => {
  const project = join(import.meta.dirname, '..')
  const path = scratch({
    'script.mts': `import type { Code, Heading, Image, Link, ListItem, Text } from 'mdast'
import remarkToc from 'remark-toc'
import { unified } from 'unified'
import { build, type Element, type Node, parse, type Selected } from 'treemark'
import { parseFile } from 'treemark/node'
import { treemarkParse, treemarkStringify } from 'treemark/unified'

type Same<A, B> = [A, B] extends [B, A] ? true : false
const selected: true[] = [] as Array<
  | Same<Selected<'link[url^="http:"]'>, Link>
  | Same<Selected<'list>listItem:has(a, b > c):nth-child(2n + 1)'>, ListItem>
  | Same<Selected<' link[title="a], b"] , image '>, Link | Image>
  | Same<Selected<'heading#a.b ~ code'>, Code>
  | Same<Selected<'heading :first-child'>, Node>
  | Same<Selected<'heading *'>, Node>
  | Same<Selected<string>, Node>
>
const doc = parse('a').use(remarkToc, { maxDepth: 2 })
const heading: Element<Heading> | undefined = doc.select('text')?.closest('heading')
const any: Element | undefined = heading
const item: ListItem | undefined = doc.select('list')?.children[0].node
const text: Text | undefined = doc.section('A')?.select('text')?.node
heading?.after('a', build.code('b'), doc.section('A') ?? [])
doc.render({ link: (node, context) => node.url + context.children(node) })
// @ts-expect-error a heading has no url
heading?.node.url
// @ts-expect-error remark-toc has no such option
doc.use(remarkToc, { depth: 2 })
const markdown: string = unified().use(treemarkParse, { mode: 'github' }).use(treemarkStringify).stringify(doc.tree)
parseFile('a.md').then((file) => file.tables[0].addRow({ a: 1 }))
`,
  })
  mkdirSync(path('node_modules'))
  symlinkSync(project, path('node_modules/treemark'), 'junction')
  for (const name of ['@types', 'remark-toc', 'unified']) {
    symlinkSync(join(project, 'node_modules', name), path(`node_modules/${name}`), 'junction')
  }
  const compiler = join(project, 'node_modules/typescript/bin/tsc')
  const flags = '--noEmit --strict --module nodenext --target es2022 --lib es2022 --types mdast --skipLibCheck'
  const { stdout, status } = spawnSync(process.execPath, [compiler, ...flags.split(' '), 'script.mts'], {
    cwd: path(),
    encoding: 'utf8',
  })
  expect([stdout, status]).toEqual(['', 0])
})
