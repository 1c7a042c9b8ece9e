import fc from 'fast-check'
import { build, fromPod, parse, toPod } from 'treemark'
import { expect, test } from 'vitest'
import { anyDocument, anyPod, comparable } from './pod-trees.ts'

const runs = { seed: Number(process.env.SEED ?? 7), numRuns: 200 * Number(process.env.RUNS ?? 1) }

const PARTS = [
  '=head1 NAME',
  '=head2  heat\nX<heat>',
  'An  oven, B<hot>\n  and C<< $a->b >>.',
  'See L<the  maker|http://a.b>, L<A/"b c"> and E<eacute>Z<>I<x F<y>>.',
  '  code;\n\n\tmore;',
  '=method bake',
  '=over 2\n\n=item * one\n\n=item * two\n\n=back',
  '=over\n\n=item 1\n\none\n\n=cut\n\nCODE\n\n=item 2\n\n  two\n\n=back',
  '=over 4\n\n=item C<term>\n\n=item other\n\nText.\n\n=cut\nCODE\n=pod\n\nMore.\n\n=back',
  '=over\n\nQuoted.\n\n=back',
  '=begin html\n\n<p>a</p>\n\n=end html',
  '=for comment b',
  '=begin private\n\na\n\n=cut\n\nCODE\n\n=item b\n\n=end private',
  '=for highlighter language=perl',
  '=cut\n\nCODE\n\n=pod',
  '=cut\nCODE\n=head2 next',
]
const anyModule = fc
  .tuple(fc.array(fc.constantFrom(...PARTS), { minLength: 1, maxLength: 9 }), fc.constantFrom('\n', '\r\n'))
  .map(([parts, lineEnd]) => {
    let count = 0
    const text = `CODE\n\n=head1 A\n\n${parts.join('\n\n')}\n\n=cut\n\nCODE\n`
    return text.replaceAll('CODE', () => `sub s${count++} {}`).replaceAll('\n', lineEnd)
  })

const BLOCKS = 'paragraph, heading, code, list, definitionList, blockquote, podRegion'
const INSERTS = ['x', ' ', '\n=cut\n', '\n\n', 'B<', '>', ' >> ', '|', 'é']
const MARKDOWN = ['New *text*.', '# New\n\nText', '- a\n- b', '3. a', '    code', '```js\nx\n```', '> ~~no~~']

/** Each takes a function that picks one of some things. */
const EDITS = {
  type(doc, pick) {
    const { node } = pick(doc.selectAll('text, inlineCode, code, podRegion'))
    const at = pick([...Array(node.value.length + 1).keys()])
    node.value = node.value.slice(0, at) + pick(INSERTS) + node.value.slice(at)
  },
  relink: (doc, pick) => Object.assign(pick(doc.selectAll('link')).node, { url: pick(['https://c.d', 'e.md']) }),
  label: (doc, pick) => Object.assign(pick(doc.selectAll('code')).node, { lang: pick([null, 'c']) }),
  remove: (doc, pick) => pick(doc.selectAll(`${BLOCKS}, listItem, definitionTerm, strong, link`)).remove(),
  insert: (doc, pick) => pick(doc.selectAll(BLOCKS))[pick(['before', 'after'])](pick(MARKDOWN)),
  addItem: (doc, pick) => pick(doc.selectAll('listItem'))[pick(['before', 'after'])]('- new'),
  append: (doc, pick) => doc.append(pick(MARKDOWN)),
  move: (doc, pick) => pick(doc.selectAll(BLOCKS)).before(pick(doc.selectAll(BLOCKS))),
  quote: (doc, pick) => pick(doc.selectAll(BLOCKS)).wrap(build.blockquote()),
  embolden: (doc, pick) => pick(doc.selectAll('text, inlineCode')).wrap(build.strong()),
  reverse: (doc, pick) => pick(doc.selectAll('list')).node.children.reverse(),
}
const anyEdits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(9999), fc.nat(9999), fc.nat(9999)), {
  minLength: 1,
  maxLength: 3,
})

class NothingToPick extends Error {}

function edited(source, edits) {
  const doc = parse(source, { format: 'pod' })
  for (const [name, ...numbers] of edits) {
    const pick = (things) => {
      if (things.length === 0) throw new NothingToPick()
      return things[numbers.pop() % things.length]
    }
    try {
      EDITS[name](doc, pick)
    } catch (error) {
      if (!(error instanceof NothingToPick) && error.code !== 'edit') throw error
    }
  }
  const codes = []
  return { doc, codes, text: doc.toSource({ onMessage: ({ code }) => codes.push(code) }) }
}

/** The lines that perl would compile. */
const codeOf = (text) => text.replace(/^=[a-z][\s\S]*?(?:^=cut.*|(?![\s\S]))/gm, '').match(/\S.*/g) ?? []

/** Words and marks in order, with no regard to white space or to blocks that show nothing. */
function shown(node) {
  const own = `${node.lang ?? ''}${node.url ?? ''}${node.value ?? ''}`.replace(/\s/g, '')
  const inner = own + (node.children ?? []).map(shown).join('')
  const type = node.role === 'code' ? 'inlineCode' : node.type
  return type === 'text' || inner === '' ? inner : `${type}(${inner})`
}

test('an edited module keeps its code and its line ends, and reads as the tree', () => {
  const property = fc.property(anyModule, anyEdits, (source, edits) => {
    const { doc, text, codes } = edited(source, edits)
    expect(codeOf(text)).toEqual(codeOf(source))
    expect(/(?<!\r)\n/.test(text)).toBe(!source.includes('\r'))
    expect(codes).not.toContain('unwritable')
    expect(shown(fromPod(text))).toBe(shown(doc.tree))
  })
  fc.assert(property, runs)
})

test('POD with hints reads as the edited tree wherever the plain writer would', () => {
  const property = fc.property(anyDocument, anyEdits, (tree, edits) => {
    const { doc, text } = edited(toPod(tree), edits)
    const wanted = comparable(doc.tree)
    fc.pre(JSON.stringify(comparable(fromPod(doc.toPod()))) === JSON.stringify(wanted))
    expect(shown(fromPod(text))).toBe(shown(doc.tree))
  })
  fc.assert(property, runs)
})

test('the code around any POD at all outlasts any edit', () => {
  const property = fc.property(anyPod, anyEdits, (pod, edits) => {
    const source = `sub a {}\n\n${pod}\n\n=cut\n\nsub b {}\n`
    expect(parse(source, { format: 'pod' }).toSource()).toBe(source)
    const { text } = edited(source, edits)
    expect([text.startsWith('sub a {}\n\n'), text.endsWith('\nsub b {}\n')]).toEqual([true, true])
  })
  fc.assert(property, runs)
})
