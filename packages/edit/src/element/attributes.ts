import { isAttributed, type Node } from '@treemark/tree'
import { attributeOf } from '../select/attributes.ts'

export const isAttributeName = (name: unknown): boolean =>
  typeof name === 'string' && name !== '__proto__' && /^[\p{L}_:][\p{L}\p{N}_:.-]*$/u.test(name)

export function setAttribute(node: Node, name: string, value: string | null): void {
  if (!isAttributed(node)) {
    const at = node.attributes.findLastIndex((each) => 'name' in each && each.name === name)
    const changed = value === null ? [] : [{ ...node.attributes[at], type: 'mdxJsxAttribute' as const, name, value }]
    node.attributes = at < 0 ? [...node.attributes, ...changed] : node.attributes.toSpliced(at, 1, ...changed)
    return
  }
  // A copy, because nodes that were cloned by spreading share the old object.
  const attributes = { ...node.attributes, [name]: value ?? '' }
  if (value === null) delete attributes[name]
  const alwaysHasThem = node.type.endsWith('Directive')
  if (alwaysHasThem || Object.keys(attributes).length > 0) node.attributes = attributes
  else delete node.attributes
}

const words = (text: string): string[] => text.split(/\s+/).filter(Boolean)

export function changeClasses(node: Node, change: 'add' | 'delete', names: readonly string[]): void {
  const classes = new Set(words(attributeOf(node, 'class') ?? ''))
  for (const name of names.flatMap(words)) classes[change](name)
  setAttribute(node, 'class', classes.size > 0 ? [...classes].join(' ') : null)
}
