// Writers note things as they go: which references to a footnote they have written, which hints a paragraph of POD
// needs. A handler may ask for output twice, for a copy, or for one part at a time. This keeps those notes true to
// what the handler returns, and tells the writer where each node stands that it is asked for.
import type { Definition } from 'mdast'
import type { Node, Parent } from './nodes.ts'
import { childrenOf, isParent } from './schema.ts'

/** What a handler gets beside its node. */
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

export type RenderMethod = 'children' | 'render' | 'fallback'

export const outputOf = (context: RenderContext, method: RenderMethod, node: Node): string =>
  method === 'children' ? context.children(node as Parent) : context[method](node)

/** A node of the tree, with the way up to the node that is being handled. That one has no `above`, and no index. */
export interface Spot {
  readonly node: Node
  readonly parent: Parent | undefined
  readonly index: number
  readonly above: Spot | undefined
}

/** What a handler asks for. `node` is the one at the `spot`, or a copy of it. One from elsewhere has no spot. */
export interface Request {
  readonly method: RenderMethod
  readonly node: Node
  readonly spot: Spot | undefined
}

export interface HandledWriter {
  /** Matches what each thing that the writer notes leaves in its output. It needs the flag `g`. */
  readonly trace: RegExp | undefined
  /** Gives a function that forgets all that the writer notes from now on. */
  checkpoint(): () => void
  /** Runs `write` as if the writer had come to the spot by itself. */
  atSpot(request: Request, spot: Spot, write: () => string): string
}

interface Answer extends Request {
  readonly text: string
  readonly forget: () => void
}

/** A copy made by spreading has its original's children, and any copy has its position. */
function copyKeys(node: Node): unknown[] {
  const offset = node.position?.start.offset
  return [...(offset === undefined ? [] : [`${node.type} ${offset}`]), ...(isParent(node) ? [node.children] : [])]
}

/** One call of a handler, and the context that it is given. */
export class HandlerCall implements RenderContext {
  readonly parent: Parent | undefined
  readonly #own: Spot
  readonly #writer: HandledWriter
  readonly #builtIn: RenderContext
  #below: Map<unknown, Spot> | undefined
  /** The answers that the writer's notes stand for, and where each spot is among them. */
  readonly #standing: Answer[] = []
  readonly #indexes = new Map<Spot | undefined, number>()
  readonly #forgotten: Answer[] = []

  constructor(node: Node, writer: HandledWriter, builtIn: RenderContext) {
    this.parent = builtIn.parent
    this.#own = { node, parent: builtIn.parent, index: 0, above: undefined }
    this.#writer = writer
    this.#builtIn = builtIn
  }

  readonly children = (node: Parent): string => this.#ask('children', node)
  readonly render = (node: Node): string => this.#ask('render', node)
  readonly fallback = (node: Node): string => this.#ask('fallback', node)
  readonly definition = (identifier: string): Definition | undefined => this.#builtIn.definition(identifier)

  /** Leaves the writer with the notes of those answers that the output was made of, as far as their traces tell. */
  finish(output: string): void {
    const { trace } = this.#writer
    const standing = this.#standing
    if (!trace || standing.length === 0) return
    const tracesIn = (texts: ReadonlyArray<{ text: string }>): number =>
      texts.reduce((sum, { text }) => sum + (text.match(trace)?.length ?? 0), 0)
    const wanted = tracesIn([{ text: output }])
    if (tracesIn(standing) === wanted) return

    const all = [...this.#forgotten, ...standing]
    const wholes = all.filter(({ spot }) => spot === this.#own)
    const foreign = all.filter(({ spot }) => !spot)
    const parts = new Map(all.filter(({ spot }) => spot?.above).map((answer) => [answer.spot, answer]))
    const choices = [...wholes.map((whole) => [whole]), [...parts.values()], wholes, []]
    const used = choices.map((some) => [...some, ...foreign]).find((some) => tracesIn(some) === wanted)
    if (!used) return
    standing[0].forget()
    for (const answer of used) this.#write(answer)
  }

  #ask(method: RenderMethod, node: Node): string {
    const spot = this.#spotOf(node)
    if (spot) this.#forgetFrom(this.#firstOverlap(spot))
    const forget = this.#writer.checkpoint()
    const text = this.#write({ method, node, spot })
    this.#indexes.set(spot, this.#standing.length)
    this.#standing.push({ method, node, spot, text, forget })
    return text
  }

  #write(request: Request): string {
    const { method, node, spot } = request
    const write = (): string => outputOf(this.#builtIn, method, node)
    return spot ? this.#writer.atSpot(request, spot, write) : write()
  }

  /** The index of the first standing answer that holds what stands at the spot, or -1. */
  #firstOverlap(spot: Spot): number {
    if (spot === this.#own) return this.#standing.findIndex((answer) => answer.spot)
    let outer: Spot | undefined = spot
    while (outer && !this.#indexes.has(outer)) outer = outer.above
    return outer ? (this.#indexes.get(outer) ?? -1) : -1
  }

  #forgetFrom(index: number): void {
    if (index < 0) return
    this.#standing[index].forget()
    for (const answer of this.#standing.splice(index)) {
      this.#indexes.delete(answer.spot)
      this.#forgotten.push(answer)
    }
  }

  #spotOf(node: Node): Spot | undefined {
    const own = this.#own
    if (node === own.node) return own
    this.#below ??= spotsBelow(own)
    const keys = copyKeys(node)
    const isOwnType = node.type === own.node.type
    const known = this.#below.get(node)
    if (known) return known
    if (isOwnType && copyKeys(own.node).some((key) => keys.includes(key))) return own
    const copied = keys.map((key) => this.#below?.get(key)).find((spot) => spot?.node.type === node.type)
    return copied ?? (isOwnType ? own : undefined)
  }
}

/** Each node below a spot, by itself and by what a copy of it shares with it. */
function spotsBelow(top: Spot): Map<unknown, Spot> {
  const spots = new Map<unknown, Spot>()
  const queue = [top]
  for (const above of queue) {
    const parent = above.node
    if (!isParent(parent)) continue
    for (const [index, node] of childrenOf(parent).entries()) {
      const spot = { node, parent, index, above }
      for (const key of [node, ...copyKeys(node)]) if (!spots.has(key)) spots.set(key, spot)
      queue.push(spot)
    }
  }
  return spots
}
