import { isRecord, TreemarkError } from '@treemark/text'
import type { PhrasingContent, Root } from 'mdast'
import type { FrontMatterNode } from './front-matter.ts'
import type { Block, Node, NodeOf, NodeType, Parent } from './nodes.ts'
import { inheritProvenance } from './provenance.ts'
import { STANDARD_NODES } from './standard-nodes.ts'

/** A kind of place in the tree. */
export type Slot = 'block' | 'phrasing' | 'item' | 'row' | 'cell' | 'entry'

/** One field of a node type. */
export interface Field<N = Node> {
  /** Whether it must be there, as a string. */
  readonly required?: boolean
  /** What it means when it is absent. */
  readonly default?: unknown
  /** A `spelling` says how the node was typed, and not what it means. What is `derived` does not stand in the text. */
  readonly role?: 'spelling' | 'derived'
  /** The value by which two nodes are compared, where that is not the field's own. */
  comparable?(node: N): unknown
  /** Says what the node needs, if its value is wrong. */
  check?(node: N): string | undefined
}

/** What a function gets that gives simpler nodes for one that a format lacks. */
export interface LoweringContext {
  /** Reports what the lowered nodes do not keep, once for each `what`. That is a noun phrase, such as "a tab's icon". */
  lose(what: string): void
}

/** A URL that a node of your own holds. */
export interface NodeLink {
  /** Whether the URL is followed or shown. */
  readonly kind: 'link' | 'image'
  /** The URL. Its setter must change the node. */
  url: string
}

/** The names of a node type's own fields. */
type FieldOf<N> = Exclude<keyof N, 'type' | 'children' | 'position' | 'data' | 'attributes'>

/** All that treemark knows of a node type. */
export interface NodeSchema<N = Node> {
  /** Where it may stand. `html` is both a block and phrasing; the root stands nowhere. */
  readonly fits: readonly Slot[]
  /** What its children are, if it has any. */
  readonly holds?: Slot | undefined
  /** Its fields besides `type`, `children`, `position`, `data` and `attributes`. */
  readonly fields: { readonly [Name in FieldOf<N>]: Field<N> }
  /** Its HTML element, where that holds just its children or its value. */
  readonly tag?: string | undefined
  /** What takes its place in a format that lacks it. By default that is its children, or its value as text. Its id is carried over. */
  lower?(node: N, context: LoweringContext): Node | Node[]
  /** The URLs that it holds, for `doc.links`. Setting a `url` changes the node. */
  links?(node: N): NodeLink[]
  /** The words that it shows, where those are not its `value` or its children's. */
  words?(node: N): string | undefined
  /** For a node that holds facts about its document, such as the title: the same facts as front matter. */
  asFrontMatter?(node: N): FrontMatterNode
}

/** A schema entry as code sees it that handles nodes of any type. */
export interface AnySchema extends Omit<NodeSchema, 'fields'> {
  readonly fields: ReadonlyArray<readonly [name: string, field: Field]>
  /** Whether every writer has code of its own for the type. */
  readonly isStandard: boolean
}

const schemas = new Map<string, AnySchema>()

function register(type: string, schema: NodeSchema, isStandard: boolean): void {
  const { fits, holds, fields, tag, lower, links, words, asFrontMatter } = schema
  schemas.set(type, {
    fits,
    holds,
    fields: Object.entries<Field>(fields),
    tag,
    lower,
    links,
    words,
    asFrontMatter,
    isStandard,
  })
}

for (const [type, schema] of Object.entries<NodeSchema>(STANDARD_NODES)) register(type, schema, true)

/** Adds a node type. As with its TypeScript declaration, that holds for the whole program. */
export function defineNode<Type extends NodeType>(type: Type, schema: NodeSchema<NodeOf<Type>>): void {
  if (schemas.get(type)?.isStandard) throw new TreemarkError('option', `The node type "${type}" is defined already.`)
  if (!Array.isArray(schema?.fits) || !isRecord(schema.fields)) {
    throw new TreemarkError('option', `The schema of "${type}" needs a list "fits" and an object "fields".`)
  }
  register(type, schema, false)
}

type SchemaTable = { readonly [type: string]: NodeSchema }

let pending: (() => SchemaTable) | undefined

/** For types that few trees have: their code loads when some type is first looked up in vain. */
export function defineNodesOnDemand(load: () => SchemaTable): void {
  pending = load
}

function lateSchemaOf(type: string): AnySchema | undefined {
  const table = pending?.() ?? {}
  pending = undefined
  for (const [name, schema] of Object.entries(table)) if (!schemas.has(name)) register(name, schema, false)
  return schemas.get(type)
}

/** Undefined for a type that nobody has defined. */
export const schemaOf = (type: string): AnySchema | undefined => schemas.get(type) ?? (pending && lateSchemaOf(type))

export const isStandardType = (type: string): boolean => schemas.get(type)?.isStandard === true

export const definedTypes = (): NodeType[] => [...schemas.keys()] as NodeType[]

/** The standard node types. Those of the sites' modes, and your own, are not among them. */
export const NODE_TYPES: readonly NodeType[] = definedTypes()

/** A field by its name. */
export const fieldValue = (node: Node, name: string): unknown => Reflect.get(node, name)

export const isParent = (node: Node): node is Parent => 'children' in node

export const holdsPhrasing = (node: Node): node is Extract<Parent, { children: PhrasingContent[] }> =>
  schemaOf(node.type)?.holds === 'phrasing'

export const isPhrasing = (node: Node): node is PhrasingContent => schemaOf(node.type)?.fits[0] === 'phrasing'

/** What a node's children are. For a type that nobody has defined, they show it themselves. */
export function holdsOf(node: Node): Slot | undefined {
  const schema = schemaOf(node.type)
  if (schema || !isParent(node)) return schema?.holds
  const children = childrenOf(node)
  return children.length === 0 || children.some(isPhrasing) ? 'phrasing' : 'block'
}

export const isBlock = (node: Node): node is Block => schemaOf(node.type)?.fits.includes('block') === true

const NONE: readonly Node[] = []

export const childrenOf = (node: Node): readonly Node[] => ('children' in node ? node.children : NONE)

/** Gives a parent other children. Whether they fit there is for the schema to say, and not the type checker. */
export function setChildren(parent: { children: Node[] }, children: Node[]): void {
  parent.children = children
}

/** The same, on a copy. */
export const withChildren = <N extends Parent>(parent: N, children: readonly Node[]): N =>
  inheritProvenance(parent, { ...parent, children })

export const isRoot = (value: unknown): value is Root => isRecord(value) && value.type === 'root'
