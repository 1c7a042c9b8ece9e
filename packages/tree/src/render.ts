import { normalizeLabel } from '@treemark/text'
import type { Definition } from 'mdast'
import { watchHeap } from './heap.ts'
import { withinStack } from './limits.ts'
import { type Lose, lossReporter, lowerNode, lowerOwnTypes, type TargetFormat } from './lowering.ts'
import type { Node, NodeOf, NodeType, Parent } from './nodes.ts'
import type { CommonSettings } from './options/common.ts'
import { isStandardType } from './schema.ts'
import { nodeError, type Survey, survey } from './survey.ts'

export interface RenderContext {
  /** The parent of the node that is being rendered. */
  readonly parent: Parent | undefined
  /** The output for a node's children. */
  children(node: Parent): string
  /** The output for a node, through its handler. */
  render(node: Node): string
  /** The output that a node would have with no handler. */
  fallback(node: Node): string
  /** The link definition with this identifier. */
  definition(identifier: string): Definition | undefined
}

export type Handler<N extends Node = Node> = (node: N, context: RenderContext) => string
export type Handlers = { [Type in NodeType]?: Handler<NodeOf<Type>> }

/** The base of every writer: it checks the tree, and gives the caller's handlers the first word on each node. */
export abstract class Renderer<Settings extends CommonSettings = CommonSettings> implements RenderContext {
  parent: Parent | undefined = undefined
  readonly settings: Settings
  /** The tree to write. Types of the caller's own are lowered in it, unless they have a handler or the format keeps them. */
  readonly tree: Node
  readonly survey: Survey
  readonly lose: Lose
  protected readonly handlers: Map<string, Handler> | undefined

  constructor(tree: Node, settings: Settings, format: TargetFormat) {
    const handlers = settings.handlers && new Map(Object.entries(settings.handlers) as Array<[string, Handler]>)
    const found = survey(tree, settings)
    this.settings = settings
    this.handlers = handlers
    this.lose = format.lose
    this.tree = found.hasOwnTypes
      ? lowerOwnTypes(tree, settings, {
          ...format,
          keeps: (node) => Boolean(handlers?.has(node.type) || format.keeps?.(node)),
        })
      : tree
    this.survey = this.tree === tree ? found : survey(this.tree, settings)
  }

  abstract fallback(node: Node): string

  render(node: Node): string {
    watchHeap(this.settings)
    const handler = this.handlers?.get(node.type)
    return handler ? this.handle(handler, node, this) : this.fallback(node)
  }

  children(node: Parent): string {
    const outer = this.parent
    this.parent = node
    let output = ''
    for (const child of node.children) output += this.render(child)
    this.parent = outer
    return output
  }

  definition(identifier: string): Definition | undefined {
    return this.survey.definitions.get(normalizeLabel(identifier))
  }

  /** What takes the place of a node that the format lacks. With an undefined type, that is its children or its value. */
  lower(node: Node, lose = this.lose): Node[] {
    const lowered = lowerNode(node, this.settings, lose)
    if (lowered) return lowered
    if ('children' in node) return node.children
    if ('value' in node) return [{ type: 'text', value: String(node.value) }]
    throw nodeError(`The node type "${node.type}" is unknown and has no handler`, this.tree, node, this.settings.file)
  }

  protected handle<Context>(handler: (node: Node, context: Context) => string, node: Node, context: Context): string {
    const output = handler(node, context)
    if (typeof output === 'string') return output
    throw nodeError(`The handler for "${node.type}" returned no string`, this.tree, node, this.settings.file)
  }

  /** What `fallback` gives for a type of the caller's own. */
  protected ownType(node: Node): string {
    const parts = this.lower(node)
    if ('children' in node && parts === node.children) return this.children(node)
    return parts.reduce((output, part) => output + this.render(part), '')
  }
}

class PlainRenderer extends Renderer {
  fallback(node: Node): string {
    if (!isStandardType(node.type)) return this.ownType(node)
    if ('children' in node) return this.children(node)
    return 'value' in node ? node.value : ''
  }
}

export function renderTree(tree: Node, settings: CommonSettings): string {
  return withinStack(settings.limits, () => {
    const renderer = new PlainRenderer(tree, settings, {
      lose: lossReporter(settings, 'dropped', 'Plain text'),
      keeps: () => true,
    })
    return renderer.render(renderer.tree)
  })
}
