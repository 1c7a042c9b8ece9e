import { definedTypes, isParent, type Lose, type Node, type Parent } from '@treemark/tree'
import type { ElementContent, Root } from 'hast'
import { type Handler, type State, toHast } from 'mdast-util-to-hast'
import type { Settings } from '../options.ts'
import { HastBuilder } from './hast-builder.ts'
import { hasShape } from './markup.ts'
import type { Piece } from './pieces.ts'
import { stringify } from './stringify.ts'
import { HtmlRenderer } from './writer.ts'

/** Writes hast. What a caller's handler returns becomes a `raw` node, as raw HTML does. */
export class HastWriter extends HtmlRenderer {
  readonly builder: HastBuilder
  private readonly state: State

  constructor(tree: Node, settings: Settings, lose: Lose) {
    super(tree, settings, lose)
    const visit: Handler = (_, node, parent) => this.visit(node, parent)
    const types = [...definedTypes(), ...(this.handlers?.keys() ?? [])]
    this.state = stateWith(Object.fromEntries(types.map((type) => [type, visit])), visit)
    this.builder = new HastBuilder(this.state, this.markup)
  }

  /** The tree and its notes. */
  content(): Root {
    const body = this.builder.pieces([this.tree], undefined)
    const appendices = this.builder.lines(this.appendices(), undefined)
    const separator: ElementContent[] = body.length > 0 && appendices.length > 0 ? [{ type: 'text', value: '\n' }] : []
    const root: Root = { type: 'root', children: [...body, ...separator, ...appendices] }
    this.state.patch(this.tree, root)
    return root
  }

  fallback(node: Node): string {
    if (!hasShape(node.type) && !node.data) return this.ownType(node)
    return this.html(this.build(node, this.parent))
  }

  pieces(pieces: readonly Piece[]): string {
    return this.html(this.builder.pieces(pieces, this.parent))
  }

  lines(pieces: readonly Piece[]): string {
    return this.html(this.builder.lines(pieces, this.parent))
  }

  private html(children: ElementContent[]): string {
    return stringify({ type: 'root', children }, this.settings)
  }

  private visit(node: Node, parent: Parent | undefined): ElementContent[] {
    const handler = this.handlers?.get(node.type)
    if (!handler) return this.build(node, parent)
    const outer = this.parent
    this.parent = parent
    const value = this.handle(handler, node)
    this.parent = outer
    return value ? [{ type: 'raw', value }] : []
  }

  private build(node: Node, parent: Parent | undefined): ElementContent[] {
    if (hasShape(node.type)) return this.builder.node(node, parent)
    // A type of a plugin's own, which says in its `data` what element it is.
    const content: Piece[] =
      'children' in node ? node.children : 'value' in node ? [{ type: '#text', value: String(node.value) }] : []
    const children = this.builder.pieces(content, isParent(node) ? node : undefined)
    const element = this.state.applyData(node, { type: 'element', tagName: 'div', properties: {}, children })
    this.state.patch(node, element)
    return [element]
  }
}

/**
 * The library hands out its state only to handlers, so it is run on an empty tree. That also keeps it from adding a
 * footer of its own, which takes quadratic time and knows one style.
 */
function stateWith(handlers: Record<string, Handler>, unknownHandler: Handler): State {
  let found: State | undefined
  const capture: Handler = (state) => {
    found = state
    return undefined
  }
  toHast({ type: 'root', children: [] }, { allowDangerousHtml: true, handlers: { root: capture }, unknownHandler })
  const state = found as State
  Object.assign(state.handlers, handlers)
  return state
}
