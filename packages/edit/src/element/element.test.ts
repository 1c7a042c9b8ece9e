import { TreemarkError } from '@treemark/text'
import { build, walk } from '@treemark/tree'
import fc from 'fast-check'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { resolveOptions } from '#source'
import { Elements } from './elements.ts'

const remark = unified()
  .use(remarkParse)
  .use(remarkGfm, { tablePipeAlign: false })
  .use(remarkFrontmatter)
  .use(remarkStringify, { bullet: '-' })

function open(source) {
  const tree = remark.parse(source)
  const elements = new Elements({
    settings: resolveOptions(),
    root: () => tree,
    sourceOf: () => undefined,
    read: (text) => remark.parse(text),
  })
  return Object.assign(elements.of(tree), { walk: (visitor) => elements.walk(visitor) })
}

function edited(source, edit) {
  const root = open(source)
  edit(root)
  return remark.stringify(root.node).trimEnd()
}

const TABLE = '| a | b |\n| - | - |\n| 1 | 2 |'

describe('edits', () => {
  test.each([
    ['before', 'a', (r) => r.select('paragraph').before('# b', 'c'), '# b\n\nc\n\na'],
    ['after', 'a\n\nz', (r) => r.select('paragraph').after([build.heading(1, 'b'), 'c']), 'a\n\n# b\n\nc\n\nz'],
    ['prepend, below front matter', '---\na: 1\n---\nb', (r) => r.prepend('c'), '---\na: 1\n---\n\nc\n\nb'],
    ['inlines keep their spaces', '# a', (r) => r.select('heading').append(' *b* ', 'c'), '# a *b* c'],
    ['items', '- a', (r) => r.select('list').append('* b\n* c', '[x] d', 'e\nf'), '- a\n- b\n- c\n- [x] d\n- e\n  f'],
    ['rows are filled', TABLE, (r) => r.select('table').append('3 | *4*\n- 5'), `${TABLE}\n| 3 | *4* |\n| - 5 | |`],
    ['cells', TABLE, (r) => r.select('tableCell').replaceWith('`c`'), TABLE.replace('a', '`c`')],
    ['inline nodes get a paragraph', 'a', (r) => r.append(build.text('b'), build.strong('c')), 'a\n\nb**c**'],
    ['a root gives its children', 'a', (r) => r.append(remark.parse('b\n\nc')), 'a\n\nb\n\nc'],
    ['remove, twice', 'a\n\nb', (r) => r.select('paragraph').remove().remove(), 'b'],
    ['empty', '> a', (r) => r.select('blockquote').empty().append('b'), '> b'],
    ['text is plain', '# *a*', (r) => Object.assign(r.select('heading'), { text: '*b*' }), '# \\*b\\*'],
    ['the text of a literal', '`a`', (r) => Object.assign(r.select('inlineCode'), { text: 'b' }), '`b`'],
    ['a move forward', 'a\n\nb\n\nc', (r) => r.children[1].after(r.children[0]), 'b\n\na\n\nc'],
    ['a move of a bare node', 'a\n\nb', (r) => r.prepend(r.node.children[1]), 'b\n\na'],
    ['a move beside itself', 'a\n\nb', (r) => r.children[0].after(r.children[1], r.children[0]), 'b\n\na'],
    ['a node given twice', 'a\n\nb', (r) => r.append(r.children[0], r.children[0]), 'b\n\na'],
    ['replaceWith itself', 'a', (r) => r.children[0].replaceWith('b', r.children[0], 'c'), 'b\n\na\n\nc'],
    ['replaceWith a child', '> - a', (r) => r.children[0].replaceWith(r.select('list')), '- a'],
    [
      'replaceWith a shallow copy',
      '# a',
      (r) => r.children[0].replaceWith({ ...r.children[0].node, depth: 2 }),
      '## a',
    ],
    ['wrap in a node', 'a', (r) => r.select('text').wrap(build.strong()), '**a**'],
    ['wrap in a link', '*a*', (r) => r.select('emphasis').wrap('[](/b)'), '[*a*](/b)'],
    ['wrap in a quoted item', 'a', (r) => r.select('paragraph').wrap('> 1.'), '> 1. a'],
    ['wrap in an empty list', 'a', (r) => r.select('paragraph').wrap(build.list([])), '- a'],
    ['wrap below a lead', 'a', (r) => r.select('paragraph').wrap('> Note:'), '> Note:\n>\n> a'],
    ['unwrap a link', '[*a* b](/c)', (r) => r.select('link').unwrap(), '*a* b'],
    ['unwrap a heading', '# *a* b', (r) => r.select('heading').unwrap(), '*a* b'],
    ['unwrap a list', '- a\n- b', (r) => r.select('list').unwrap(), 'a\n\nb'],
  ])('%s', (_, source, edit, wanted) => expect(edited(source, edit)).toBe(wanted))

  test('one wrapper serves many nodes', () => {
    const strong = build.strong()
    expect(edited('a\n\nb', (root) => root.selectAll('text').map((text) => text.wrap(strong)))).toBe('**a**\n\n**b**')
  })

  test('a new node that is built around words of the tree gets a copy of them', () => {
    const root = open('# a')
    const text = root.select('text')
    root.append(build.link('#a', root.node.children[0].children))
    text.node.value = 'b'
    expect(remark.stringify(root.node)).toBe('# b\n\n[a](#a)\n')
    expect(text.parent.node.type).toBe('heading')
  })

  test('an element of another document is taken from it, with its handles', () => {
    const [from, to] = [open('a *b*\n\nc'), open('z')]
    const emphasis = from.select('emphasis')
    to.append(from.children[0])
    emphasis.after('!')
    expect([from.text, to.text, emphasis.closest('root'), emphasis.node.position]).toEqual([
      'c',
      'z\na b!',
      to,
      undefined,
    ])
  })

  test('nodes that were read from text have no position', () => {
    expect(JSON.stringify(open('').append('- *a*').node.children)).not.toContain('position')
  })

  test('more nodes than one splice is given', () => {
    const rules = Array.from({ length: 25_000 }, build.thematicBreak)
    const { node } = open('a\n\nb').select('paragraph').after(rules).parent
    expect([node.children.length, node.children[25_000]]).toEqual([25_002, rules.at(-1)])
  })

  test('attributes and classes', () => {
    const heading = open('# a').select('heading').attr('id', 'x').addClass('a b', 'a').removeClass('a')
    expect([heading.node.attributes, heading.attr('id'), heading.attr('toString')]).toEqual([
      { id: 'x', class: 'b' },
      'x',
      undefined,
    ])
    expect(heading.attr('id', null).removeClass('b').node).not.toHaveProperty('attributes')
  })
})

describe('refusals leave the tree as it was', () => {
  const source = `---\na: 1\n---\n\n### H\n\n[*a*](/b) [c](/d)\n\n> - e\n\n${TABLE}`
  test.each([
    ['A heading cannot stand in a link', (r) => r.select('link').append(r.select('text'), r.select('heading'))],
    ['inside another link', (r) => r.select('emphasis').append('[x](/y)')],
    ['inside another link', (r) => r.select('link').wrap('[](/y)')],
    ['A listItem cannot stand in a root', (r) => r.append(r.select('listItem'))],
    ['holds only list items', (r) => r.select('listItem').unwrap()],
    ['holds only inline content', (r) => r.append({ type: 'paragraph', children: [build.code('a')] })],
    ['inside itself', (r) => r.select('listItem').append(r.select('blockquote'))],
    ['has no children', (r) => r.select('text').append('a')],
    ['has no children', (r) => r.select('text').unwrap()],
    ['blank line', (r) => r.select('heading').append('a\n\nb')],
    ['written on one line', (r) => r.select('tableCell').append(build.break())],
    ['written on one line', (r) => r.select('heading').append(build.strong(['a', build.break(), 'b']))],
    ['3 cells, but the table has 2', (r) => r.select('table').append('1 | 2 | 3')],
    ['3 cells, but the table has 2', (r) => r.select('tableRow:last-child').append('3')],
    ['does not fit in a table', (r) => r.select('table').append('1 | 2\n\n3 | 4')],
    ['before the front matter', (r) => r.select('yaml').before('a')],
    ['very start', (r) => r.append(r.select('yaml'))],
    ['cannot hold a heading', (r) => r.select('heading').wrap(build.paragraph())],
    ['A wrapper is one node', (r) => r.select('heading').wrap('>\n\n-')],
    ['cannot be removed', (r) => r.remove()],
    ['takes no attributes', (r) => r.addClass('a')],
    ['no siblings', (r) => r.after('a')],
    ['but got undefined', (r) => r.append('a', r.select('image'))],
    ['needs a string "url"', (r) => r.append({ type: 'link', children: [] })],
    ['no name for an attribute', (r) => r.select('heading').attr('a b', 'c')],
  ])('%s', (reason, edit) => {
    const root = open(source)
    const before = structuredClone(root.node)
    expect(() => edit(root)).toThrow(reason)
    expect(() => edit(root)).toThrow(TreemarkError)
    expect(root.node).toEqual(before)
  })

  test('a refusal names the line', () => {
    expect(() => open(source).select('link').append(build.code('a'))).toThrow(/^7:1: A code/)
  })

  test('a removed element has no place to insert at', () => {
    expect(() => open('a').children[0].remove().after('b')).toThrow('was removed')
  })
})

describe('handles after a change by hand', () => {
  test('siblings shift', () => {
    const root = open('a\n\nb\n\nc')
    const [a, b, c] = root.children
    root.node.children = root.node.children.toReversed()
    expect([b.next, b.previous, a.next]).toEqual([a, c, undefined])
  })

  test('a node gets another parent, while the old one still lists it', () => {
    const root = open('> a')
    const paragraph = root.select('paragraph')
    root.node.children = [...root.node.children[0].children]
    expect(paragraph.parent).toBe(root)
  })

  test('a node goes, and comes back', () => {
    const root = open('a\n\nb')
    const [a] = root.children
    root.node.children.shift()
    expect([a.parent, a.next]).toEqual([undefined, undefined])
    root.node.children.push(build.blockquote(a.node))
    expect(a.after('c').parent.text).toBe('a\nc')
  })

  test('in a tree too large for a pass at each change', () => {
    const root = open('>')
    root.node.children[0].children = Array.from({ length: 60_000 }, build.thematicBreak)
    root.append('a\n\nb\n\nc\n\nd\n\ne')
    const { children } = root.node
    for (const [index, element] of root.children.entries()) {
      if (index === 0) continue
      if (index % 2 === 0) children[index] = build.blockquote(element.node)
      else children[0].children.push(children.splice(index, 1, build.thematicBreak())[0])
      expect(element.parent.node).toBe(children[index % 2 === 0 ? index : 0])
    }
  })

  test('a node that was pushed by hand is moved, not copied', () => {
    const root = open('a').append(build.paragraph('b'))
    const node = build.paragraph('c')
    root.node.children.push(node)
    expect(root.prepend(node).text).toBe('c\na\nb')
  })

  test('random edits and changes by hand never mislead a handle', () => {
    const steps = fc.array(fc.tuple(fc.nat(7), fc.nat(), fc.nat()), { maxLength: 25 })
    const run = (edits) => {
      const root = open('a\n\n> b\n>\n> > c\n\n> d\n\ne')
      const all = root.selectAll('paragraph, blockquote')
      for (const [kind, first, second] of edits) {
        const [one, other] = [all[first % all.length], all[second % all.length]]
        const parents = new Map()
        walk(root.node, (node, parent) => void parents.set(node, parent))
        const siblings = parents.get(one.node)?.children ?? []
        const index = siblings.indexOf(one.node)
        if (index >= 0) expect([one.parent.node, one.next?.node]).toEqual([parents.get(one.node), siblings[index + 1]])
        try {
          ;[
            () => one.after(other),
            () => one.replaceWith(other.node),
            () => one.append(other),
            () => one.remove(),
            () => one.wrap('>'),
            () => siblings.reverse(),
            () => index >= 0 && siblings.splice(index, 1),
            () => index >= 0 && siblings.splice(index, 1, build.blockquote(one.node)),
          ][kind]()
        } catch (error) {
          expect(error.code).toBe('edit')
        }
        const seen = new Set()
        walk(root.node, (node) => void expect(seen.size).toBeLessThan(seen.add(node).size))
      }
    }
    fc.assert(fc.property(steps, run), { seed: 1, numRuns: 150 })
  })
})

describe('a walk', () => {
  const visited = (source, act) => {
    const seen = []
    open(source).walk((element) => {
      if (element.node.type === 'text') seen.push(element.text)
      return act(element)
    })
    return seen.join('')
  }
  test('visits a node that is put back after its turn', () => {
    let quote = null
    const act = (element) => {
      if (element.matches('blockquote')) quote = element.remove()
      if (element.matches('text[value=c]')) element.parent.after(quote)
    }
    expect(visited('a\n\n> b\n\nc', act)).toBe('acb')
  })

  const on = (selector, act) => (element) => (element.matches(selector) ? act(element) : undefined)

  test.each([
    ['insertions', on('paragraph', (element) => element.before('x').after('y')), 'abcd'],
    ['wrapping', on('paragraph', (element) => element.wrap('>')), 'abcd'],
    ['unwrapping', on('blockquote', (element) => element.unwrap()), 'abcd'],
    ['a move to the end', on('paragraph', (element) => element.closest('root').append(element)), 'abcd'],
    ['removal of the current node', on('blockquote', (element) => element.remove()), 'ad'],
    ['removal of the next node', on('blockquote', (element) => element.next.remove()), 'abc'],
    ['removal by hand', on('blockquote', ({ parent }) => parent.node.children.splice(0, 2)), 'ad'],
    ['skip', on('blockquote', () => 'skip'), 'ad'],
    ['stop', on('blockquote text', () => 'stop'), 'ab'],
  ])('with %s', (_, act, wanted) => expect(visited('a\n\n> b\n>\n> c\n\nd', act)).toBe(wanted))
})
