// A node of a type that `defineNode` added is shown as what it lowers to. One hint spans all of that and holds the
// node's fields, and another spans its children. Writer and reader both hold such a span as a `HintedRange`.
import {
  type AnySchema,
  fieldValue,
  type HtmlContainer,
  type Node,
  type Span,
  walk,
  withChildren,
} from '@treemark/tree'
import { checksum } from './anchors.ts'
import type { Hint } from './kinds.ts'

export type HintedRange = (Span | HtmlContainer) & { hint: Hint }

export const isRange = (node: Node): node is HintedRange =>
  (node.type === 'span' || node.type === 'htmlContainer') && 'hint' in node

export const holdsChildren = (node: Node): node is HintedRange & { hint: { name: 'blocks' | 'inlines' } } =>
  isRange(node) && (node.hint.name === 'blocks' || node.hint.name === 'inlines')

export const inlineRange = (hint: Hint, children: readonly Node[], position?: Node['position']): HintedRange & Span =>
  withChildren<HintedRange & Span>({ type: 'span', hint, children: [], position }, children)

export const blockRange = (
  hint: Hint,
  children: readonly Node[],
  position?: Node['position'],
): HintedRange & HtmlContainer =>
  withChildren<HintedRange & HtmlContainer>({ type: 'htmlContainer', hint, children: [], position }, children)

/** Tells whether the words and URLs that a lowering made were edited. The children may be, and do not count. */
export function checksumAroundChildren(nodes: readonly Node[]): string {
  let text = ''
  for (const tree of nodes) {
    walk(tree, (node) => {
      if (holdsChildren(node)) return 'skip'
      for (const name of ['value', 'url', 'alt']) text += fieldValue(node, name) ?? ''
    })
  }
  return checksum(text)
}

const storedNames = ({ fields }: AnySchema): string[] => [...fields.map(([name]) => name), 'attributes']

/** The part of a hint that holds a node's fields: strings as they are, and all other values as JSON. */
export function storeFields(node: Node, schema: AnySchema): Pick<Hint, 'fields' | 'json'> {
  const stored: Pick<Hint, 'fields' | 'json'> = {}
  for (const name of storedNames(schema)) {
    const value = fieldValue(node, name)
    if (typeof value === 'string') stored.fields = { ...stored.fields, [name]: value }
    else if (value !== undefined) stored.json = { ...stored.json, [name]: JSON.stringify(value) }
  }
  return stored
}

/** Undefined if the JSON is damaged. */
export function restoreFields(
  { fields = {}, json = {} }: Hint,
  schema: AnySchema,
): Record<string, unknown> | undefined {
  const restored: Record<string, unknown> = {}
  try {
    for (const name of storedNames(schema)) {
      if (Object.hasOwn(fields, name)) restored[name] = fields[name]
      else if (Object.hasOwn(json, name)) restored[name] = JSON.parse(json[name])
    }
  } catch {
    return undefined
  }
  return restored
}
