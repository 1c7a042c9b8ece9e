import { normalizeLabel, TreemarkError } from '@treemark/text'
import type { Definition, FootnoteDefinition } from 'mdast'
import { limitError } from './limits.ts'
import { hasStockMathData } from './math-data.ts'
import type { Footnote, Node, Parent } from './nodes.ts'
import type { CommonSettings } from './options/common.ts'
import { type AnySchema, fieldValue, isParent, schemaOf } from './schema.ts'
import { isHeadingDepth } from './standard-nodes.ts'

/** What one pass over a tree tells a writer. Keys are normalized labels, and the first definition wins. */
export interface Survey {
  readonly definitions: Map<string, Definition>
  readonly footnotes: Map<string, FootnoteDefinition>
  /** Those that have a label. */
  readonly inlineNotes: Map<string, Footnote>
  /** Whether a node carries `data.hName`, `hProperties` or `hChildren`. */
  hasHastData: boolean
  /** Whether a node has a type that is not standard. */
  hasOwnTypes: boolean
}

type SurveySettings = Pick<CommonSettings, 'limits' | 'file' | 'within'>

/** Checks that a tree is well formed and within the limits, so that a writer may trust it and recurse into it. */
export function survey(tree: Node, settings: SurveySettings): Survey {
  const { within } = settings
  const found: Survey = {
    definitions: new Map(),
    footnotes: new Map(),
    inlineNotes: new Map(),
    hasHastData: false,
    hasOwnTypes: false,
  }
  if (within && within !== tree) inspect(within, settings, found)
  inspect(tree, settings, found)
  return found
}

function inspect(tree: Node, { limits, file }: SurveySettings, found: Survey): void {
  const parents: Parent[] = []
  const indexes: number[] = []
  const fail = (reason: string): never => {
    throw treeError(reason, parents, indexes, file)
  }
  let count = 0
  for (let node = tree; ; ) {
    if (typeof node?.type !== 'string') fail('This is no node, since it has no type')
    // Most nodes stand in runs of plain phrasing, which are passed over whole.
    const plain = parents.length + PLAIN_DEPTH < limits.depth ? plainSize(node, PLAIN_DEPTH) : 0
    count += plain || 1
    if (count > limits.nodes) throw limitError('nodes', limits, { file })
    if (!plain) {
      const schema = schemaOf(node.type)
      const fault = schema && faultOf(node, schema)
      if (fault) fail(fault)
      if (!schema?.isStandard) found.hasOwnTypes = true
      if (node.type === 'definition') remember(found.definitions, node)
      else if (node.type === 'footnoteDefinition') remember(found.footnotes, node)
      else if (node.type === 'footnote' && node.identifier) remember(found.inlineNotes, node)

      if (isParent(node) && node.children?.length > 0) {
        if (parents.length > limits.depth) {
          const first = parents.findIndex((parent, depth) => parents.indexOf(parent) < depth)
          if (first < 0) throw limitError('depth', limits, { file, ...node.position?.start })
          parents.length = indexes.length = first
          fail('The tree has a cycle: this node stands inside itself')
        }
        parents.push(node)
        indexes.push(-1)
      }
      const { data } = node
      if (data && ('hName' in data || 'hProperties' in data || 'hChildren' in data) && !hasStockMathData(node)) {
        found.hasHastData = true
      }
    }

    let top = parents.length - 1
    while (top >= 0 && ++indexes[top] >= parents[top].children.length) {
      parents.pop()
      indexes.pop()
      top--
    }
    if (top < 0) return
    node = parents[top].children[indexes[top]]
  }
}

/** Deep enough for a link in emphasis in a list in a list, and shallow enough that a subtree is tried few times. */
const PLAIN_DEPTH = 8

/**
 * How many nodes a subtree has if all are of the common types, well formed and with no `data`, and otherwise 0.
 * Each field is read inside its type's own case, where the engine sees few kinds of object. That is several times
 * faster than the look-ups by name that `faultOf` makes. A test holds it to the schema.
 */
function plainSize(node: Node, depth: number): number {
  let children: Node[]
  switch (node?.type) {
    case 'text':
    case 'inlineCode':
    case 'code':
    case 'html':
      return typeof node.value === 'string' && !node.data ? 1 : 0
    case 'paragraph':
    case 'emphasis':
    case 'strong':
    case 'tableCell':
    case 'tableRow':
    case 'listItem':
    case 'list':
    case 'blockquote':
      if (node.data) return 0
      children = node.children
      break
    case 'link':
      if (node.data || typeof node.url !== 'string') return 0
      children = node.children
      break
    case 'linkReference':
      if (node.data || typeof node.identifier !== 'string') return 0
      children = node.children
      break
    case 'heading':
      if (node.data || !isHeadingDepth(node.depth)) return 0
      children = node.children
      break
    default:
      return 0
  }
  if (depth === 0 || !Array.isArray(children)) return 0
  let size = 1
  for (let index = 0; index < children.length; index++) {
    const child = plainSize(children[index], depth - 1)
    if (child === 0) return 0
    size += child
  }
  return size
}

function remember<Found extends Definition | FootnoteDefinition | Footnote>(
  known: Map<string, Found>,
  node: Found,
): void {
  const key = normalizeLabel(node.identifier ?? '')
  if (!known.has(key)) known.set(key, node)
}

/** What a node lacks that its schema asks for, as a sentence. */
export function faultOf(node: Node, { holds, fields }: AnySchema): string | undefined {
  if (holds && !Array.isArray(fieldValue(node, 'children'))) return `A ${node.type} needs an array "children"`
  for (let index = 0; index < fields.length; index++) {
    const { 0: name, 1: field } = fields[index]
    const need =
      field.required && typeof fieldValue(node, name) !== 'string' ? `a string "${name}"` : field.check?.(node)
    if (need) return `A ${node.type} needs ${need}`
  }
  return undefined
}

function treeError(reason: string, parents: Parent[], indexes: number[], file: string | undefined): TreemarkError {
  const path = `${parents[0]?.type ?? 'tree'}${indexes.map((index) => `.children[${index}]`).join('')}`
  const nodes = [...parents, parents.at(-1)?.children[indexes[indexes.length - 1]]]
  const placed = nodes.findLast((node) => node?.position)
  return new TreemarkError('tree', `${reason}, at ${path}.`, { file, ...placed?.position?.start })
}

/** An error about one node of a well-formed tree, with the path to it. */
export function nodeError(reason: string, tree: Node, target: Node, file?: string): TreemarkError {
  const parents: Parent[] = []
  const indexes: number[] = []
  const search = (node: Node): boolean => {
    if (node === target) return true
    if (!('children' in node)) return false
    parents.push(node)
    for (const [index, child] of node.children.entries()) {
      indexes[parents.length - 1] = index
      if (search(child)) return true
    }
    parents.pop()
    indexes.length = parents.length
    return false
  }
  search(tree)
  return treeError(reason, parents, indexes, file)
}
