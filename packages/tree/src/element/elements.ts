import type { Node } from '../nodes.ts'
import { queryFrom, search } from '../select/search.ts'
import type { Cursor, Test } from '../select/types.ts'
import { checkSelector } from '../select/vocabulary.ts'
import { Editor, type Host } from './editor.ts'
import { Element } from './element.ts'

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
      element = new Element<Node>(node, this)
      this.byNode.set(node, element)
    }
    return element as Element<N>
  }

  at(cursor: Cursor): Element {
    this.editor.places.remember(cursor)
    return this.of(cursor.node)
  }

  test(selector: string): Test {
    const { host } = this.editor
    const ownTypes = host.settings.extensions.flatMap(({ lower }) => Object.keys(lower ?? {}))
    return checkSelector(selector, { tree: host.root(), ownTypes, checked: this.#checked })
  }

  /** The matches below a node in document order, and the node itself if `withScope`. */
  select(scope: Node, selector: string, { most = Number.POSITIVE_INFINITY, withScope = false } = {}): Element[] {
    const { host, places } = this.editor
    const test = this.test(selector)
    const query = queryFrom(scope)
    const start = places.locate(scope)
    const found: Element[] = []
    search(start, host.settings, (cursor) => {
      if ((withScope || cursor !== start) && test(cursor, query)) found.push(this.at(cursor))
      return found.length >= most
    })
    if (scope === host.root() && found.length < most) this.editor.distrust()
    return found
  }

  /** Lists the nodes first, so no edit can make the walk skip one, repeat one, or go on for ever. */
  walk(scope: Node, visitor: (element: Element) => unknown): void {
    const { host, places } = this.editor
    const elements: Element[] = []
    const depths: number[] = []
    search(places.locate(scope), host.settings, (cursor, depth) => {
      elements.push(this.at(cursor))
      depths.push(depth)
    })
    const top = places.top(scope)
    for (let index = 0; index < elements.length; index++) {
      if (places.top(elements[index].node) !== top) continue
      const action = visitor(elements[index])
      if (action === 'stop') return
      if (action !== 'skip') continue
      const depth = depths[index]
      while (depths[index + 1] > depth) index++
    }
  }
}
