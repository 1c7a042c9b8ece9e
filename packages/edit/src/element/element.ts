import {
  build,
  childrenOf,
  dropPositions,
  fileOf,
  frontMatterOf,
  isParent,
  type Node,
  noteProvenance,
  type Parent,
  schemaOf,
  textOf,
  walk,
} from '@treemark/tree'
import type { Options } from '../public-types.ts'
import type { Replacement } from '../replace/replace-text.ts'
import { attributeOf } from '../select/attributes.ts'
import { queryFrom } from '../select/search.ts'
import type { Cursor, Selected } from '../select/types.ts'
import { changeClasses, isAttributeName, setAttribute } from './attributes.ts'
import type { Editor, Incoming } from './editor.ts'
import type { Elements } from './elements.ts'
import type { InnerPlace, Place } from './places.ts'
import { ANode, slotOf } from './rules.ts'
import { wrapPlace } from './wrap.ts'

/** What an edit inserts. A string is Markdown, and a root stands for its children. */
export type Content = string | Node | Element | Iterable<Content>

/** The types that a node's children may have. */
type ChildOf<N extends Node> = N extends { children: Array<infer Child extends Node> } ? Child : never

/** A handle on one node of a document. It stays right however the tree is changed. */
export class Element<out N extends Node = Node> {
  /** The node itself: plain mdast, whose fields may be set. */
  readonly node: N
  #elements: Elements

  /** @internal Elements come from a document's `select`, `selectAll` and `walk`. */
  constructor(node: N, elements: Elements) {
    this.node = node
    this.#elements = elements
  }

  /** The element that holds it. Undefined for the root, and for a node that was removed. */
  get parent(): Element<Parent> | undefined {
    const { parent } = this.#place
    return parent && isParent(parent.node) ? this.#elements.of(parent.node) : undefined
  }

  /** The elements of its children. */
  get children(): Array<Element<ChildOf<N>>> {
    const parent = this.#place
    return childrenOf(this.node).map((node, index) => this.#elements.at<ChildOf<N>>({ node, parent, index }))
  }

  /** The element of its first child. */
  get firstChild(): Element<ChildOf<N>> | undefined {
    return this.#child(0)
  }

  /** The element of its last child. */
  get lastChild(): Element<ChildOf<N>> | undefined {
    return this.#child(childrenOf(this.node).length - 1)
  }

  /** The sibling after it. */
  get next(): Element | undefined {
    return this.#sibling(1)
  }

  /** The sibling before it. */
  get previous(): Element | undefined {
    return this.#sibling(-1)
  }

  /** The words with no markup. What is assigned is plain text, never Markdown. */
  get text(): string {
    return textOf(this.node)
  }

  set text(text: string) {
    const node: Node = this.node
    if (typeof text !== 'string') this.#editor.refuse(`The text must be a string, not ${typeof text}.`, node)
    if ('value' in node) node.value = text
    else if ('alt' in node) node.alt = text
    else this.replaceChildren(text === '' ? [] : build.text(text))
  }

  /** The name of the file that the node was read from: in a book, its chapter. */
  get file(): string | undefined {
    let place: Cursor | undefined = this.#place
    while (place && !place.node.position) place = place.parent
    return (place && fileOf(place.node)) ?? this.#editor.host.settings.file
  }

  /** Whether a selector matches it. */
  matches(selector: string): boolean {
    return this.#elements.test(selector)(this.#place, queryFrom(this.node))
  }

  /** This element or the nearest one above it that matches. */
  closest<Selector extends string>(selector: Selector): Element<Selected<Selector>> | undefined {
    const test = this.#elements.test(selector)
    const query = queryFrom(this.node)
    let cursor: Cursor | undefined = this.#place
    while (cursor && !test(cursor, query)) cursor = cursor.parent
    return cursor && this.#elements.at<Selected<Selector>>(cursor)
  }

  /** The first match below this element. */
  select<Selector extends string>(selector: Selector): Element<Selected<Selector>> | undefined {
    return this.#elements.select(this.node, selector, { most: 1 })[0]
  }

  /** Every match below this element, in document order. */
  selectAll<Selector extends string>(selector: Selector): Array<Element<Selected<Selector>>> {
    return this.#elements.select(this.node, selector)
  }

  /** Inserts before it. */
  before(...content: Content[]): this {
    return this.#beside(0, 0, content)
  }

  /** Inserts after it. */
  after(...content: Content[]): this {
    return this.#beside(1, 0, content)
  }

  /** Puts content in its place. */
  replaceWith(...content: Content[]): this {
    return this.#beside(0, 1, content)
  }

  /** Inserts at the start, but below front matter. */
  prepend(...content: Content[]): this {
    return this.#inside(frontMatterOf(this.node) ? 1 : 0, 0, content)
  }

  /** Inserts after its last child. */
  append(...content: Content[]): this {
    return this.#inside(childrenOf(this.node).length, 0, content)
  }

  /** Replaces what it holds. */
  replaceChildren(...content: Content[]): this {
    return this.#inside(0, childrenOf(this.node).length, content)
  }

  /** Replaces each match in its prose, never in code or a URL, and returns how many that were. */
  replaceText(search: string | RegExp, replacement: Replacement): number {
    return this.#elements.replaceText([this.node], search, replacement)
  }

  /** Removes what it holds. */
  empty(): this {
    const node: Node = this.node
    if ('value' in node) node.value = ''
    else this.replaceChildren()
    return this
  }

  /** Takes the node out of the tree. It can be inserted again. */
  remove(): this {
    if (this.node.type === 'root') this.#editor.refuse('The root cannot be removed.', this.node)
    this.#editor.detach(this.node)
    return this
  }

  /** Puts the node inside a new one: `build.strong()`, or Markdown such as `>`, `-` or `[](url)`. */
  wrap(wrapper: string | Node): this {
    wrapPlace(this.#editor, this.#placeInParent(), wrapper)
    return this
  }

  /** Replaces the node with its children, and a list with the content of its items. */
  unwrap(): this {
    if (!slotOf(this.#place)) this.#editor.refuse(`${ANode(this.node)} has no children to keep.`, this.node)
    const { children }: Element = this
    const isList = schemaOf(this.node.type)?.holds === 'item'
    return this.replaceWith(isList ? children.map((item) => item.children) : children)
  }

  /** Reads or sets one of the node's `attributes`. `null` removes it. */
  attr(name: string): string | undefined
  attr(name: string, value: string | number | null): this
  attr(name: string, value?: string | number | null): this | string | undefined {
    if (value === undefined) return attributeOf(this.node, name)
    if (!isAttributeName(name)) this.#editor.refuse(`${JSON.stringify(name)} is no name for an attribute.`, this.node)
    setAttribute(this.#attributed, name, value === null ? null : String(value))
    return this
  }

  /** Adds names to its attribute `class`. */
  addClass(...names: string[]): this {
    changeClasses(this.#attributed, 'add', names)
    return this
  }

  /** Takes names from its attribute `class`. */
  removeClass(...names: string[]): this {
    changeClasses(this.node, 'delete', names)
    return this
  }

  /** Writes it as Markdown. */
  toMarkdown(options?: Options): string {
    return this.#editor.host.write('markdown', this.#place, options)
  }

  /** Writes it as HTML. The document's definitions resolve its references. */
  toHtml(options?: Options): string {
    return this.#editor.host.write('html', this.#place, options)
  }

  /** Writes it as POD. */
  toPod(options?: Options): string {
    return this.#editor.host.write('pod', this.#place, options)
  }

  /** Writes it as ProleText. */
  toProleText(options?: Options): string {
    return this.#editor.host.write('proletext', this.#place, options)
  }

  /** The node, for `JSON.stringify`. */
  toJSON(): N {
    return this.node
  }

  get #editor(): Editor {
    return this.#elements.editor
  }

  get #attributed(): Node {
    return this.node.type === 'root' ? this.#editor.refuse('The root takes no attributes.', this.node) : this.node
  }

  get #place(): Place {
    return this.#editor.places.locate(this.node)
  }

  #placeInParent(): InnerPlace {
    const { node, parent, index } = this.#place
    if (parent) return { node, parent, index }
    const reason = this.node.type === 'root' ? 'The root has no siblings' : `This ${this.node.type} was removed`
    return this.#editor.refuse(`${reason}, so nothing can stand beside it or in its place.`, this.node)
  }

  #child(index: number): Element<ChildOf<N>> | undefined {
    const node = childrenOf(this.node)[index]
    return node && this.#elements.at<ChildOf<N>>({ node, parent: this.#place, index })
  }

  #sibling(step: number): Element | undefined {
    const { parent, index } = this.#place
    const node = parent && childrenOf(parent.node)[index + step]
    return node && this.#elements.at({ node, parent, index: index + step })
  }

  #beside(offset: number, count: number, content: Content): this {
    const parts = this.#parts(content)
    const { parent, index } = this.#placeInParent()
    this.#editor.splice(parent, index + offset, count, parts)
    return this
  }

  #inside(start: number, count: number, content: Content): this {
    const parts = this.#parts(content)
    this.#editor.splice(this.#place, start, count, parts)
    return this
  }

  #parts(content: Content): Array<string | Incoming> {
    if (typeof content === 'string') return [content]
    if (typeof content !== 'object' || content === null) {
      return this.#editor.refuse(`Expected Markdown, a node or an element, but got ${content}.`, this.node)
    }
    if (Symbol.iterator in content) return [...content].flatMap((part) => this.#parts(part))
    if (!(content instanceof Element)) {
      if (content.type !== 'root') return [{ node: content }]
      const source = this.#editor.host.sourceOf(content)
      if (source) walk(content, (node) => noteProvenance(node, source))
      return this.#parts(content.children)
    }
    if (content.node.type === 'root') return this.#parts(content.children)
    const isOurs = content.#elements === this.#elements
    return [{ node: content.node, take: isOurs ? undefined : () => content.#moveTo(this.#elements) }]
  }

  #moveTo(elements: Elements): void {
    const old = this.#elements
    old.editor.detach(this.node)
    dropPositions(this.node, old.editor.host.sourceOf(old.editor.host.root()))
    walk(this.node, (node) => {
      const element = old.byNode.get(node)
      if (!element) return
      element.#elements = elements
      elements.byNode.set(node, element)
      old.byNode.delete(node)
    })
  }
}
