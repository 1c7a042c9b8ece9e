// POD as its authors meet it: what perldoc shows, and what stays when POD is written again or edited by hand.
import { fromPod, parse, toPod } from 'treemark'
import { describe, expect, test } from 'vitest'

const body = (pod) => pod.replace(/^=encoding UTF-8\n\n|\n*=cut\n$/g, '')
const again = (pod, options) => body(toPod(fromPod(`=pod\n\n${pod}`, options), options))
const plain = (markdown) => body(parse(markdown, { mode: 'extended' }).toPod({ hints: false }))

function back(pod) {
  const doc = parse(pod, { format: 'pod' })
  return { markdown: doc.toMarkdown().trimEnd(), warnings: doc.messages.map(({ code }) => code) }
}

describe('POD to POD', () => {
  test.each([
    'L<Kiln/Two-stage firing>',
    'L<the steps|Kiln/Two-stage firing>',
    'L<crontab(5)/EXAMPLES>',
    'L<Kiln.pm>',
    '=begin :html\n\nClick it.\n\n=over 4\n\n=item *\n\nTwice.\n\n=back\n\n=end :html\n\nFor all.',
    '=begin :!man\n\nOne.\n\n=begin :html\n\nTwo.\n\n=end :html\n\n=end :!man',
    '=for html <p>For browsers.</p>',
  ])('keeps %j', (pod) => expect(again(pod)).toBe(pod))

  test('keeps a link whose URL a function made', () => {
    expect(again('L<Kiln/Care>', { podUrl: (name) => `/${name}.html` })).toBe('L<Kiln/Care>')
  })

  test('follows a URL that was changed', () => {
    const doc = parse('=pod\n\nL<it|Kiln/Two-stage firing>', { format: 'pod' })
    doc.links[0].url = 'https://metacpan.org/pod/Oven'
    expect(body(doc.toPod())).toBe('L<it|Oven>')
  })

  test('a hyphen in a section comes back from Markdown, by the text of its link', () => {
    expect(plain(back('=pod\n\nL<Kiln/Two-stage firing>').markdown)).toBe('L<Kiln/Two-stage firing>')
  })
})

test('U<> is underlined text', () => {
  expect(back('=pod\n\nU<Never> open it.')).toEqual({ markdown: '<u>Never</u> open it.', warnings: [] })
})

test('a link with a percent-encoded fragment finds its heading', () => {
  expect(plain('[it](#caf%C3%A9)\n\n# Café')).toBe('L<it|/Café>\n\n=head1 Café')
})

test.each([
  ['=begin html\n\n    <p><img src="a.png"></p>\n\n=end html', '<p><img src="a.png"></p>'],
  ['=for html <b>Size:</b> 2*3*4', '<div>\n<b>Size:</b> 2*3*4\n</div>'],
  ['=for html <a href="a"><img src="b"></a>', '<div>\n<a href="a"><img src="b"></a>\n</div>'],
  ['=begin html\n\n<ul>\n\n    <li>*a*</li>\n\n</ul>\n\n=end html', '<ul>\n    <li>*a*</li>\n</ul>'],
  ['=begin html\n\n<div><pre>a\n\nb</pre></div>\n\n=end html', '<div><pre>a&#10;\nb</pre></div>'],
  ['=for html <!-- a -->\n*b*', '<div>\n<!-- a -->\n*b*\n</div>'],
])('the region %j is one block of HTML in Markdown', (pod, markdown) => {
  expect(back(pod)).toEqual({ markdown, warnings: [] })
})

describe('=for highlighter', () => {
  const languages = (pod) => fromPod(pod).children.flatMap((node) => (node.type === 'code' ? [node.lang] : []))

  test('holds until the next one', () => {
    expect(languages('=for highlighter perl\n\n a\n\nb\n\n c\n\n=for highlighter\n\n d')).toEqual([
      'perl',
      'perl',
      null,
    ])
  })

  test.each(['```\nb\n```', '| b |\n| - |'])('is reset above %j', (block) => {
    const pod = parse(`\`\`\`sql\na\n\`\`\`\n\nThen:\n\n${block}`).toPod()
    expect(pod).toContain('Then:\n\n=for highlighter\n\n')
    expect(languages(pod).filter(Boolean)).toEqual(['sql'])
  })

  test('labels one block in a file with hints that has no reset', () => {
    const stored = '=encoding UTF-8\n\n=for highlighter language=sh\n\n    a\n\n=for treemark code\n\n    b\n\n=cut\n'
    expect(languages(stored)).toEqual(['sh', null])
  })
})

describe('what perldoc shows', () => {
  test.each([
    ['It is ~~not~~ safe.', 'It is ~~not~~ safe.'],
    ['It is <s>not</s> safe.', 'It is ~~not~~ safe.'],
    ['10<sup>3</sup> pots', '10^3 pots'],
    ['2<sup>n + 1</sup> and 2<sup>3</sup>4', '2^(n + 1) and 2^(3)4'],
    ['2^n+1^ H~2~O', '2^(n+1) H_(2)O'],
    ['log<sub>2</sub>8', 'log_(2)8'],
    ['At <a href="https://example.org/?a&amp;b">the desk</a>.', 'At the desk (L<https://example.org/?a&b>).'],
    ['In <a href="docs/a.md">the guide</a>', 'In the guide (F<docs/a.md>)'],
    ['A <img src="a.png" alt="hot kiln">.', 'A hot kiln.'],
    ['<p align="center">Never &amp; <a href="https://a.example">ever</a></p>', 'Never & ever (L<https://a.example>)'],
    ['<div>\n<style>p {}</style><!-- no -->\n<p>=cut</p><p>A&lt;b></p>\n</div>', 'Z<>=cut\n\nAE<lt>b>'],
    ['<table><tr><td>a</td><td>b</td></tr></table>', 'a | b'],
  ])('of %j', (markdown, shown) => {
    expect(plain(markdown).replace(/^=for html [\s\S]*?\n\n=(?:for|begin) :!html\s+|\n\n=end :!html$/g, '')).toBe(shown)
    expect(back(parse(markdown, { mode: 'extended' }).toPod())).toEqual({ markdown, warnings: [] })
  })

  test.each([
    [
      '<a href="https://a.example">it</a> is',
      'L<https://a',
      'L<https://b',
      '<a href="https://b.example">it</a> is',
      [],
    ],
    ['<p>Never open it.</p>', ':!html Never', ':!html Always', 'Always open it.', ['pod-hint']],
    ['<p>Never open it.</p>', '<p>Never', '<p>Always', '<p>Always open it.</p>', ['pod-hint']],
    ['It is ~~not~~ safe.', '~~not~~', 'not', 'It is not safe.', ['pod-hint']],
  ])('may be edited: %j', (source, from, to, markdown, warnings) => {
    expect(back(parse(source).toPod().replace(from, to))).toEqual({ markdown, warnings })
  })
})

describe('text that is moved by hand', () => {
  const swapped = (markdown, pattern) => {
    const pod = parse(markdown).toPod()
    const found = pod.match(pattern)
    return back(pod.replace(pattern, () => found.pop()))
  }

  test.each([
    ['[![a](a.svg)](https://a.example)', '[![b](b.svg)](https://b.example)'],
    ['[here](https://a.example "A")', '[here](https://b.example "B")'],
  ])('within a paragraph takes its hints along: %j', (one, other) => {
    expect(swapped(`${one} ${other}`, /L<[^|]*\|[^>]*>/g)).toEqual({ markdown: `${other} ${one}`, warnings: [] })
  })

  test.each([
    ['[one](#a)\n\n[two](#b)', /^Z<>.*/gm, 'two\n\none'],
    ['# One {#a}\n\n# Two {#b}', /^=head1.*/gm, '# Two\n\n# One'],
    ['```sh a\none\n```\n\n```sh b\ntwo\n```', /^ {4}.*/gm, '```sh\ntwo\n```\n\n```sh\none\n```'],
  ])('away from its hint takes on no other: %j', (source, pattern, markdown) => {
    expect(swapped(source, pattern)).toEqual({ markdown, warnings: ['pod-hint', 'pod-hint'] })
  })

  test('is told from text that was edited', () => {
    expect(back(parse('[one](#a)').toPod().replace('Z<>one', 'Z<>two'))).toEqual({
      markdown: '[two](#a)',
      warnings: [],
    })
  })
})

describe('the option name', () => {
  const manual = (markdown) => body(parse(markdown).toPod({ name: 'Kiln - fires pots', hints: false })).split('\n\n')
  const NAME = ['=head1 NAME', 'Kiln - fires pots']

  test.each([
    ['# The kiln\n\n## Care\n\n### Winter', ['=head1 Care', '=head2 Winter']],
    ['# Kiln\n\nIt is hot.\n\n## Care', ['=head1 DESCRIPTION', 'It is hot.', '=head1 Care']],
    ['# Kiln\n\nHot.\n\n## Description', ['=head1 OVERVIEW', 'Hot.', '=head1 Description']],
    ['# Use\n\n## More\n\n# Care', ['=head1 Use', '=head2 More', '=head1 Care']],
    ['## Use\n\nFire it.', ['=head1 Use', 'Fire it.']],
    ['## Kiln\n\n### Use', ['=head1 Use']],
    ['# Name\n\nOven - bakes\n\n# Care', ['=head1 Care']],
    ['# Kiln\n\n## Care\n\n[top](#kiln) [it](#care)', ['=head1 Care', 'L<top|/NAME> L<it|/Care>']],
    ['', []],
  ])('makes a manual of %j', (markdown, rest) => expect(manual(markdown)).toEqual([...NAME, ...rest]))

  test('keeps the badges of the title', () => {
    expect(manual('# Kiln ![passing](https://a.example/b.svg)').at(-1)).toBe(
      '=for :!html L<passing|https://a.example/b.svg>',
    )
  })

  test('leaves the tree as it was', () => {
    const doc = parse('# Kiln\n\n## Care\n')
    doc.toPod({ name: 'Kiln - fires pots' })
    expect(doc.toMarkdown()).toBe('# Kiln\n\n## Care\n')
  })

  test('needs words', () => expect(() => parse('a').toPod({ name: ' ' })).toThrow(/name/))
})
