// How a node becomes others in a format that lacks its type. What each type becomes is in its schema entry,
// or for a standard type in `standard-lowerings.ts`.

import { lackedByCore, oneLine, TreemarkError } from '@treemark/text'
import { isAttributed } from './attributes.ts'
import { asOne, mapTree } from './extension.ts'
import type { MessageCode } from './message-codes.ts'
import { type Reporting, report } from './messages.ts'
import type { Node, Parent } from './nodes.ts'
import type { CommonSettings } from './options/common.ts'
import {
  type AnySchema,
  childrenOf,
  fieldValue,
  holdsPhrasing,
  isParent,
  isStandardType,
  type LoweringContext,
  type NodeSchema,
  schemaOf,
  withChildren,
} from './schema.ts'
import { anchor, loseAttributes } from './standard-lowerings.ts'
import { nodeError } from './survey.ts'
import { walk } from './walk.ts'

/** Reports that the output lacks something of a node. `what` is a noun phrase, such as "document settings". */
export type Lose = (what: string, node: Node) => void

/** Reports each kind of loss once, at the first place where it happens. `format` is the subject of the sentence. */
export function lossReporter(to: Reporting, code: MessageCode, format: string): Lose {
  const reported = new Set<string>()
  return (what, node) => {
    if (!reported.has(what)) report(to, code, `${format} cannot hold ${what}.`, node)
    reported.add(what)
  }
}

/** What a writer says of its format. */
export interface TargetFormat {
  readonly lose: Lose
  /** Whether it writes this node, though its type is not standard. */
  keeps?(node: Node): boolean
  /** What it takes for a lowered node of the tree, if that is more than the lowered nodes. */
  wrap?(node: Node, lowered: Node[], parent: Parent | undefined): Node[]
}

/**
 * What takes the place of a node, or undefined if nobody has defined its type. Its children are not lowered. Its id is
 * kept, and so is its title, or else the loss is reported.
 */
export function lowerNode(
  node: Node,
  { extensions, lowerings }: Pick<CommonSettings, 'extensions' | 'lowerings'>,
  lose: Lose,
): Node[] | undefined {
  const isStandard = isStandardType(node.type)
  if (isStandard && !lowerings) throw new TreemarkError('option', lackedByCore(`the conversion of this ${node.type}`))
  const table = isStandard
    ? lowerings
    : extensions.findLast(({ lower }) => lower && Object.hasOwn(lower, node.type))?.lower
  const schema = schemaOf(node.type)
  const lower = (table?.[node.type] as NodeSchema['lower']) ?? schema?.lower
  const context: LoweringContext = { lose: (what) => lose(what, node) }
  const made = lower ? [lower(node, context)].flat() : schema && contentOf(node, schema, context)
  if (!made) return undefined
  const title = node.attributes?.title ?? fieldValue(node, 'title')
  if (typeof title === 'string' && !showsTitle(made, title)) lose(`the title of this ${node.type}`, node)
  const lowered = withIdOf(node, made, context)
  const { position } = node
  if (!position) return lowered
  const children = new Set(childrenOf(node))
  return lowered.map((part) => (part.position || children.has(part) ? part : { ...part, position }))
}

/** The lowering of a type that states none. */
function contentOf(node: Node, { fits, holds = 'phrasing' }: AnySchema, context: LoweringContext): Node[] {
  loseAttributes(node, context)
  const content: Node[] = 'value' in node ? [{ type: 'text', value: String(node.value) }] : [...childrenOf(node)]
  const needsParagraph = !fits.includes('phrasing') && holds === 'phrasing' && content.length > 0
  return needsParagraph ? [withChildren({ type: 'paragraph', children: [] }, content)] : content
}

function someNode(trees: readonly Node[], matches: (node: Node) => boolean): boolean {
  let isFound = false
  for (const tree of trees) {
    walk(tree, (node) => {
      isFound ||= matches(node)
      return isFound ? 'stop' : undefined
    })
  }
  return isFound
}

function showsTitle(lowered: readonly Node[], title: string): boolean {
  const words = oneLine(title)
  const textsOf = (node: Node): unknown[] => [
    node.attributes?.title,
    ...['title', 'value', 'alt'].map((name) => fieldValue(node, name)),
  ]
  return (
    words === '' ||
    someNode(lowered, (node) => textsOf(node).some((text) => typeof text === 'string' && oneLine(text).includes(words)))
  )
}

/** The id goes on the first new node that can bear it, or else on an anchor before the nodes. */
function withIdOf(node: Node, lowered: Node[], context: LoweringContext): Node[] {
  const id = node.attributes?.id
  if (id === undefined || someNode(lowered, (part) => part.attributes?.id === id)) return lowered
  const [first, ...rest] = lowered
  const isBearer =
    first && isAttributed(first) && first.type !== 'text' && first.type !== 'html' && !childrenOf(node).includes(first)
  if (isBearer && first.attributes?.id === undefined)
    return [{ ...first, attributes: { ...first.attributes, id } }, ...rest]
  const fits = schemaOf(node.type)?.fits ?? schemaOf(first?.type ?? 'text')?.fits ?? []
  if (fits.includes('phrasing')) return [anchor(id), ...lowered]
  if (fits.includes('block')) return [{ type: 'paragraph', children: [anchor(id)] }, ...lowered]
  context.lose(`the id of this ${node.type}`)
  return lowered
}

/** Stands where an inline node was left out. */
const GAP: Node = { type: 'text', value: '' }

/** A word that is left out takes one of the spaces around it along. */
function withGapsClosed(parent: Parent): Parent {
  const nodes: Node[] = []
  const children = childrenOf(parent)
  for (const [index, child] of children.entries()) {
    const last = nodes.at(-1)
    const followsSpace = !last || (last.type === 'text' && /\s$/.test(last.value))
    if (child.type === 'text' && child !== GAP && children[index - 1] === GAP && followsSpace)
      nodes.push({ ...child, value: child.value.trimStart() })
    else if (child !== GAP) nodes.push(child)
    else if (index === children.length - 1 && last?.type === 'text')
      nodes[nodes.length - 1] = { ...last, value: last.value.trimEnd() }
  }
  return withChildren(parent, nodes)
}

/** A type may lower to another that has to be lowered, but not for ever. */
const MAX_LOWERINGS = 8

/** The tree with only standard types in it, and those that the format keeps. One that can be neither is an error. */
export function lowerOwnTypes(
  tree: Node,
  settings: Pick<CommonSettings, 'extensions' | 'lowerings' | 'file'>,
  format: TargetFormat,
): Node {
  const lowerAll = (part: Node, depth: number): Node | Node[] =>
    mapTree(part, (given, parent) => {
      const node = isParent(given) && childrenOf(given).includes(GAP) ? withGapsClosed(given) : given
      if (isStandardType(node.type) || format.keeps?.(node)) return node
      const lowered = depth < MAX_LOWERINGS && lowerNode(node, settings, format.lose)
      if (!lowered)
        throw nodeError(`The node type "${node.type}" is unknown and has no handler`, tree, node, settings.file)
      const standard = lowered.flatMap((each) => lowerAll(each, depth + 1))
      const result = depth === 0 && format.wrap ? format.wrap(node, standard, parent) : standard
      return result.length === 0 && parent && holdsPhrasing(parent) ? GAP : result
    })
  return asOne(lowerAll(tree, 0))
}
