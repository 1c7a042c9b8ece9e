import { unixLines } from '@treemark/text'
import { type Node, schemaOf } from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import { identifierOf } from './print/strings.ts'

type Fields = Readonly<Record<string, unknown>>

/** The fields that Markdown holds. What else a plugin has put on a node is no change to the text. */
const MEANING = [
  ...['value', 'url', 'title', 'alt', 'depth', 'lang', 'meta', 'checked', 'align', 'attributes'],
  ...['name', 'kind', 'tag', 'format', 'resource', 'headerRows', 'startsBody', 'colspan'],
]
/** These say how a node is spelled, or follow from blank lines. */
const SPELLING = ['label', 'referenceType', 'spread']
const NOT_FIELDS = new Set(['position', 'data', 'children'])
const DEFAULTS: Fields = { headerRows: 1, colspan: 1, startsBody: false, spread: false }

function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a === 'string' && typeof b === 'string') return unixLines(a) === unixLines(b)
  if (typeof a !== 'object' && typeof b !== 'object') return (a ?? '') === (b ?? '')
  if (typeof (a ?? {}) !== 'object' || typeof (b ?? {}) !== 'object') return (a ?? '') === (b ?? '')
  const [left, right] = [a ?? {}, b ?? {}] as Fields[]
  return [...Object.keys(left), ...Object.keys(right)].every((key) => sameValue(left[key], right[key]))
}

export const sameField = (a: Node, b: Node, field: string): boolean =>
  sameValue((a as unknown as Fields)[field] ?? DEFAULTS[field], (b as unknown as Fields)[field] ?? DEFAULTS[field])

/** Whether two nodes are alike apart from their children and the `ignored` fields. */
export function sameFields(a: Node, b: Node, withSpelling: boolean, ignored: readonly string[] = []): boolean {
  if (a.type !== b.type) return false
  if (ignored.length === 0 && a.attributes === undefined && b.attributes === undefined && isPlainlySame(a, b))
    return true
  return (
    fieldsOf(a, b, withSpelling).every((field) => ignored.includes(field) || sameField(a, b, field)) &&
    sameIdentity(a, b, ignored)
  )
}

/** The quick answer for the commonest types, which compares only the fields that they have. False is no answer. */
function isPlainlySame(a: Node, other: Node): boolean {
  const b = other as unknown as Fields
  switch (a.type) {
    case 'text':
    case 'inlineCode':
    case 'html':
      return a.value === b.value
    case 'emphasis':
    case 'strong':
    case 'blockquote':
      return true
    case 'paragraph':
      return a.checked === b.checked
    case 'heading':
      return a.depth === b.depth
    case 'listItem':
      return a.checked === b.checked && a.spread === b.spread
    case 'list':
      return a.ordered === b.ordered && a.start === b.start && a.spread === b.spread
    case 'code':
      return (
        a.value === b.value &&
        a.lang === b.lang &&
        a.meta === b.meta &&
        a.title === b.title &&
        a.resource === b.resource
      )
    case 'link':
      return a.url === b.url && a.title === b.title && a.label === b.label
    case 'linkReference':
      return a.identifier === b.identifier && a.label === b.label && a.referenceType === b.referenceType
    case 'definition':
      return a.identifier === b.identifier && a.label === b.label && a.url === b.url && a.title === b.title
    case 'tableCell':
      return a.colspan === b.colspan
    default:
      return false
  }
}

function fieldsOf(a: Node, b: Node, withSpelling: boolean): string[] {
  const keys = [...Object.keys(a), ...Object.keys(b).filter((key) => !(key in a))]
  if (!schemaOf(a.type)) return keys.filter((key) => !NOT_FIELDS.has(key))
  // An included file's text is not in the Markdown.
  const isIncluded = 'resource' in a && a.resource !== undefined
  return keys.filter((key) => {
    if (isIncluded && (key === 'value' || key === 'align')) return false
    return MEANING.includes(key) || ((withSpelling || a.type === 'abbreviationDefinition') && SPELLING.includes(key))
  })
}

function sameIdentity(a: Node, b: Node, ignored: readonly string[]): boolean {
  if (a.type === 'list' && b.type === 'list') {
    return (
      ignored.includes('ordered') || (!a.ordered === !b.ordered && (!a.ordered || (a.start ?? 1) === (b.start ?? 1)))
    )
  }
  if (ignored.includes('identifier') || !('identifier' in a || 'identifier' in b)) return true
  const [left, right] = [a, b].map((node) => ('identifier' in node && node.identifier) || '')
  return left === right || identifierOf(a.type, left) === identifierOf(b.type, right)
}

export const childrenOf = (node: Node): readonly Node[] =>
  'children' in node && !('resource' in node && node.resource !== undefined) ? node.children : NONE
const NONE: readonly Node[] = []

/** Whether a node is still what the source says, so that its text can be copied. */
export function isUnchanged(node: Node, old: Node): boolean {
  if (node === old) return true
  if (!sameFields(node, old, true)) return false
  if (node.type === 'text') return true
  const children = childrenOf(node)
  const olds = childrenOf(old)
  if (children.length !== olds.length) return false
  for (let index = 0; index < children.length; index++) if (!isUnchanged(children[index], olds[index])) return false
  return true
}

/** Adds a node to a list, as part of the last one if both are plain text. */
export function pushMerging(nodes: PhrasingContent[], node: PhrasingContent): void {
  const last = nodes.at(-1)
  if (node.type === 'text' && last?.type === 'text') {
    nodes[nodes.length - 1] = { ...last, value: last.value + node.value }
  } else {
    nodes.push(node)
  }
}
