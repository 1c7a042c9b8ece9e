import { type Node, watchHeap } from '@treemark/tree'
import { type Replacement, replaceText } from '../replace/replace-text.ts'
import { queryFrom, search } from '../select/search.ts'
import type { Cursor, Selected, Test } from '../select/types.ts'
import { checkSelector } from '../select/vocabulary.ts'
import { Editor, type Host } from './editor.ts'
import { Element } from './element.ts'

interface Stop {
  readonly element: Element
  /** Its number in document order, and that of the last node below it. */
  readonly order: number
  last: number
}

/** The elements of one document. A node has one element, so they can be compared with `===`. */
export class Elements {
  readonly editor: Editor
  readonly byNode = new Map<Node, Element>()
  readonly #checked = new Set<string>()

  constructor(host: Host) {
    this.editor = new Editor(host)
  }

  of<N extends Node>(node: N): Element<N> {
    let element = this.byNode.get(node)
    if (!element) {
      watchHeap(this.editor.host.settings)
      element = new Element<Node>(node, this)
      this.byNode.set(node, element)
    }
    return element as Element<N>
  }

  /** The caller knows the type from the node's parent, or from a selector. */
  at<N extends Node = Node>(cursor: Cursor): Element<N> {
    this.editor.places.remember(cursor)
    return this.of(cursor.node as N)
  }

  test(selector: string): Test {
    const { host } = this.editor
    const ownTypes = host.settings.extensions.flatMap(({ lower }) => Object.keys(lower ?? {}))
    return checkSelector(selector, { tree: host.root(), ownTypes, checked: this.#checked })
  }

  /** The matches below a node in document order, and the node itself if `withScope`. */
  select<Selector extends string>(
    scope: Node,
    selector: Selector,
    { most = Number.POSITIVE_INFINITY, withScope = false } = {},
  ): Array<Element<Selected<Selector>>> {
    const { host, places } = this.editor
    const test = this.test(selector)
    const query = queryFrom(scope)
    const start = places.locate(scope)
    const found: Array<Element<Selected<Selector>>> = []
    search(start, host.settings, (cursor) => {
      if ((withScope || cursor !== start) && test(cursor, query)) found.push(this.at(cursor))
      return found.length >= most
    })
    if (scope === host.root() && found.length < most) this.editor.distrust()
    return found
  }

  /** It is reached through here so that `Element`, which every program loads, does not import it. */
  replaceText(scopes: readonly Node[], search: string | RegExp, replacement: Replacement): number {
    return replaceText(this.editor, scopes, search, replacement)
  }

  /** Lists the nodes first, so no edit can make the walk skip one, repeat one, or go on for ever. */
  walk(visitor: (element: Element) => unknown): void {
    const { host, places } = this.editor
    const stops: Stop[] = []
    const open: Stop[] = []
    search(places.locate(host.root()), host.settings, (cursor, depth) => {
      const order = stops.length
      if (open.length > depth) for (const closed of open.splice(depth)) closed.last = order - 1
      const stop = { element: this.at(cursor), order, last: Number.POSITIVE_INFINITY }
      stops.push(stop)
      open.push(stop)
    })
    const missed = this.#visit(stops, visitor)
    if (missed.length === 0) return
    // A node that seemed removed may have been moved by hand, or been put back since.
    places.scan()
    this.#visit(missed, visitor)
  }

  /** Returns the stops that were not in the tree at their turn. */
  #visit(stops: readonly Stop[], visitor: (element: Element) => unknown): Stop[] {
    const missed: Stop[] = []
    for (let index = 0; index < stops.length; index++) {
      const { element, last } = stops[index]
      if (!this.editor.places.seemsInTree(element.node)) {
        missed.push(stops[index])
        continue
      }
      const action = visitor(element)
      if (action === 'stop') return []
      if (action === 'skip') while (stops[index + 1]?.order <= last) index++
    }
    return missed
  }
}
