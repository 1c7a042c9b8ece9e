import { unixLines } from '@treemark/text'
import { childrenOf, type Field, fieldValue, type Node, schemaOf } from '@treemark/tree'

const NOT_FIELDS = new Set(['position', 'data', 'children'])
const NONE: readonly never[] = []

function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a === 'string' && typeof b === 'string') return unixLines(a) === unixLines(b)
  const [left, right] = [a ?? {}, b ?? {}]
  if (typeof left !== 'object' || typeof right !== 'object') return (a ?? '') === (b ?? '')
  const keys = [...Object.keys(left), ...Object.keys(right)]
  return keys.every((key) => {
    const [one, other] = [Reflect.get(left, key), Reflect.get(right, key)]
    // remark-mdx gives each JSX attribute a position and data of its own.
    return ((key === 'position' || key === 'data') && typeof (one ?? other) === 'object') || sameValue(one, other)
  })
}

function agree(a: Node, b: Node, name: string, { comparable, default: absent }: Field): boolean {
  const [left, right] = [fieldValue(a, name), fieldValue(b, name)]
  if (left === right) return true
  return comparable ? sameValue(comparable(a), comparable(b)) : sameValue(left ?? absent, right ?? absent)
}

export function sameField(a: Node, b: Node, name: string): boolean {
  const [, field = {}] = schemaOf(a.type)?.fields.find(([known]) => known === name) ?? []
  return agree(a, b, name, field)
}

/**
 * Whether two nodes are alike apart from their children and the `ignored` fields. What a plugin has put on a node
 * beyond its schema is no change to the text.
 */
export function sameFields(a: Node, b: Node, withSpelling: boolean, ignored: readonly string[] = NONE): boolean {
  if (a.type !== b.type) return false
  const schema = schemaOf(a.type)
  if (!schema) {
    const names = [...Object.keys(a), ...Object.keys(b)]
    return names.every((name) => NOT_FIELDS.has(name) || ignored.includes(name) || agree(a, b, name, {}))
  }
  for (const [name, field] of schema.fields) {
    const counts = field.role === undefined || (withSpelling && field.role === 'spelling')
    if (counts && !agree(a, b, name, field) && !ignored.includes(name)) return false
  }
  return sameValue(a.attributes, b.attributes) || ignored.includes('attributes')
}

/** The children that stand in the text. Those of an included file do not. */
export const writtenChildren = (node: Node): readonly Node[] =>
  'resource' in node && node.resource !== undefined ? NONE : childrenOf(node)

/** Whether a node is still what the source says, so that its text can be copied. */
export function isUnchanged(node: Node, old: Node): boolean {
  if (node === old) return true
  // Most nodes are of these types. Their own cases read their few fields several times faster than the schema can.
  switch (node.type) {
    case 'text':
    case 'inlineCode':
      if (old.type === node.type && old.value === node.value && old.attributes === node.attributes) return true
      break
    case 'paragraph':
      if (old.type === 'paragraph' && old.checked === node.checked && old.attributes === node.attributes)
        return areUnchanged(node.children, old.children)
      break
    case 'emphasis':
    case 'strong':
    case 'definitionTerm':
      if (old.type === node.type && old.attributes === node.attributes) return areUnchanged(node.children, old.children)
      break
  }
  return sameFields(node, old, true) && areUnchanged(writtenChildren(node), writtenChildren(old))
}

function areUnchanged(children: readonly Node[], olds: readonly Node[]): boolean {
  if (children.length !== olds.length) return false
  for (let index = sameRun(children, 0, olds, 0, 1); index < children.length; index++) {
    if (!isUnchanged(children[index], olds[index])) return false
  }
  return true
}

/** How many nodes of two lists are the very same, from these indexes on, forwards or backwards. */
export function sameRun(
  nodes: readonly Node[],
  index: number,
  olds: readonly Node[],
  at: number,
  step: 1 | -1,
): number {
  const most = step > 0 ? Math.min(nodes.length - index, olds.length - at) : Math.min(index, at) + 1
  let count = 0
  while (count < most && nodes[index + count * step] === olds[at + count * step]) count++
  return count
}
