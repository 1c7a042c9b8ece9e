import { normalizeLabel, TreemarkError } from '@treemark/text'
import type { Definition, FootnoteDefinition } from 'mdast'
import { limitError } from './limits.ts'
import { hasStockMathData } from './math-data.ts'
import type { Footnote, Node, Parent } from './nodes.ts'
import type { CommonSettings } from './options/common.ts'
import { type AnySchema, fieldValue, isParent, isStandardType, schemaOf } from './schema.ts'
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

/** Whether a survey takes note of the nodes of a type, whatever their `data`. */
export const isSurveyed = (type: string): boolean =>
  type === 'definition' || type === 'footnoteDefinition' || type === 'footnote' || !isStandardType(type)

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
  const room: Room = { nodes: limits.nodes }
  for (let node = tree; ; ) {
    if (typeof node?.type !== 'string') fail('This is no node, since it has no type')
    if (--room.nodes < 0) throw limitError('nodes', limits, { file })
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

    let top = parents.length - 1
    for (; top >= 0; top--) {
      const { children } = parents[top]
      const levels = parents.length + PLAIN_DEPTH < limits.depth ? PLAIN_DEPTH : 0
      indexes[top] = skipPlain(children, indexes[top] + 1, levels, room)
      if (indexes[top] < children.length) break
      parents.pop()
      indexes.pop()
    }
    if (top < 0) return
    node = parents[top].children[indexes[top]]
  }
}

/** How many more nodes the limit allows. */
interface Room {
  nodes: number
}

/** Deep enough for a link in emphasis in a list in a list, and shallow enough that a subtree is tried few times. */
const PLAIN_DEPTH = 8

/** The common types, each with the one field that is checked, if any. A test holds this to the schema. */
const PLAIN_TYPES = new Map<unknown, string>(
  Object.entries({
    paragraph: '',
    emphasis: '',
    strong: '',
    tableCell: '',
    tableRow: '',
    listItem: '',
    list: '',
    blockquote: '',
    heading: 'depth',
    code: 'value',
    html: 'value',
    link: 'url',
    linkReference: 'identifier',
  }),
)

/**
 * Passes the subtrees in which all nodes are of the common types, well formed and with no `data`, and gives the index
 * of the first other. Types share their code, since the engine would compile a case for each anew as it turns up.
 */
function skipPlain(nodes: readonly Node[], from: number, levels: number, room: Room): number {
  let left = room.nodes
  let index = from
  for (; index < nodes.length && left > 0; index++, left--) {
    const node = nodes[index]
    const type = node?.type
    if (type === 'text' || type === 'inlineCode') {
      if (typeof node.value !== 'string' || node.data) break
      continue
    }
    const field = PLAIN_TYPES.get(type)
    if (field === undefined || node.data) break
    const value: unknown = field === '' ? field : node[field as keyof Node]
    if (field === 'depth' ? !isHeadingDepth(value as number) : typeof value !== 'string') break
    if (field === 'value') continue
    const { children } = node as Parent
    if (levels === 0 || !Array.isArray(children)) break
    room.nodes = left - 1
    if (skipPlain(children, 0, levels - 1, room) < children.length) break
    left = room.nodes + 1
  }
  room.nodes = left
  return index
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
