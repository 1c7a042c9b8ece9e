// Random trees for the POD tests, and the form in which two trees are compared.
import fc from 'fast-check'

const TRAPS = [
  '=cut',
  '\n=head1 ',
  'B<',
  'E<gt>',
  '<',
  '>',
  '>>',
  ' >> ',
  '|',
  '/',
  '"',
  '*',
  '1.',
  '[1]',
  '[x] ',
  'a:b',
  '\u00a0',
  'é',
  '(',
  ')',
  '^',
]
const WORDS = ['alpha', 'beta', 'gamma']
const URLS = [
  'https://example.org/a|b>c',
  'docs/a.md',
  '#nowhere',
  '',
  'mailto:a@b.c',
  'https://metacpan.org/pod/A::B#Some-part',
  'a b',
]

const joined = (parts) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 }).map((bits) => bits.join(''))
const text = joined([...TRAPS, ...WORDS, ' ']).map((value) => `${value}x`)
const line = text.map((value) => value.replace(/[ \n]+/g, ' ').replace(/^ /, ''))
const lines = joined([...TRAPS, ...WORDS, '\n', '\n\n', '\t', '  ', '\n=end html\n\n'])
const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 })
const attributes = fc.oneof({ weight: 6, arbitrary: fc.constant(undefined) }, fc.record({ class: line }))
const node = (type, fields = {}) => fc.record({ type: fc.constant(type), attributes, ...fields })
const bare = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields })
const some = (item, minLength = 1) => fc.array(item, { minLength, maxLength: 3 })
const url = fc.constantFrom(...URLS)

function phrasing(depth, inLink) {
  const leaves = [
    bare('text', { value: text }),
    bare('text', { value: text }),
    node('inlineCode', { value: joined([...TRAPS, ...WORDS, ' ', '  ']) }),
    node('inlineMath', { value: line }),
    bare('html', { value: fc.constantFrom('<kbd>', '<a\nhref="x;y">', '<!-- =cut -->') }),
    bare('break'),
    node('image', { url, alt: line, title: maybe(line) }),
    bare('span', { attributes: fc.record({ i: line }), children: fc.constant([]) }),
  ]
  if (depth === 0) return fc.oneof(...leaves)
  const children = some(phrasing(depth - 1, inLink))
  const marked = ['emphasis', 'strong', 'delete', 'insert', 'underline', 'subscript', 'superscript']
  return fc.oneof(
    ...leaves,
    ...marked.map((type) => node(type, { children })),
    node('abbreviation', { title: line, children }),
    node('span', { tag: maybe(fc.constant('mark')), role: maybe(fc.constant('nonBreaking')), children }),
    ...(inLink
      ? []
      : [0, 1, 2].map(() => node('link', { url, title: maybe(line), children: some(phrasing(depth - 1, true), 0) }))),
  )
}

const inlines = some(phrasing(2, false)).map((children) => [{ type: 'text', value: 'so ' }, ...children])
const paragraph = fc.oneof(
  node('paragraph', { children: inlines }),
  node('paragraph', { children: text.map((value) => [{ type: 'text', value }]) }),
)

function block(depth) {
  const leaves = [
    paragraph,
    node('heading', { depth: fc.integer({ min: 1, max: 6 }), children: inlines }),
    node('code', { lang: maybe(line), meta: maybe(line), title: maybe(line), value: lines }),
    node('math', { value: lines }),
    node('html', { value: lines.map((value) => `<pre>${value}</pre>`) }),
    node('thematicBreak'),
    node('abbreviationDefinition', { label: line, title: line }),
    node('definition', { identifier: fc.constant('a b'), label: fc.constant('A b'), url, title: maybe(line) }),
    node('media', { kind: fc.constant('video'), url: url.filter(Boolean), alt: line, title: maybe(line) }),
    node('leafDirective', { name: line, children: fc.oneof(inlines, fc.constant([])) }),
    node('documentSettings', { value: lines }),
    bare('podRegion', { format: fc.constantFrom('man', ':stopwords'), value: fc.constantFrom('.B x', 'a\n\n  b') }),
  ]
  if (depth === 0) return fc.oneof(...leaves)
  const children = some(block(depth - 1), 0)
  const item = node('listItem', {
    checked: maybe(fc.boolean()),
    spread: fc.constant(true),
    children: fc.tuple(paragraph, children).map((parts) => parts.flat()),
  })
  const term = node('definitionTerm', {
    children: fc.oneof(
      inlines,
      fc.constantFrom('1', '*').map((value) => [{ type: 'text', value }]),
    ),
  })
  const description = node('definitionDescription', { spread: fc.boolean(), children })
  return fc.oneof(
    ...leaves,
    node('blockquote', { children }),
    node('aside', { kind: fc.constantFrom('aside', 'blurb'), children }),
    node('containerDirective', { name: line, children }),
    node('htmlContainer', { children }),
    node('list', { ordered: fc.constant(false), children: some(item, 0) }),
    node('list', { ordered: fc.constant(true), start: fc.nat(3), children: some(item) }),
    node('definitionList', {
      children: fc.tuple(term, some(fc.oneof(term, description), 0)).map((parts) => parts.flat()),
    }),
  )
}

export const anyDocument = some(block(2)).map((children) => ({ type: 'root', children }))

/** A tree less what POD does not keep: positions, unset fields, and the white space of running text. */
export function comparable(tree) {
  const { position, children, ...fields } = tree
  const result = Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined && value !== null))
  if (result.data?.hName || result.data?.isForBrowsers) delete result.data
  if (Object.keys(result.attributes ?? {}).length === 0) delete result.attributes
  if (tree.type === 'list' || tree.type === 'listItem') delete result.spread
  if (tree.type === 'text') result.value = tree.value.replace(/[ \n]/g, '')
  if (tree.type === 'inlineCode') result.value = tree.value.replaceAll('\n', ' ')
  if (!children) return result
  result.children = []
  for (const child of children.map((part) => comparable(part))) {
    const last = result.children.at(-1)
    if (child.type === 'text' && last?.type === 'text') last.value += child.value
    else if (child.type !== 'text' || child.value !== '') result.children.push(child)
  }
  return result
}

export function wordsOf(tree) {
  const own = /^(text|inlineCode|code|math|inlineMath)$/.test(tree.type) ? tree.value : (tree.alt ?? '')
  return [...WORDS.filter((word) => own.includes(word)), ...(tree.children ?? []).flatMap(wordsOf)]
}

const POD_BITS = [
  ...['\n', '\n\n', '\r\n', ' ', '\t', 'a', '1.', '*', '"', '|', '/', ':', '<', '>', '<< ', ' >>', '[1]', '(', ')'],
  ...['B<', 'I<', 'C<', 'L<', 'E<', 'S<', 'F<', 'X<', 'Z<>', 'Q<', 'lt', 'http://x', '[x] '],
  ...['head1 ', 'over', 'item ', 'item *', 'back', 'cut', 'pod', 'for ', 'begin ', 'end ', 'encoding '].map(
    (command) => `\n\n=${command}`,
  ),
  ...['html\n\n', ':html\n\n', 'markdown ', 'highlighter '],
  ...[
    ...[
      'delete',
      'delete holds=1; tag "<b>"',
      'link',
      'link "a" ref',
      'image url="u"',
      'note',
      'break',
      'span indexed',
    ],
    ...['notes', 'label inline', 'list tasks', 'table', 'twin', 'container', 'end', 'description', 'definition "a"'],
    ...['paragraph continued', 'code titled indent=9', 'heading depth=5', 'media "audio"', 'abbr', 'formula'],
  ].map((hint) => `\n\n=for treemark ${hint}\n\n`),
]
export const anyPod = fc
  .array(fc.constantFrom(...POD_BITS), { maxLength: 40, size: 'max' })
  .map((bits) => `=pod\n\n${bits.join('')}`)
