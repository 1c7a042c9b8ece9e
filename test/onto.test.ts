import fc from 'fast-check'
import { build, fromMarkdown, fromPod, parse, toMarkdown, toPod } from 'treemark'
import { describe, expect, test } from 'vitest'

const fromMd = (markdown, onto, options) => parse(markdown).toMarkdown({ onto, ...options })
const readme = (pod, onto) => parse(`=pod\n\n${pod}\n`, { format: 'pod' }).toMarkdown({ onto })
const module = (markdown, onto) => parse(markdown).toPod({ onto })
const inModule = (pod) => `package Kiln;\n\n=pod\n\n${pod}\n\n=cut\n\n1;\n`

describe('no difference in content', () => {
  test.each([
    ['a b\nc *d e*', 'a\nb c _d\ne_'],
    ['- a\n- b', '*   a\n\n*   b\n'],
    ['# A\n\n---', 'A\r\n===\r\n\r\n***'],
    ['[a](u "t") ![b](v)', '[a][1] ![b]\n\n[1]: u "t"\n[b]: v\n'],
    ['[a][x]\n\n[x]: u', '[a](u)'],
    ['a[^1] b[^2]\n\n[^1]: one\n[^2]: two', '[^z]: two\n\na[^2] b[^z]\n\n[^2]: one\n'],
    ['***a***', '**_a_**'],
    ['[a](#größe)', '[a](#gr%C3%B6%C3%9Fe)'],
    ['```\na\n```', '\ufeff    a\n'],
  ])('between %j and %j', (markdown, onto) => expect(fromMd(markdown, onto)).toBe(onto))
})

describe('a change', () => {
  test.each([
    ['one 2 three four', 'one two\nthree &#102;our', 'one 2\nthree &#102;our'],
    ['one three four', 'one two\nthree four', 'one\nthree four'],
    ['one two four', 'one two\nthree four', 'one two\nfour'],
    ['one\nand\na half two', 'one two', 'one and a half two'],
    ['a **b** c d', 'a b c\nd __e__', 'a __b__ c\nd'],
    ['## A', 'A\n===\n', 'A\n---\n'],
    ['- a\n- new\n- b', '* a\n* b\n', '* a\n* new\n* b\n'],
    ['b c\n\nx\n\ny\n\n*a*', '_a_\n\nb\nc\n\nx\n\ny\n', 'b\nc\n\nx\n\ny\n\n_a_\n'],
    ['new one\n\nthe old words stay here', 'the old\nwords stay there\n', 'new one\n\nthe old\nwords stay here\n'],
    ['```js\nb\n```', '~~~ js\na\n~~~\n', '~~~ js\nb\n~~~\n'],
    ['[a](u)', '[a](u "t")', '[a](u)'],
    ['[a](v) [b](v)', '[a][r] [b][r]\n\n[r]: u\n', '[a][r] [b][r]\n\n[r]: v\n'],
    ['[a](u) [b](v)', '[a][r] [b][r]\n\n[r]: u\n', '[a][r] [b](v)\n\n[r]: u\n'],
    ['[a](v) [b](w)', '[a][r] [b][r]\n\n[r]: u\n', '[a](v) [b](w)\n'],
    ['[b](u)', '[a]\n\n[a]: u\n', '[b][a]\n\n[a]: u\n'],
    ['a', 'a [b]\n\n[b]: u\n', 'a\n'],
    ['[a](u)\n\nb', '[a]\n\n[a]: u\n', '[a]\n\nb\n\n[a]: u\n'],
    ['a[^1]\n\n[^1]: the new note', 'a[^n]\n\n[^n]: the old\n    note\n', 'a[^n]\n\n[^n]: the new\n    note\n'],
    ['a[^1] b[^2]\n\n[^1]: x\n\n[^2]: y', 'a b[^1]\n\n[^1]: y\n', 'a[^2] b[^1]\n\n[^1]: y\n\n[^2]: x\n'],
    ['a', 'a[^1]\n\n[^1]: x\n', 'a\n'],
  ])('to %j in %j', (markdown, onto, expected) => expect(fromMd(markdown, onto)).toBe(expected))

  test('among paragraphs that are all alike stays in its own', () => {
    const text = (words, changed) =>
      Array.from({ length: 900 }, (_, index) => (changed(index) ? `${words}!` : words)).join('\n\n')
    for (const every of [1, 3, 400]) {
      const changed = (index) => index % every === every - 1
      expect(
        fromMd(
          text('a b', changed),
          text('a\nb', () => false),
        ),
      ).toBe(text('a\nb', changed))
    }
  })
})

describe('a README keeps what POD does not say', () => {
  test.each([
    ['Fire it.', '---\ntitle: Kiln\n---\n<!-- From Kiln.pm -->\n\nFire it.\n'],
    ['Fire L<it|https://a.example>.', 'Fire [it](https://a.example "Title").\n'],
    ['Fire it.', 'Fire <kbd>it</kbd>.\n'],
    ['Fire ~~it~~.', 'Fire ~~it~~.\n'],
    ['    Fire();', '```perl\nFire();\n```\n'],
    ['=head4 Fire', '##### Fire\n'],
    ['Fire it (F<a.md>).', 'Fire [it](a.md).\n'],
    ['Fire.\n\n    | a   |\n    | --- |', 'Fire.\n\na|\n-|\n'],
  ])('%j', (pod, onto) => {
    expect(readme(pod, onto)).toBe(onto)
    expect(readme(pod.replace('Fire', 'Cool'), onto)).toBe(onto.replace('Fire', 'Cool'))
  })

  test('but follows what it does say', () => {
    expect(readme('=head1 A\n\nSee A.', '# A\n\nSee [A](#a).\n')).toBe('# A\n\nSee A.\n')
    expect(readme('=for highlighter sh\n\n a', '```perl\na\n```\n')).toBe('```sh\na\n```\n')
    expect(readme('Top.\n\nRest.', '<!-- c -->\n\nRest.\n')).toBe('<!-- c -->\n\nTop.\n\nRest.\n')
  })
})

describe('a module keeps what Markdown does not say', () => {
  test.each([
    'Fire X<heat> it at S<900 C>, as F<kiln.conf> and C<set I<n>> say.',
    'See F<Fire.txt>.',
    '=for stopwords kiln\n\n=for comment\nCheck this.\n\nFire it.',
    '=over\n\n=item heat\nX<heat>\n\n=item B<cool>\n\nFire   it.\n\n=item C<off>\n\nSee L</heat>.\n\n=back',
    '=over 8\n\n=item Fire it\n\n=for comment none\n\n=item B<Fire>\n\nNow.\n\n=back',
    'Fire at http://a.example, L<Kiln/"Two-stage firing">.',
    '=for html <b>Hot</b>\n\nFire.',
    '=method heat\n\nFire.\n\n=cut\n\nsub heat { 1 }\n\n=head2 Fire',
    '=begin :html\n\nFire.\n\n=end :html',
  ])('%j', (pod) => {
    const onto = inModule(pod)
    const markdown = parse(onto, { format: 'pod' }).toMarkdown()
    expect(module(markdown, onto)).toBe(onto)
    expect(module(markdown.replaceAll('Fire', 'Cool'), onto)).toBe(onto.replaceAll('Fire', 'Cool'))
  })

  test('and a new item of its list of terms is a term', () => {
    const onto = inModule('=over\n\n=item a\n\nOne.\n\n=back')
    expect(module('- **a**\n\n  One.\n\n- **b**\n\n  Two.', onto)).toBe(
      onto.replace('=back', '=item b\n\nTwo.\n\n=back'),
    )
  })

  test('though POD that lacks it takes it away', () => {
    expect(parse('=pod\n\na', { format: 'pod' }).toPod({ onto: inModule('aX<b>') })).toBe(inModule('a'))
  })
})

test('a tree from HTML or ProleText keeps what those do not say', () => {
  const onto = '---\na: 1\n---\n\nFire\n_it_.\n'
  expect(parse('<p>Cool <i>it</i>.', { format: 'html' }).toMarkdown({ onto })).toBe(onto.replace('Fire', 'Cool'))
})

test('the pure writers take it, and leave the tree as it was', () => {
  const tree = fromMarkdown('a [c][r]\n\n[r]: https://a.example')
  const before = structuredClone(tree)
  expect(toMarkdown(tree, { onto: 'a\n[b](https://a.example)' })).toBe('a\n[c](https://a.example)')
  expect(toPod(tree, { onto: inModule('aX<i>  L<b|https://a.example>') })).toBe(
    inModule('aX<i>  L<c|https://a.example>'),
  )
  expect(toMarkdown(build.paragraph('a b'), { onto: 'a\nb' })).toBe('a\nb')
  expect(tree).toEqual(before)
})

test('handlers and the option name shape the new content once', () => {
  const handlers = { heading: (node, context) => `${context.fallback(node)}!` }
  expect(fromMd('# A\n\nb c', 'A!\n==\n\nb\nc', { handlers })).toBe('A!\n==\n\nb\nc')
  const onto = '=head1 NAME\n\nKiln  -  fires\n\n=head1 Care\n'
  expect(parse('# Kiln\n\n## Care').toPod({ onto, name: 'Kiln - fires' })).toBe(onto)
})

test('it must be text', () => expect(() => fromMd('a', 1)).toThrow(/onto/))

describe('any document onto any other', () => {
  const inline = fc.constantFrom(
    ...['kiln', 'pot', 'glaze,', '*hot pot*', '**hot**', '`a b`', '[pot][r]', '[pot](https://b.example)', '![pot][r]'],
    ...['[*hot* pot][s]', 'ash[^1]', 'ash[^n]', '~~no~~', '<kbd>on</kbd>'],
  )
  const line = fc.array(inline, { minLength: 1, maxLength: 5 }).map((words) => words.join(' '))
  const block = fc.oneof(
    fc.array(line, { minLength: 1, maxLength: 2 }).map((lines) => lines.join('\n')),
    line.map((text) => `## ${text}`),
    line.map((text) => `> ${text}`),
    fc.array(line, { minLength: 1, maxLength: 3 }).map((items) => `- ${items.join('\n- ')}\n\n---`),
    fc.constantFrom('```sh\nfire\n```', '```\ncool\n```', '<p>raw</p>', '| a | b |\n| - | - |\n| pot | `c` |'),
  )
  const document = fc
    .tuple(fc.array(block, { minLength: 1, maxLength: 5 }), fc.constantFrom('a', 'b'))
    .map(
      ([blocks, site]) =>
        `${blocks.join('\n\n')}\n\n[r]: https://${site}.example\n[s]: s.md\n\n[^1]: ${site}\n\n[^n]: note\n`,
    )
  // Labels and white space are no content.
  const shown = (tree) =>
    parse(toMarkdown(tree))
      .toHtml()
      .replace(/\s+/g, ' ')
      .replace(/(fn(?:ref)?-)\w+/g, '$1')
  const runs = { seed: Number(process.env.SEED ?? 14), numRuns: Number(process.env.RUNS ?? 150) }

  test.each([
    ['Markdown', toMarkdown, fromMarkdown],
    ['POD', toPod, fromPod],
  ])('in %s has the new content, and is then in step', (format, write, read) => {
    fc.assert(
      fc.property(document, document, (markdown, old) => {
        const tree = fromMarkdown(markdown)
        const options = { format: 'json', onto: format === 'POD' ? toPod(fromMarkdown(old)) : old }
        const text = write(tree, options)
        expect(shown(read(text))).toBe(shown(tree))
        expect(write(tree, { ...options, onto: text })).toBe(text)
      }),
      runs,
    )
  })
})
