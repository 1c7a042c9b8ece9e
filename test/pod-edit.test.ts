import { readFileSync } from 'node:fs'
import { build, parse } from 'treemark'
import { parseFile, writeFile } from 'treemark/node'
import { describe, expect, test } from 'vitest'
import { scratch } from './scratch.ts'

/** Paragraphs are parted by ` ¶ `, so that a case fits on a line. */
const pod = (text) => `${text.replaceAll(' ¶ ', '\n\n')}\n`

function edited(source, edit, options) {
  const doc = parse(source, { format: 'pod' })
  edit(doc)
  const messages = []
  const text = doc.toSource({ ...options, onMessage: ({ code, line }) => messages.push(`${code} ${line}`) })
  return { text, messages }
}

const cases = (rows) =>
  test.each(rows)('%s', (_, source, edit, expected) => {
    expect(edited(pod(source), edit)).toEqual({ text: pod(expected), messages: [] })
    const crlf = (text) => `\ufeff${pod(text).replaceAll('\n', '\r\n')}`
    if (!expected.includes('E<2') && !expected.includes('UTF-8'))
      expect(edited(crlf(source), edit).text).toBe(crlf(expected))
  })

const swap = (from, to) => (doc) =>
  doc.walk(({ node }) => {
    if ('value' in node) node.value = node.value.replace(from, to)
  })
const set = (selector, fields) => (doc) => Object.assign(doc.select(selector).node, fields)
const remove =
  (selector, index = 0) =>
  (doc) =>
    doc.selectAll(selector).at(index).remove()
const insert =
  (selector, content, index = 0) =>
  (doc) =>
    doc.selectAll(selector).at(index).after(content)
const append = (content) => (doc) => doc.append(content)
const relink = (url) => (doc) => {
  doc.links[0].url = url
}

describe('a changed paragraph keeps the rest of its spelling', () => {
  cases([
    [
      'wrapping',
      '=pod ¶ A  hot\n  oven.  E<eacute>Z<>s ',
      swap('hot', 'cold'),
      '=pod ¶ A  cold\n  oven.  E<eacute>Z<>s ',
    ],
    ['index entries', '=item hot\nX<a> X<b> ¶ =back', swap('hot', 'cold'), '=item cold\nX<a> X<b> ¶ =back'],
    ['brackets', '=pod ¶ B<<<  hot >>> C<< hot->x >>', swap('hot', 'a>b'), '=pod ¶ B<<<  a>b >>> C<< a>b->x >>'],
    ['escapes in code', '=pod ¶ C<hot-E<gt>x>', swap('hot', 'a->b'), '=pod ¶ C<a-E<gt>b-E<gt>x>'],
    ['code that gains a bracket', '=pod ¶ C<hot>', swap('hot', 'a->b'), '=pod ¶ C<< a->b >>'],
    ['other codes', '=pod ¶ U<a> S<b  c> F<hot>', swap('hot', 'cold'), '=pod ¶ U<a> S<b  c> F<cold>'],
    ['a code that is emptied', '=pod ¶ a S<C<b>>.', remove('inlineCode'), '=pod ¶ a .'],
    [
      'an item that a link names',
      '=item hot x ¶ L<a|/hot>',
      (doc) => doc.select('definitionTerm').append('y'),
      '=item hot xy ¶ L<a|/hot>',
    ],
    ['a sign after a command', '=item = hot', swap('hot', 'cold'), '=item = cold'],
    [
      'a region with code in it',
      '=begin x ¶ hot ¶ =cut ¶ a(); ¶ =pod ¶ b ¶ =cut ¶ c(); ¶ =end x',
      swap('hot', 'cold\n\nmore'),
      '=begin x ¶ cold ¶ more ¶ =cut ¶ a(); ¶ =pod ¶ b ¶ =cut ¶ c(); ¶ =end x',
    ],
    ['an unknown code', '=pod ¶ Q<hot> oven', swap('oven', 'kiln'), '=pod ¶ Q<hot> kiln'],
    ['an unknown command', '=method  hot ¶ Text', swap('hot', 'cold'), '=method  cold ¶ Text'],
    [
      'an unknown command, above a line break',
      '=method a',
      (doc) => doc.select('paragraph').node.children.push({ type: 'break' }, build.text('b')),
      '=method a ¶ =for treemark paragraph continued ¶ b',
    ],
    ['a heading', '=head1   Hot\nB<oven>', set('heading', { depth: 3 }), '=head3   Hot\nB<oven>'],
    ['a link', '=pod ¶ L<< hot|A/"b-c" >>', swap('hot', 'x|y'), '=pod ¶ L<< xE<verbar>y|A/"b-c" >>'],
    ['a bare URL', '=pod ¶ L<http://a.b>', relink('https://a.b'), '=pod ¶ L<https://a.b>'],
    ['a page', '=pod ¶ L<x|A/"b-c">', relink('https://metacpan.org/pod/B#b-c'), '=pod ¶ L<x|B/"b-c">'],
    [
      'a region',
      '=begin html ¶ <p>hot</p> ¶ =end  html',
      swap('hot', 'cold'),
      '=begin html ¶ <p>cold</p> ¶ =end  html',
    ],
    ['Markdown', '=for markdown _hot_  oven', swap('hot', 'cold'), '=for markdown _cold_  oven'],
    ['tabs', '=pod ¶ \thot;\t# x\n\t  y', swap('hot', 'icy'), '=pod ¶ \ticy;\t# x\n\t  y'],
    ['a new line of code', '=pod ¶   a\n  b', swap('a', 'a\n\n=cut'), '=pod ¶   a ¶   =cut\n  b'],
    ['a line with no blank above', '=pod ¶ hot\n=item x', swap('hot', 'cold'), '=pod ¶ cold\n=item x'],
  ])
})

describe('new text stays text', () => {
  cases([
    ['=cut', '=pod ¶ a b ¶ =cut ¶ 1;', swap(' ', '\n\n=cut\n'), '=pod ¶ a\nZ<>=cut\nb ¶ =cut ¶ 1;'],
    ['a capital before an old bracket', '=pod ¶ a<b  c', swap('a', 'B'), '=pod ¶ BE<lt>b  c'],
    [
      'old text in a new code',
      '=pod ¶ a  > b',
      (doc) => doc.select('text').wrap(build.strong()),
      '=pod ¶ B<a  E<gt> b>',
    ],
    ['a term that looks like a bullet', '=over ¶ =item a ¶ =back', swap('a', '*'), '=over ¶ =item Z<>* ¶ =back'],
  ])
})

const MODULE = '=head1 A ¶ a ¶ =cut ¶ sub a {} ¶ =head1 B ¶ b ¶ =cut ¶ sub b {} ¶ =pod ¶ c ¶ =cut ¶ 1;'

describe('code stays where it is', () => {
  cases([
    ['a section goes', MODULE, (doc) => doc.section('B').remove(), '=head1 A ¶ a ¶ =cut ¶ sub a {} ¶ sub b {} ¶ 1;'],
    ['a block loses its command', MODULE, remove('heading', 1), MODULE.replace('=head1 B', '=pod')],
    ['text is appended', MODULE, append('d'), MODULE.replace('c ¶ =cut', 'c ¶ d ¶ =cut')],
    ['text stays above it', MODULE, insert('paragraph', 'x'), MODULE.replace('a ¶ =cut', 'a ¶ x ¶ =cut')],
    ['a section goes below it', MODULE, insert('paragraph', '# X'), MODULE.replace('=head1 B', '=head1 X ¶ =head1 B')],
    [
      'the last section is replaced',
      MODULE,
      (doc) => {
        doc.section('B').remove()
        doc.append('# X\n\nx')
      },
      '=head1 A ¶ a ¶ =cut ¶ sub a {} ¶ sub b {} ¶ =pod ¶ =head1 X ¶ x ¶ =cut ¶ 1;',
    ],
    [
      'a list around it moves',
      '=head1 A ¶ =over 2 ¶ =item a ¶ =cut ¶ sub a {} ¶ =item  b ¶ =back ¶ =head1 B ¶ x ¶ y',
      (doc) => doc.append(doc.select('definitionList')),
      '=head1 A ¶ =cut ¶ sub a {} ¶ =head1 B ¶ x ¶ y ¶ =over 2 ¶ =item a ¶ =item  b ¶ =back',
    ],
    ['the encoding outlives its section', '=head1 A ¶ =encoding utf8 ¶ a', (doc) => doc.root.empty(), '=encoding utf8'],
    [
      'a =cut that ends a stray one',
      '=cut ¶ a(); ¶ =head1 A ¶ =cut ¶ 1;',
      remove('heading'),
      '=cut ¶ a(); ¶ =pod ¶ =cut ¶ 1;',
    ],
    ['a file with no POD', '1;', append('a'), '1; ¶ __END__ ¶ =encoding UTF-8 ¶ a ¶ =cut'],
    ['a file with data', '1;\n__DATA__\nx', append('a'), '1; ¶ =encoding UTF-8 ¶ a ¶ =cut ¶ __DATA__\nx'],
  ])

  test('POD in a here-document is code, and the POD below it is not', () => {
    const source = pod('print <<"A";\n=head1 hot\nA\nrun(); ¶ =head1 Oven ¶ =cut')
    expect(() => edited(source, swap('hot', 'cold'))).toThrow(/^2:1: .*here-document/)
    expect(() => edited(source, swap('run', 'walk'))).toThrow(/^4:1: /)
    expect(edited(source, swap('Oven', 'Kiln')).text).toBe(source.replace('Oven', 'Kiln'))
  })

  test('a handler that writes outside the POD is refused', () => {
    const handlers = { heading: () => '=cut\n\nunlink;\n\n=pod' }
    expect(() => edited(pod(MODULE), () => {}, { handlers })).toThrow('outside the POD')
  })
})

describe('new nodes look like their neighbours', () => {
  const list = (...items) => `=over 2 ¶ ${items.map((item) => `=item ${item}`).join(' ¶ ')} ¶ =back`
  cases([
    ['an item on its line', list('* a'), insert('listItem', '- b'), list('* a', '* b')],
    ['numbers', list('1 ¶ a', '2 ¶ b'), insert('listItem', '1. x'), list('1 ¶ a', '2 ¶ x', '3 ¶ b')],
    ['terms that count', list('1. a', '2. b', '3. c'), remove('listItem'), list('1. b', '2. c')],
    ['no items are no list', `=pod ¶ x ¶ ${list('* a')}`, remove('listItem'), '=pod ¶ x'],
    ['no words are no quote', '=pod ¶ x ¶ =over ¶ a ¶ =back', remove('text', 1), '=pod ¶ x'],
    ['bullets to numbers', list('* a'), set('list', { ordered: true }), list('1. ¶ a')],
    ['a list', list('* a'), append('1. b\n\n2. c'), `${list('* a')} ¶ ${list('1. ¶ b', '2. ¶ c')}`],
    ['an indent', '=pod ¶  a ¶ b', append('    c'), '=pod ¶  a ¶ b ¶  c'],
    [
      'an indent that is part of the code',
      '=for treemark code indent=2 ¶       a',
      swap('a', 'b'),
      '=for treemark code indent=2 ¶       b',
    ],
    ['an escape', '=pod ¶ E<eacute> a', swap('a', 'éü'), '=pod ¶ E<eacute> E<eacute>E<252>'],
    ['a character', '=encoding utf8 ¶ a', swap('a', 'é'), '=encoding utf8 ¶ é'],
    ['one in verbatim text', '1; ¶ =pod ¶  a', swap('a', 'é'), '1; ¶ =encoding UTF-8 ¶ =pod ¶  é'],
  ])

  test('a character that the encoding lacks is escaped', () => {
    expect(edited(pod('=encoding latin1 ¶ a'), swap('a', 'é中')).text).toBe(pod('=encoding latin1 ¶ éE<0x4E2D>'))
  })
})

describe('blocks that meet stay apart', () => {
  cases([
    ['verbatim text', '=pod ¶  a ¶ b ¶  c', remove('paragraph'), '=pod ¶  a ¶ =pod ¶  c'],
    ['an open list is left open', '=item a ¶ hot', swap('hot', 'cold'), '=item a ¶ cold'],
    ['a heading closes it', '=over ¶ =item a', append('# B'), '=over ¶ =item a ¶ =head1 B'],
    ['text does not', '=over ¶ =item a ¶ =over ¶ b', append('c'), '=over ¶ =item a ¶ =over ¶ b ¶ =back ¶ =back ¶ c'],
    ['an open region', '=begin man ¶ .B', append('c'), '=begin man ¶ .B ¶ =end man ¶ c'],
    [
      'a region for one formatter',
      '=begin :html ¶ a ¶ =end :html ¶ b',
      insert('paragraph', 'x'),
      '=begin :html ¶ a ¶ =end :html ¶ x ¶ b',
    ],
  ])
})

describe('a highlighter setting holds for the blocks that it held for', () => {
  const perl = '=for highlighter language=perl'
  cases([
    ['its first block goes', `${perl} ¶  a ¶ x ¶  b`, remove('code'), `=pod ¶ x ¶ ${perl} ¶  b`],
    [
      'a block gets one',
      '=pod ¶ \ta ¶ x ¶  b',
      set('code', { lang: 'perl' }),
      `=pod ¶ ${perl} ¶ \ta ¶ x ¶ =for highlighter ¶  b`,
    ],
    ['a block with none comes', `${perl} ¶  a ¶ x`, append('    b'), `${perl} ¶  a ¶ x ¶ =for highlighter ¶  b`],
  ])
})

test('each line keeps its own line end', () => {
  const source = 'a;\r\n\n=pod\n\nhot\r\nb\nc\r\n\r\n=cut\rb;\n'
  expect(edited(source, swap('hot', 'cold')).text).toBe(source.replace('hot', 'cold'))
})

describe('messages', () => {
  test('a malformed tree is an error with its path', () => {
    const source = pod('=pod ¶ a')
    expect(() => edited(source, set('paragraph', { children: undefined }))).toThrow('at root.children[0]')
  })

  test('what POD cannot hold has the line of the edit', () => {
    const { text, messages } = edited(pod(MODULE), insert('paragraph', '[a](b.md "c")', 1), { hints: false })
    expect(text).toContain('b\n\na (F<b.md>)\n')
    expect(messages).toEqual(['pod-lossy 11'])
  })

  test('a link that has lost its section', () => {
    const source = pod('=head1 Hot ¶ a ¶ b ¶ c ¶ L</Hot> L</Never>')
    expect(edited(source, set('text', { value: 'Cold' }))).toEqual({
      text: source.replace('Hot', 'Cold'),
      messages: ['pod-link 9'],
    })
  })

  test('a new link to a section that is not there', () => {
    const source = pod('=head1 Hot ¶ a')
    expect(edited(source, append('[b](#hot)')).messages).toEqual([])
    expect(edited(source, append('[b](#cold)')).messages).toEqual([expect.stringMatching(/^pod-link \d/)])
  })
})

describe('other formats', () => {
  test.each([
    ['html', '<H1 >a</H1>', '<h1>b</h1>'],
    ['proletext', parse('a').toProleText(), 'b'],
  ])('%s is its source until it changes', (format, source, changed) => {
    const doc = parse(source, { format })
    expect([doc.toSource(), doc.messages]).toEqual([source, []])
    swap('a', 'b')(doc)
    expect(doc.toSource()).toContain(changed)
    expect(doc.messages.map(({ code }) => code)).toEqual(['rewritten'])
  })

  test('Markdown is lossless', () => {
    expect(parse('_a_  \n').append('b').toSource()).toBe('_a_  \n\nb\n')
  })
})

describe('POD with hints', () => {
  const README = 'A[^x] and [b][r].\n\nC ![i](i.png) ~~d~~[^y]\n\n- [ ] e\n\n[r]: http://a.b\n\n[^x]: f\n\n[^y]: g\n'
  test.each([
    ['a word beside a marker', swap('C', 'K')],
    ['the URL of a definition', set('definition', { url: 'http://c.d' })],
    ['the last reference', remove('linkReference')],
    ['the text of a note', swap('g', 'h')],
    ['the order of the notes', (doc) => doc.prepend(doc.selectAll('paragraph')[1])],
    ['a task', set('listItem', { checked: true })],
  ])('is what the plain writer gives after a change to %s', (_, edit) => {
    const doc = parse(parse(README).toPod(), { format: 'pod' })
    edit(doc)
    expect(doc.toSource()).toBe(doc.toPod({ mode: 'default' }))
  })
})

describe('files', () => {
  const bytes = (text) => Buffer.from(pod(text), 'latin1')

  test('a module keeps its encoding, or declares the new one', async () => {
    const path = scratch({ 'A.pm': bytes('1; ¶ =encoding latin1 ¶ é a') })
    const doc = await parseFile(path('A.pm'))
    swap('a', 'ü')(doc)
    await writeFile(path('A.pm'), doc)
    await writeFile(path('B.pm'), doc, { encoding: 'utf-8' })
    expect(readFileSync(path('A.pm'))).toEqual(bytes('1; ¶ =encoding latin1 ¶ é ü'))
    expect(readFileSync(path('B.pm'), 'utf8')).toBe(pod('1; ¶ =encoding UTF-8 ¶ é ü'))
  })

  test('a manual and a section are written without the code', async () => {
    const path = scratch({ 'A.pm': pod(MODULE) })
    const doc = await parseFile(path('A.pm'))
    await writeFile(path('A.pod'), doc)
    expect(readFileSync(path('A.pod'), 'utf8')).toBe(doc.toPod())
    const part = doc.section('A').toDocument()
    expect(part.toSource()).toBe(part.toPod())
    await expect(writeFile(path('A.pm'), part)).rejects.toThrow('Perl code')
  })

  test('a page is not its source where an option asks for more', async () => {
    const path = scratch({ 'a.html': '<a href="javascript:x">a</a>' })
    expect(await writeFile(path('a.html'), await parseFile(path('a.html')))).toBe(false)
    await writeFile(path('b.html'), await parseFile(path('a.html'), { sanitize: true }))
    expect(readFileSync(path('b.html'), 'utf8')).not.toContain('javascript')
  })
})
