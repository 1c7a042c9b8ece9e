import { build as b, fromPod, parse, toPod } from 'treemark'
import { describe, expect, test } from 'vitest'

const bare = (value) => JSON.parse(JSON.stringify(value, (key, item) => (key === 'position' ? undefined : item)))
const blocks = (pod, options) => bare(fromPod(pod, options).children)
const inline = (pod, options) => blocks(`=pod\n\n${pod}`, options)[0].children
const words = (node) => node.value ?? node.children.map(words).join('')
const text = (pod) => inline(pod).map(words).join('')

function warnings(pod) {
  const found = []
  fromPod(pod, { onMessage: ({ line, reason }) => found.push(`${line}: ${reason}`) })
  return found
}

describe('paragraphs and commands', () => {
  test('Perl code around the POD is skipped', () => {
    const source = 'my $x\n  = 1;\n=head1 One\n\nfirst\n=cut\nsub b { }\n\n=pod\n\nsecond\n\n=cut\n1;\n'
    expect(blocks(source)).toEqual([b.heading(1, 'One'), b.paragraph('first'), b.paragraph('second')])
  })

  test('a file with no POD is empty, and says so', () => {
    expect(blocks('print 1;\n')).toEqual([])
    expect(warnings('print 1;\n')).toEqual(['1: The input holds no POD.'])
  })

  test('headings go to depth 6, and may span lines', () => {
    expect(blocks('=head6 Deep\ndown')).toEqual([b.heading(6, 'Deep down')])
  })

  test('a command counts only at the start of a paragraph', () => {
    expect(text('a\n=head1 b')).toBe('a\n=head1 b')
  })

  test('white space is one space, or the line end in it', () => {
    expect(text('a.  b\tc  \n   d')).toBe('a. b c\nd')
  })

  test('nodes have positions, whatever the line ends', () => {
    for (const end of ['\n', '\r\n', '\r']) {
      const source = ['#!perl', '=pod', '', 'one', 'two B<three>', ''].join(end)
      const { start, end: last } = fromPod(source).children[0].children[1].position
      expect([start.line, start.column, source.slice(start.offset, last.offset)]).toEqual([5, 5, 'B<three>'])
    }
  })
})

describe('verbatim text', () => {
  test('paragraphs that follow each other are one block, less their common indent', () => {
    expect(blocks('=pod\n\n    a B<b>\n  \n\n  c\n')).toEqual([b.code('  a B<b>\n\n\nc')])
  })

  test('tabs go to stops of eight', () => {
    expect(blocks('=pod\n\n    if\n\ta\tb')).toEqual([b.code('if\n    a       b')])
  })

  test('=for highlighter labels the blocks below it, and codeLanguage the rest', () => {
    const source = '=for highlighter language=js\n\n a\n\n=for highlighter sh\n\n b\n\nand\n\n c'
    expect(blocks(source, { codeLanguage: 'perl' }).map(({ lang }) => lang)).toEqual(['js', 'sh', undefined, 'sh'])
  })
})

describe('formatting codes', () => {
  test.each([
    ['C<< $a->b >>', '$a->b'],
    ['C<<<  a >> b\n>>>', 'a >> b'],
    ['C<$a E<lt>=E<gt> $b>', '$a <=> $b'],
    ['C<<a>', '<a'],
    ['C<NZ<><3>', 'N<3'],
  ])('%j is code', (pod, value) => expect(inline(pod)).toEqual([b.inlineCode(value)]))

  test('every kind of escape', () => {
    expect(text('E<eacute>E<233>E<0xE9>E<0351> E<verbar>E<sol>E<lchevron>E<0x1F600>')).toBe('éééé |/«😀')
  })

  test('codes nest, also in C<>', () => {
    expect(inline('B<I<a>> C<x I<y>>')).toEqual([
      b.strong(b.emphasis('a')),
      b.text(' '),
      { type: 'span', role: 'code', children: [b.text('x '), b.emphasis('y')] },
    ])
  })

  test('index entries leave no spaces behind', () => {
    const [heading] = blocks('=head1 Name\nX<a> X<b>')
    expect(heading.children).toEqual([b.text('Name'), b.span([], { i: 'a' }), b.span([], { i: 'b' })])
    expect(text('X<a> one X<b> two')).toBe('one two')
  })

  test.each([`${'B<'.repeat(300)}`, `${'=over\n\n'.repeat(300)}`, `=for markdown ${'> '.repeat(300)}a`])(
    'nesting past the limit is refused (%#)',
    (pod) => expect(() => fromPod(`=pod\n\n${pod}`)).toThrow(expect.objectContaining({ code: 'limit' })),
  )

  test('so are too many nodes', () => {
    expect(() => fromPod('=pod\n\na\n\nb\n\nc', { limits: { nodes: 5 } })).toThrow(/more than 5 nodes/)
  })
})

describe('links', () => {
  test.each([
    ['L<Foo::Bar>', 'Foo::Bar', 'https://metacpan.org/pod/Foo::Bar'],
    ['L<Foo/"Some part">', '"Some part" in Foo', 'https://metacpan.org/pod/Foo#Some-part'],
    ['L<a E<verbar> b|Foo/xE<sol>y>', 'a | b', 'https://metacpan.org/pod/Foo#x/y'],
    ['L<crontab(5)>', 'crontab(5)', 'https://man.archlinux.org/man/crontab.5'],
    ['L<https://example.org/a/b>', 'https://example.org/a/b', 'https://example.org/a/b'],
    ['L<< C<a|b>|mailto:a@example.org >>', 'a|b', 'mailto:a@example.org'],
    ['L</The C<end>>', '"The end"', '#the-end'],
    ['L<"The end">', '"The end"', '#the-end'],
    ['L<The end>', '"The end"', '#the-end'],
  ])('%s', (pod, shown, url) => {
    const [link] = inline(`${pod}\n\n=head1 The C<end>`)
    expect([words(link), link.url]).toEqual([shown, url])
  })

  test('podUrl and manUrl are prefixes or functions', () => {
    const urls = (options) => inline('L<A/b>L<ls(1)>', options).map(({ url }) => url)
    expect(urls({ podUrl: '/pod/', manUrl: '/man/' })).toEqual(['/pod/A#b', '/man/ls.1'])
    const joined = (...parts) => parts.join('+')
    expect(urls({ podUrl: joined, manUrl: joined })).toEqual(['A+b', 'ls+1'])
  })

  test('an item that is linked to gets an anchor, whose id is no heading’s', () => {
    const [, paragraph, list] = blocks('=head1 Open file\n\nL</open>\n\n=over\n\n=item open FILE\n\n=back')
    expect(paragraph.children[0].url).toBe('#open-file-1')
    expect(list.children[0].children[0]).toEqual(b.html('<a id="open-file-1"></a>'))
  })

  test('a link to nothing is a warning', () => {
    expect(warnings('=pod\n\nL</Gone>')).toEqual(['3: No heading or item is named "Gone".'])
  })
})

describe('=over', () => {
  const over = (body) => blocks(`=over 4\n\n${body}\n\n=back`)[0]

  test('bullets and numbers make tight lists, unless an item has more to it', () => {
    expect(over('=item *\n\na\n\n=item * b\n\n=item')).toMatchObject({
      ordered: false,
      spread: false,
      children: { length: 3 },
    })
    expect(over('=item 1\n\na\n\nb\n\n=item 2.\n\nc')).toMatchObject({ ordered: true, start: 1, spread: true })
  })

  test('terms make a definition list', () => {
    const types = over('=item -a\n\n=item --all\n\none\n\ntwo').children.map(({ type }) => type)
    expect(types).toEqual(['definitionTerm', 'definitionTerm', 'definitionDescription'])
  })

  test('terms that count from 1 make a numbered list', () => {
    const list = over('=item 1. Wash\n\n=item 2. Dry\n\nWell.')
    expect([list.ordered, ...list.children.map(words)]).toEqual([true, 'Wash', 'DryWell.'])
  })

  test('so do bare numbers from any start, unless they share a description', () => {
    expect(over('=item 0\n\na\n\n=item 1\n\nb')).toMatchObject({ type: 'list', start: 0, children: { length: 2 } })
    expect(over('=item 0\n\n=item 1\n\nb').type).toBe('definitionList')
  })

  test('no items make a quote', () => expect(over('a')).toEqual(b.blockquote('a')))
})

describe('regions', () => {
  test('HTML is kept, and Markdown is parsed', () => {
    const source = '=for html <hr>\n\n=begin html\n\n<p>\n\n </p>\n\n=end html\n\n=for markdown *a*\n'
    expect(blocks(source)).toEqual([b.html('<hr>'), b.html('<p>\n\n </p>'), b.paragraph(b.emphasis('a'))])
    const { start, end } = fromPod(source).children[2].position
    expect(source.slice(start.offset, end.offset)).toBe('*a*')
  })

  test('a colon says that the content is POD', () => {
    expect(blocks('=begin :html\n\nB<a>\n\n=end :html\n\n=for :!man b')).toEqual([
      { ...b.paragraph(b.strong('a')), data: { podRegions: [':html'] } },
      { ...b.paragraph('b'), data: { podRegions: [':!man'] } },
    ])
  })

  test('what only POD has is written back', () => {
    const body = [
      '=head1 FilesX<file>',
      'See F</etc/hosts>, S<1 kB> and C<open I<name>> at L</close>.',
      '=for :stopwords kB',
      '=begin comment a note',
      '=begin inner\n\n=head1 Hidden\n\n=end inner',
      '=end comment',
      '=over 4\n\n=item close\n\nEnds.\n\n=back',
    ].join('\n\n')
    expect(toPod(fromPod(body))).toBe(`=encoding UTF-8\n\n${body}\n\n=cut\n`)
  })
})

test.each([
  ['=over\n\n=item a\n\nb', '1: This =over has no =back.'],
  ['=over\n\n=item a\n\n=head1 b', '1: This =over has no =back before the =head1.'],
  ['=pod\n\n=item a\n\nb\n\n=back', '3: =item has no =over.'],
  ['=pod\n\na\n\n=back\n\nb', '5: =back has no =over.'],
  ['=over\n\na\n\n=item b\n\n=back', '5: =item stands in an =over that does not start with one.'],
  ['=over\n\n=item *\n\na\n\n=item b\n\n=back', '7: Expected =item *.'],
  ['=pod\n\na\nB<b', '4: B< is never closed.'],
  ['=pod\n\na Q<b>', '3: Q<> is no formatting code.'],
  ['=pod\n\na E<b>', '3: E<b> names no character.'],
  ['=pod\n\nL<a L<b>|Foo>', '3: L<> stands inside another L<>.'],
  ['=method a b', '1: =method is no POD command. Its text is kept as a paragraph.'],
  ['=over\n\na\n\n=back\nb', '5: =back takes no such text. It is kept as a paragraph.'],
  ['=begin html\n\na b', '1: =begin html has no =end.'],
  ['=begin html\na b\n\n=end html', '1: =begin html needs a blank line after it.'],
  ['=pod\n\na\n\n=end html\n\nb', '5: =end html has no =begin.'],
])('sloppy POD %j warns, and keeps its words', (pod, warning) => {
  expect(warnings(pod)).toEqual([warning])
  expect(words(fromPod(pod))).toMatch(/a.*b/s)
})

describe('encodings', () => {
  const read = (head, bytes, options) =>
    parse(Uint8Array.from([...Buffer.from(`${head}\n\n`), ...bytes]), { format: 'pod', ...options })

  test.each([
    ['=encoding utf8', [0xc3, 0xa9], 'é'],
    ['=encoding latin-1', [0xe9], 'é'],
    ['=encoding shiftjis', [0x93, 0xfa], '日'],
    ['=encoding cp1251', [0xc6], 'Ж'],
    ['=encoding big5-eten', [0xa4, 0xe9], '日'],
    ['=encoding MacRoman', [0x8e], 'é'],
    ['=pod', [0xc3, 0xa9], 'é'],
    ['=pod', [0x93, 0x80, 0x94], '“€”'],
  ])('%s %j', (head, bytes, expected) => expect(words(read(head, bytes).tree)).toBe(expected))

  test('a byte-order mark decides', () => {
    expect(words(parse(Buffer.from('\ufeff=pod\n\né', 'utf16le'), { format: 'pod' }).tree)).toBe('é')
  })

  test('an unknown one is an error that names it', () => {
    expect(() => read('=pod\n\n=encoding klingon', [], { file: 'a.pod' })).toThrow(/^a\.pod:3:1: .*"klingon"/)
  })

  test('bytes that do not fit it are a warning', () => {
    expect(read('=encoding utf8', [0xe9]).messages).toMatchObject([{ code: 'encoding', line: 3 }])
  })
})
