import { didYouMean, editDistance } from '@treemark/text'
import { definedTypes, type Node, schemaOf, walk } from '@treemark/tree'
import { fieldOf } from './attributes.ts'
import { compileSelector } from './compile.ts'
import { selectorError } from './parse.ts'
import type { Test } from './types.ts'

/** What people who know HTML try first. */
const HTML_WORDS = new Map([
  ...[1, 2, 3, 4, 5, 6].map((depth): [string, string] => [`h${depth}`, `heading[depth=${depth}]`]),
  ...Object.entries({
    a: 'link',
    p: 'paragraph',
    img: 'image',
    ul: 'list[ordered=false]',
    ol: 'list[ordered]',
    li: 'listItem',
    pre: 'code',
    em: 'emphasis',
    i: 'emphasis',
    b: 'strong',
    del: 'delete',
    hr: 'thematicBreak',
    br: 'break',
    tr: 'tableRow',
    td: 'tableCell',
    th: 'tableCell',
  }),
])
const FIELD_SYNONYMS = new Map(Object.entries({ href: 'url', src: 'url', level: 'depth', language: 'lang' }))

const letters = (word: string): string => [...word.toLowerCase()].sort().join('')

// Any name may be one of a node's `attributes`, so only a near miss of a field is taken for a slip.
function fieldMeant(name: string): string | undefined {
  const fields = ['type', ...definedTypes().flatMap((type) => schemaOf(type)?.fields.map(([field]) => field) ?? [])]
  if (fields.includes(name)) return undefined
  const isNear = (field: string): boolean =>
    letters(field) === letters(name) || (field.length > 4 && editDistance(field, name) === 1)
  return FIELD_SYNONYMS.get(name) ?? fields.find(isNear)
}

/** Where words beyond the standard ones may come from. */
export interface Vocabulary {
  readonly tree?: Node
  readonly ownTypes?: readonly string[]
  /** Selectors that have passed, and need no second look. */
  readonly checked?: Set<string>
}

/** The test for a selector. Throws if it cannot be read or names something unknown. */
export function checkSelector(selector: string, { tree, ownTypes = [], checked }: Vocabulary = {}): Test {
  const { test, types, fields } = compileSelector(selector)
  if (checked?.has(selector)) return test
  const occurs = (holds: (node: Node) => boolean): boolean => {
    let found = false
    if (tree) {
      walk(tree, (node) => {
        found = holds(node)
        return found ? 'stop' : undefined
      })
    }
    return found
  }
  for (const type of types) {
    if (schemaOf(type) || ownTypes.includes(type) || occurs((node) => node.type === type)) continue
    const known = HTML_WORDS.get(type)
    const advice = didYouMean(type, known ? [known] : [...definedTypes(), ...ownTypes])
    throw selectorError(selector, `Unknown node type "${type}". ${advice}`, offsetOf(type, selector))
  }
  for (const field of fields) {
    const meant = fieldMeant(field)
    if (!meant || occurs((node) => fieldOf(node, field) !== undefined)) continue
    throw selectorError(selector, `Unknown field "${field}". ${didYouMean(field, [meant])}`, offsetOf(field, selector))
  }
  checked?.add(selector)
  return test
}

function offsetOf(word: string, selector: string): number {
  return [...selector.matchAll(/[\w-]+/g)].find((match) => match[0] === word)?.index ?? 0
}
