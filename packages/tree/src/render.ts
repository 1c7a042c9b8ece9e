import { normalizeLabel } from '@treemark/text'
import type { Definition } from 'mdast'
import { type HandledWriter, HandlerCall, type RenderContext, type Request, type Spot } from './handler-call.ts'
import { watchHeap } from './heap.ts'
import { withinStack } from './limits.ts'
import { type Lose, lossReporter, lowerNode, lowerOwnTypes, type TargetFormat } from './lowering.ts'
import type { Node, NodeOf, NodeType, Parent } from './nodes.ts'
import type { CommonSettings } from './options/common.ts'
import { isStandardType } from './schema.ts'
import { nodeError, type Survey, survey } from './survey.ts'

/** Gives the output for one node. */
export type Handler<N extends Node = Node> = (node: N, context: RenderContext) => string
/** Handlers by node type. */
export type Handlers = { [Type in NodeType]?: Handler<NodeOf<Type>> }
/** A handler that may return a promise, for `toAsync`. */
export type AsyncHandler<N extends Node = Node> = (node: N, context: RenderContext) => string | PromiseLike<string>
/** Handlers by node type, which may return promises. */
export type AsyncHandlers = { [Type in NodeType]?: AsyncHandler<NodeOf<Type>> }

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function'

const doNothing = (): void => {}

/** The base of every writer: it checks the tree, and gives the caller's handlers the first word on each node. */
export abstract class Renderer<Settings extends CommonSettings = CommonSettings>
  implements RenderContext, HandledWriter
{
  readonly trace: RegExp | undefined = undefined
  parent: Parent | undefined = undefined
  readonly settings: Settings
  /** The tree to write. Types of the caller's own are lowered in it, unless they have a handler or the format keeps them. */
  readonly tree: Node
  readonly survey: Survey
  readonly lose: Lose
  protected readonly handlers: Map<string, Handler> | undefined

  constructor(tree: Node, settings: Settings, format: TargetFormat, found: Survey = survey(tree, settings)) {
    const handlers = settings.handlers && new Map(Object.entries(settings.handlers) as Array<[string, Handler]>)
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
    return handler ? this.handle(handler, node) : this.fallback(node)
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

  checkpoint(): () => void {
    return doNothing
  }

  atSpot(_request: Request, spot: Spot, write: () => string): string {
    const outer = this.parent
    this.parent = spot.parent
    const output = write()
    this.parent = outer
    return output
  }

  /** Calls a handler of the caller's. `builtIn` answers what it asks for. */
  protected handle(handler: Handler, node: Node, builtIn: RenderContext = this): string {
    const call = new HandlerCall(node, this, builtIn)
    const output = this.checked(handler(node, call), node)
    call.finish(output)
    return output
  }

  /** What a handler has returned for a node, if that is a string. */
  protected checked(output: unknown, node: Node): string {
    if (typeof output === 'string') return output
    let fault = 'no string'
    if (isThenable(output)) {
      // Nobody else will see it fail, and that would end the process.
      output.then(undefined, doNothing)
      fault = 'a promise, which only doc.toAsync(format, options) waits for'
    }
    throw nodeError(`The handler for "${node.type}" returned ${fault}`, this.tree, node, this.settings.file)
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
