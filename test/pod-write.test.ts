import { build as b, fromMarkdown, fromPod, parse, toPod } from 'treemark'
import { describe, expect, test } from 'vitest'

const body = (pod) => /^=encoding UTF-8\n\n([\s\S]*?)(?:\n\n)?=cut\n$/.exec(pod)[1]
const write = (tree, options) => body(toPod(tree, options))
const pod = (markdown, options) => write(fromMarkdown(markdown, options), options)
const plain = (markdown, options) => pod(markdown, { hints: false, ...options })

describe('inline content', () => {
  test.each([
    ['*a* **b** `c`', 'I<a> B<b> C<c>'],
    ['`$a->b`', 'C<< $a->b >>'],
    ['`a >> 2`', 'C<<< a >> 2 >>>'],
    ['`RC<T>`', 'C<< RCE<lt>T> >>'],
    ['`a  b`', 'C<a E<32>b>'],
    ['1 < 2 > 0, B\\<x>', '1 < 2 > 0, BE<lt>x>'],
    ['*a > b*', 'I<a E<gt> b>'],
    ['&nbsp;é', 'E<nbsp>é'],
    ['=cut\n=head1 a', 'Z<>=cut\nZ<>=head1 a'],
    ['a&#10;&#10;b', 'a\nb'],
  ])('%j', (markdown, expected) => expect(pod(markdown)).toBe(expected))
})

describe('links', () => {
  test.each([
    ['[a/b | c](https://example.org)', 'L<aE<sol>b E<verbar> c|https://example.org>'],
    ['<https://example.org/a>', 'L<https://example.org/a>'],
    ['[A::B](https://metacpan.org/pod/A::B)', 'L<A::B>'],
    ['[it](https://metacpan.org/pod/A::B#Some-part)', 'L<it|A::B/Some part>'],
    ['[it](https://metacpan.org/pod/A::B?x=1)', 'L<it|https://metacpan.org/pod/A::B?x=1>'],
    ['[ls(1)](https://man.archlinux.org/man/ls.1)', 'L<ls(1)>'],
    ['[the guide](docs/guide.md)', 'the guide (F<docs/guide.md>)'],
    ['[a.md](a.md)', 'F<a.md>'],
    ['[gone](#gone)', 'gone'],
    ['# In/out\n[a:b](#inout)', '=head1 In/out\n\nL<aE<58>b|/InE<sol>out>'],
    ['> # Deep\n\n[a](#deep)', '=over 4\n\nB<Deep>\n\n=back\n\na'],
  ])('%j', (markdown, expected) => expect(plain(markdown)).toBe(expected))

  test('Perl formatting codes become the fitting L<>', () => {
    expect(plain('M<A::B> P<use> D<Foo>', { perlCodes: true })).toBe(
      'L<A::B> L<use|perlfunc/use> L<Foo|https://metacpan.org/release/Foo>',
    )
  })
})

describe('blocks', () => {
  test('a plain document needs no hints', () => {
    expect(pod('# A\n\nb\n\n```js\n=cut\n\nc\n```\n\n1. d\n   - e\n\n> f').split('\n\n')).toEqual([
      ...['=head1 A', 'b', '=for highlighter language=js', '    =cut', '    c'],
      ...['=over 4', '=item 1.', 'd', '=over 4', '=item *', 'e', '=back', '=back', '=over 4', 'f', '=back'],
    ])
  })

  test('deep headings stay headings for old formatters', () => expect(plain('###### a')).toBe('=head4 a'))

  test('a list shows its true numbers', () => {
    expect(plain('0. a\n1. b')).toBe('=over 4\n\n=item Z<>0.\n\na\n\n=item Z<>1.\n\nb\n\n=back')
  })

  test('a reversed list counts down, and comes back', () => {
    const list = { ...b.list(['a', 'b']), ordered: true, start: null, attributes: { reversed: 'true' } }
    expect(write(list).match(/=item .*/g)).toEqual(['=item Z<>2.', '=item Z<>1.'])
    const onMessage = ({ reason }) => expect.fail(reason)
    expect(fromPod(toPod(list), { onMessage }).children).toMatchObject([{ start: 2, attributes: { reversed: 'true' } }])
  })

  test('a table is aligned by display width', () => {
    expect(plain('a|b\n-|-:\n日本語|`c`')).toBe('    | a      |   b |\n    | ------ | --: |\n    | 日本語 | `c` |')
  })

  test('tables: html gives browsers a table, and the rest the grid', () => {
    expect(plain('|a|\n|:-|\n|*<*|', { tables: 'html' })).toMatch(
      /^=for html <table>\n<tr><th align="left">a<\/th><\/tr>\n<tr><td align="left"><em>&lt;<\/em>.*\n<\/table>\n\n=begin :!html\n\n {4}\| a/,
    )
  })

  test('an image is HTML for browsers, and its alt text for the rest', () => {
    expect(plain('![A "cat"](cat.png)')).toBe(
      '=for html <p><img src="cat.png" alt="A &quot;cat&quot;"></p>\n\n=for :!html A "cat" (F<cat.png>)',
    )
  })

  test('no line of HTML or of a region is a command', () => {
    expect(plain('<pre>\n\n=end html\n=cut\n</pre>')).toBe(
      '=begin html\n\n<pre>\n\n&#61;end html\n&#61;cut\n</pre>\n\n=end html\n\n=begin :!html\n\n    =end html\n    =cut\n\n=end :!html',
    )
    expect(write({ type: 'podRegion', format: 'man', value: 'a\n\n=end man\n\n=cut' })).toBe(
      '=begin man\n\na\n\n =end man\n\n =cut\n\n=end man',
    )
  })

  test('notes are numbered by first use, and listed last', () => {
    expect(plain('[^z]: unused\n\n[^b]: two\n\na[^a][^a]\n\n[^a]: one[^b]').split('\n\n')).toEqual([
      ...['a[1][1]', '=over 4', '=item [1]', 'one[2]', '=item [2]', 'two', '=item [3]', 'unused', '=back'],
    ])
  })

  test('line ends make no difference', () => {
    const markdown = '---\na: 1\nb: 2\n---\na\nb `c\nd` <i\nx>\n\n    e\n    f\n\n<div>\ng\n'
    expect(pod(markdown.replaceAll('\n', '\r\n'))).toBe(pod(markdown))
  })
})

test('with no hints, each loss is reported with its line', () => {
  const lost = []
  plain('---\na: 1\n---\n~~a~~\n[b](c "d")\n[e](#f) [g](h)', {
    onMessage: ({ line, reason }) => lost.push(`${line} ${reason}`),
  })
  expect(lost).toEqual(
    [
      '1 POD cannot hold front matter',
      '4 POD cannot hold strike-through',
      '5 POD cannot hold the title of this link',
      '6 POD cannot hold the URL "#f" here',
    ].map((start) => `${start}, and no hint keeps it.`),
  )
})

describe('any node', () => {
  test('a fragment is made a document', () => {
    expect(write(b.strong('a'))).toBe('B<a>')
    expect(write(b.listItem('a'))).toBe('=over 4\n\n=item *\n\na\n\n=back')
  })

  test('within supplies definitions, and the result stands alone', () => {
    const within = fromMarkdown('[a][b][^c]\n\n[b]: https://example.org\n\n[^c]: d')
    const messages = []
    const back = fromPod(toPod(within.children[0], { within }), { onMessage: (message) => messages.push(message) })
    expect(back.children).toMatchObject([
      { children: [{ url: 'https://example.org' }, { label: 'c' }] },
      { label: 'c' },
    ])
    expect(messages).toEqual([])
  })

  test('handlers take over, and may fall back', () => {
    const handlers = {
      thematicBreak: () => '=for html <hr>',
      strong: (node, context) => `${context.fallback(node)}!`,
      heading: (node, context) => `=head2 ${context.children(node)}`,
    }
    expect(pod('# ~~a~~ *b*\n\n---\n\n**c**', { handlers })).toBe('=head2 ~~a~~ I<b>\n\n=for html <hr>\n\nB<c>!')
  })

  test('types of the caller’s own are lowered', () => {
    const extensions = [{ name: 'wiki', lower: { wiki: ({ page }) => b.link(`https://example.org/${page}`, page) } }]
    expect(write(b.paragraph({ type: 'wiki', page: 'A' }), { extensions })).toBe('L<A|https://example.org/A>')
  })
})

test('a blurb shows its kind, and a centred one has none', () => {
  const doc = parse('W> Mind.\n\nC> The end\n', { mode: 'markua' })
  expect(doc.toPod().match(/B<.*>/g)).toEqual(['B<Warning>'])
  expect(parse(doc.toPod(), { format: 'pod' }).toMarkdown()).toBe(doc.source)
})
