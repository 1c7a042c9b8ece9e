import { displayWidth, normalizeLabel, TreemarkError } from '@treemark/text'
import GithubSlugger from 'github-slugger'
import { describe, expect, test } from 'vitest'
import { render, resolveOptions } from '#source'
import {
  build,
  checkText,
  DEFAULT_LIMITS,
  headingSlugs,
  Ids,
  mapTree,
  NODE_TYPES,
  report,
  survey,
  textOf,
  walk,
} from './index.ts'

const nested = (depth) => Array.from({ length: depth }).reduce((inner) => build.blockquote(inner), build.paragraph('a'))

describe('builders', () => {
  test('there is one for each node type', () => expect(Object.keys(build).sort()).toEqual([...NODE_TYPES].sort()))

  test('a string is plain text, and inlines among blocks share a paragraph', () => {
    expect(build.blockquote(['*a*', build.strong('b'), build.code('c'), 'd']).children).toEqual([
      build.paragraph([build.text('*a*'), build.strong('b')]),
      build.code('c'),
      build.paragraph('d'),
    ])
  })

  test('a table has an alignment for each column', () => {
    expect(build.table([['a', 'b', 'c']], ['right']).align).toEqual(['right', null, null])
  })

  test('a reference and its definition get the same identifier', () => {
    expect(build.linkReference(' Straße  X').identifier).toBe(build.definition('STRASSE x', '/').identifier)
  })
})

describe('walk', () => {
  const tree = build.root([build.blockquote('a'), build.heading(1, 'b'), build.code('c')])
  const types = (action) => {
    const seen = []
    walk(tree, ({ type }) => seen.push(type) && action[type])
    return seen.join(' ')
  }
  test('goes in document order', () => expect(types({})).toBe('root blockquote paragraph text heading text code'))
  test('skips and stops', () =>
    expect(types({ blockquote: 'skip', text: 'stop' })).toBe('root blockquote heading text'))
  test('needs no call stack', () => expect(textOf(nested(50_000))).toBe('a'))
})

describe('text', () => {
  test('blocks are separated, images give their alt text, and tags are no text', () => {
    const line = ['a', build.html('<b>'), build.image('/', 'b'), build.break(), build.inlineCode('c')]
    expect(textOf(build.root([build.paragraph(line), build.list(['d', 'e'])]))).toBe('ab\nc\nd\ne')
  })

  test('labels fold case and white space', () => expect(normalizeLabel('\tA\n ẞ ')).toBe('a ss'))

  test('width counts columns', () => {
    expect(['abc', '日本', 'e\u0301', '👩‍🔬', '❤️'].map(displayWidth)).toEqual([3, 4, 1, 2, 2])
  })

  test('slugs are those of github-slugger', () => {
    const ascii = Array.from({ length: 128 }, (_, code) => `A${String.fromCharCode(code)}b`)
    const slugsBy = (slug) => [...ascii, 'ab-1', 'Été 日本 ♥'].map((text) => slug(text))
    const [ids, slugger] = [new Ids(build.root()), new GithubSlugger()]
    expect(slugsBy((text) => ids.generate(text))).toEqual(slugsBy((text) => slugger.slug(text)))
  })

  test('slugs are unique, and an id wins', () => {
    const own = { ...build.heading(1, 'A'), attributes: { id: 'own' } }
    const tree = build.root([build.heading(1, 'A, b!'), build.blockquote(build.heading(2, 'A b')), own])
    expect([...headingSlugs(tree).values()]).toEqual(['a-b', 'a-b-1', 'own'])
  })
})

describe('options', () => {
  test('an option beats the mode, in either order', () => {
    expect(resolveOptions({ useTableBlocks: true, mode: 'cmark' })).toMatchObject({
      mode: 'commonmark',
      useTableBlocks: true,
    })
    expect(resolveOptions({ mode: 'cmark', useTableBlocks: undefined }).useTableBlocks).toBe(false)
  })

  test('one limit leaves the others', () => {
    expect(resolveOptions({ limits: { depth: 9 } }).limits).toEqual({ ...DEFAULT_LIMITS, depth: 9 })
  })

  test.each([
    [{ sanitise: true }, 'Did you mean "sanitize"?'],
    [{ mode: 'githb' }, 'Did you mean "github"?'],
    [{ sanitize: 'yes' }, 'takes true or false'],
    [{ limits: { deep: 1 } }, '"size", "depth" or "nodes"'],
    ['github', 'must be an object'],
  ])('%j is refused', (options, reason) => expect(() => resolveOptions(options)).toThrow(reason))
})

describe('errors and messages', () => {
  test('an error shows its line with a caret', () => {
    const error = new TreemarkError('x', 'Bad.', { file: 'a.md', line: 2, column: 3, source: 'one\r\ntwo\rthree' })
    expect([error.message, error.reason]).toEqual(['a.md:2:3: Bad.\n  two\n    ^', 'Bad.'])
  })

  test('a long line is cut around the column', () => {
    const source = `${'a'.repeat(500)}X${'a'.repeat(500)}`
    const [, line, caret] = new TreemarkError('x', 'Bad.', { line: 1, column: 501, source }).message.split('\n')
    expect([line[caret.length - 1], line.length < 80]).toEqual(['X', true])
  })

  test('a message takes its place from a node', () => {
    const messages = []
    const node = { ...build.text('a'), position: { start: { line: 4, column: 2 } } }
    report({ onMessage: (message) => messages.push(message), file: 'a.md' }, 'code', 'Why.', node)
    expect(messages).toEqual([{ severity: 'warning', code: 'code', reason: 'Why.', line: 4, column: 2, file: 'a.md' }])
  })

  test('input that is no text, or too long, is refused', () => {
    expect(() => checkText(null, resolveOptions())).toThrow('got null')
    expect(() => checkText('abc', resolveOptions({ limits: { size: 2 } }))).toThrow('limits.size')
  })
})

describe('the survey', () => {
  const cyclic = build.blockquote('a')
  cyclic.children.push(cyclic)

  test.each([
    [build.root(['a', build.blockquote({ type: 'code' })]), 'needs a string "value", at root.children[1].children[0]'],
    [build.root({ type: 'paragraph' }), 'needs an array "children"'],
    [build.root(build.heading(7, 'a')), 'from 1 to 6'],
    [{ type: 'root', children: [null] }, 'no node'],
    [build.root(cyclic), 'cycle'],
    [nested(300), 'limits.depth'],
  ])('refuses a malformed tree (%#)', (tree, reason) => expect(() => survey(tree, resolveOptions())).toThrow(reason))

  test('counts nodes', () => {
    expect(() => survey(build.root('a'), resolveOptions({ limits: { nodes: 2 } }))).toThrow('more than 2 nodes')
  })

  test('keeps the first definition of a label, whatever it is', () => {
    const tree = build.root([build.definition('__proto__', '/1'), build.definition('__PROTO__', '/2')])
    expect(survey(tree, resolveOptions()).definitions.get('__proto__').url).toBe('/1')
  })
})

describe('render', () => {
  const tree = build.root([build.paragraph(['a', build.linkReference('B')]), build.definition('b', '/c')])
  const own = build.root({ type: 'wiki', page: 'Home' })

  test('with no handler, gives children and values', () => expect(render(tree, {})).toBe('aB'))

  test('a handler has the parent, the definitions and the fallback', () => {
    const linkReference = (node, context) =>
      `<${context.fallback(node)} ${context.definition(node.identifier).url} ${context.parent.type}>`
    expect(render(tree, { linkReference })).toBe('a<B /c paragraph>')
  })

  test('a handler must return a string', () => {
    expect(() => render(tree, { text: () => undefined })).toThrow('no string, at root.children[0].children[0]')
  })

  test('an own type needs a handler or a lowering', () => {
    const extensions = [{ name: 'wiki', lower: { wiki: ({ page }) => build.paragraph(page) } }]
    expect([render(own, { wiki: () => 'w' }), render(own, {}, { extensions })]).toEqual(['w', 'Home'])
    expect(() => render(own, {})).toThrow('"wiki" is unknown and has no handler, at root.children[0]')
  })

  test('a depth past the call stack is a limit', () => {
    const limits = { depth: 1e6 }
    expect(() => render(nested(100_000), {}, { limits })).toThrow(expect.objectContaining({ code: 'limit' }))
  })
})

test('mapTree copies only the way to a change', () => {
  const tree = build.root([build.paragraph('a'), build.blockquote(build.code('b'))])
  const mapped = mapTree(tree, (node) => (node.type === 'code' ? [node, node] : node))
  expect(mapped.children[0]).toBe(tree.children[0])
  expect([textOf(mapped), textOf(tree)]).toEqual(['a\nb\nb', 'a\nb'])
})
