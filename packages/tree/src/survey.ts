import type { Definition, FootnoteDefinition } from 'mdast'
import { TreemarkError } from './errors.ts'
import { limitError } from './limits.ts'
import type { Node, Parent } from './nodes.ts'
import type { Settings } from './options/resolve.ts'
import { type NodeSchema, schemaOf } from './schema.ts'
import { normalizeLabel } from './text.ts'

/** What one pass over a tree tells a writer. Keys are normalized labels, and the first definition wins. */
export interface Survey {
  readonly definitions: Map<string, Definition>
  readonly footnotes: Map<string, FootnoteDefinition>
  /** Whether a node carries `data.hName`, `hProperties` or `hChildren`. */
  hasHastData: boolean
  /** Whether a node has a type of the caller's own. */
  hasOwnTypes: boolean
}

type SurveySettings = Pick<Settings, 'limits' | 'file' | 'within'>

/** Checks that a tree is well formed and within the limits, so that a writer may trust it and recurse into it. */
export function survey(tree: Node, settings: SurveySettings): Survey {
  const { within } = settings
  const found: Survey = { definitions: new Map(), footnotes: new Map(), hasHastData: false, hasOwnTypes: false }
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
    if (++count > limits.nodes) throw limitError('nodes', limits, { file })
    // Text is half of all nodes.
    if (node.type !== 'text' || typeof node.value !== 'string') {
      const schema = schemaOf(node.type)
      const fault = schema && faultOf(node, schema)
      if (fault) fail(fault)
      if (!schema) found.hasOwnTypes = true
      if (node.type === 'definition') remember(found.definitions, node)
      else if (node.type === 'footnoteDefinition') remember(found.footnotes, node)

      const { children } = node as Parent
      if (children?.length > 0) {
        if (parents.length > limits.depth) {
          const first = parents.findIndex((parent, depth) => parents.indexOf(parent) < depth)
          if (first < 0) throw limitError('depth', limits, { file, ...node.position?.start })
          parents.length = indexes.length = first
          fail('The tree has a cycle: this node stands inside itself')
        }
        parents.push(node as Parent)
        indexes.push(-1)
      }
    }
    const { data } = node
    if (data && ('hName' in data || 'hProperties' in data || 'hChildren' in data)) found.hasHastData = true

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

function remember<Found extends Definition | FootnoteDefinition>(known: Map<string, Found>, node: Found): void {
  const key = normalizeLabel(node.identifier)
  if (!known.has(key)) known.set(key, node)
}

function faultOf(node: Node, { holds, strings }: NodeSchema): string | undefined {
  if (holds && !Array.isArray((node as Parent).children)) return `A ${node.type} needs an array "children"`
  for (let index = 0; index < strings.length; index++) {
    const field = strings[index]
    if (typeof node[field as keyof Node] !== 'string') return `A ${node.type} needs a string "${field}"`
  }
  if (node.type === 'heading' && !(Number.isInteger(node.depth) && node.depth >= 1 && node.depth <= 6)) {
    return `A heading needs a "depth" from 1 to 6, not ${node.depth}`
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
