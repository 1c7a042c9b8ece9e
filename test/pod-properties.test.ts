import fc from 'fast-check'
import { build, fromPod, toPod } from 'treemark'
import { expect, test } from 'vitest'
import { anyDocument, anyPod, comparable, wordsOf } from './pod-trees.ts'

const runs = { seed: 4, numRuns: 250 }

test('any tree comes back from POD with the same structure, and no warning', () => {
  fc.assert(
    fc.property(anyDocument, (tree) => {
      const messages = []
      const back = fromPod(toPod(tree), { onMessage: (message) => messages.push(message.reason) })
      expect(comparable(back)).toEqual(comparable(tree))
      expect(messages).toEqual([])
    }),
    runs,
  )
})

test('any cell comes back from a table', () => {
  const bits = fc.constantFrom(...'a_*`[]<>|\\!^:&(', ' ', 'www.a.bc', 'http://a.bc', 'a@b.cd', '&amp;')
  const value = fc.array(bits, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''))
  const inline = fc.oneof(
    value.map(build.text),
    // GFM has no way to write a backslash before a pipe in code.
    value.map((text) => build.inlineCode(text.replaceAll('\\|', '\\ |'))),
    value.map((text) => build.link('a.md', text)),
  )
  fc.assert(
    fc.property(fc.tuple(inline, value, inline), ([first, middle, last]) => {
      const table = build.table([[[first, ` ${middle}x`, last]]])
      const cell = (node) => comparable(node.children[0].children[0])
      expect(cell(fromPod(toPod(table)).children[0])).toEqual(cell(table))
    }),
    runs,
  )
})

test('without hints, any tree keeps its words, in POD that is not sloppy', () => {
  fc.assert(
    fc.property(anyDocument, (tree) => {
      const pod = toPod(tree, { hints: false })
      const codes = []
      fromPod(pod, { onMessage: (message) => codes.push(message.code) })
      expect(codes).toEqual([])
      expect(pod).not.toMatch(/^=for treemark/m)
      expect(pod.match(/^=cut/gm)).toHaveLength(1)
      for (const word of wordsOf(tree)) expect(pod).toContain(word)
    }),
    runs,
  )
})

test('any run of POD’s special characters is read into a tree with true positions, which can be written', () => {
  const checkPositions = (node, source) => {
    const { start, end } = node.position
    expect(start.offset <= end.offset && end.offset <= source.length).toBe(true)
    const lines = source.slice(0, start.offset).split(/\r\n?|\n/)
    expect([start.line, start.column]).toEqual([lines.length, lines.at(-1).length + 1])
    for (const child of node.children ?? []) checkPositions(child, source)
  }
  fc.assert(
    fc.property(anyPod, (source) => {
      const tree = fromPod(source)
      checkPositions(tree, source)
      const faults = []
      fromPod(toPod(tree), { onMessage: ({ code, reason }) => code === 'pod-syntax' && faults.push(reason) })
      expect(faults).toEqual([])
    }),
    { ...runs, numRuns: 600 },
  )
})
