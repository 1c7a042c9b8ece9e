import { describe, expect, test } from 'vitest'
import { Fingerprints, HashedFingerprints } from './fingerprint.ts'

const at = (start, end) => ({
  start: { line: 1, column: start + 1, offset: start },
  end: { line: 1, column: end + 1, offset: end },
})
const sample = () => ({
  type: 'paragraph',
  children: [
    { type: 'text', value: 'ebb', position: at(0, 3) },
    { type: 'link', title: null, url: '/a', children: [{ type: 'text', value: 'flood' }], attributes: { id: 'x' } },
  ],
  checked: false,
  position: at(0, 9),
})

const CHANGES = {
  'a last character': (node) => Object.assign(node.children[0], { value: 'eba' }),
  'a NUL at the end': (node) => Object.assign(node.children[0], { value: 'ebb\0' }),
  'a type': (node) => Object.assign(node.children[0], { type: 'inlineCode' }),
  'a field': (node) => Object.assign(node.children[1], { url: '/b' }),
  'null to its name': (node) => Object.assign(node.children[1], { title: 'null' }),
  'false to null': (node) => Object.assign(node, { checked: null }),
  'a new field': (node) => Object.assign(node.children[0], { attributes: {} }),
  'the name of an attribute': (node) => Object.assign(node.children[1], { attributes: { di: 'x' } }),
  'an offset': (node) => node.position.end.offset++,
  'a last field that goes': (node) => delete node.checked,
  'a field that moves out of the attributes': (node) => Object.assign(node.children[1], { attributes: {}, id: 'x' }),
  'a column': (node) => node.children[0].position.start.column++,
  'no position': (node) => Object.assign(node, { position: undefined }),
  'a cycle': (node) => node.children[1].children.splice(0, 1, node),
  'the order': (node) => node.children.reverse(),
  'a child that moves up': (node) => node.children.push(node.children[1].children.pop()),
}

describe.each([Fingerprints, HashedFingerprints].map((Kind) => [Kind.name, Kind]))('%s', (_, Kind) => {
  const fingerprints = new Kind()
  fingerprints.add({ type: 'html', value: '<b>' })
  fingerprints.add(sample())

  test('an equal node matches at its own index alone', () => {
    expect([0, 1, 2].map((index) => fingerprints.matches(index, sample()))).toEqual([false, true, false])
  })

  test.each(Object.entries(CHANGES))('a change of %s shows', (_, change) => {
    const node = sample()
    change(node)
    expect(fingerprints.matches(1, node)).toBe(false)
  })
})
