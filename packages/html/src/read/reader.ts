import { limitError, type Node, watchHeap } from '@treemark/tree'
import type { Element, Nodes as HastNode, Parents as HastParent, Root, Text } from 'hast'
import { defaultHandlers, type Handle, type State, toMdast } from 'hast-util-to-mdast'
import type { Heading } from 'mdast'
import { elementsOf, property } from '../hast.ts'
import type { Settings } from '../options.ts'
import { BLOCK_READERS } from './blocks.ts'
import { CODE_READERS } from './code.ts'
import { IMAGE_READERS, twinImages } from './images.ts'
import { INLINE_READERS } from './inlines.ts'
import { LINK_READERS } from './links.ts'
import { LIST_READERS } from './lists.ts'
import { MATH_READERS } from './math.ts'
import { PageNotes } from './notes.ts'
import { SOURCES } from './sources/index.ts'
import { TABLE_READERS, tagOf } from './tables.ts'
import { readText, rejoinedTexts } from './text.ts'

/** Reads one element. It may give blocks and phrasing mixed: its parent fits them to their place. */
export type ElementReader = (element: Element, reader: Reader) => Node[]
export type ElementReaders = Record<string, ElementReader>

// A key lists tags, separated by spaces.
const READERS = new Map<string, ElementReader>(
  [
    BLOCK_READERS,
    CODE_READERS,
    IMAGE_READERS,
    MATH_READERS,
    INLINE_READERS,
    LINK_READERS,
    LIST_READERS,
    TABLE_READERS,
  ].flatMap((readers) =>
    Object.entries(readers).flatMap(([tags, read]) => tags.split(' ').map((tag) => [tag, read] as const)),
  ),
)

/**
 * Turns hast into mdast. hast-util-to-mdast reads the elements that have no reader here, such as form controls and
 * quotations, and knows which ones hold no content. The walk is ours, since the library's takes time that is
 * quadratic in the number of siblings.
 */
export class Reader {
  readonly settings: Settings
  /** Every element of the page. */
  readonly elements: Element[]
  /** The elements around the one that is being read, outermost first. */
  readonly ancestors: Element[] = []
  readonly notes: PageNotes
  /** The images that the page has twice. */
  readonly twins: ReadonlySet<Element>
  readonly rejoined: ReadonlyMap<Text, string>
  readonly headings = new Map<Element, Heading>()
  /** The first title of each abbreviation. */
  readonly abbreviations = new Map<string, string>()
  private readonly base: string | undefined
  private readonly state: State
  private made = 0

  constructor(page: Root, settings: Settings) {
    this.settings = settings
    const found = elementsOf(page)
    for (const source of SOURCES) source.repair?.(found)
    this.elements = elementsOf(page)
    this.twins = twinImages(this.elements)
    this.rejoined = rejoinedTexts(page)
    this.notes = new PageNotes(this.elements)
    const base = this.elements.find((element) => element.tagName === 'base' && 'href' in element.properties)
    const href = base && property(base, 'href')
    this.base = href && URL.canParse(href, settings.baseUrl) ? new URL(href, settings.baseUrl).href : settings.baseUrl
    this.state = Object.assign(libraryState(), {
      all: (parent: HastParent) => this.children(parent),
      resolve: (url: string | null | undefined) => this.resolve(url ?? ''),
    })
  }

  children(parent: HastParent): Node[] {
    const nodes: Node[] = []
    if (parent.type === 'element') this.ancestors.push(parent)
    for (const child of parent.children) for (const node of this.read(child)) nodes.push(node)
    if (parent.type === 'element') this.ancestors.pop()
    return nodes
  }

  read(node: HastNode): Node[] {
    if (node.type === 'text') return readText(node, this)
    if (node.type === 'comment') {
      // Frameworks leave markers such as `<!--$-->`, and a parser makes a comment of `<?xml … ?>`.
      const isProse = /[\p{L}\p{N}]/u.test(node.value) && !/^(\?|\[if|\[endif|(Start|End)Fragment$)/.test(node.value)
      return isProse && this.ancestors.length > 0
        ? [this.from(node, { type: 'html', value: `<!--${node.value}-->` })]
        : []
    }
    if (node.type !== 'element' || this.notes.isApparatus(node)) return []
    for (const source of SOURCES) {
      const nodes = source.read?.(node, this)
      if (nodes) return nodes
    }
    const tag = tagOf(node)
    const read = READERS.get(tag)
    if (read) return read(node, this)
    if (!Object.hasOwn(defaultHandlers, tag)) return this.children(node)
    return [(defaultHandlers as Record<string, Handle>)[tag](this.state, node, undefined) ?? []].flat()
  }

  /** Counts a new node, and gives it the place of the HTML that it comes from. */
  from<N extends Node>({ position }: Pick<HastNode, 'position'>, node: N): N {
    const { limits, file } = this.settings
    if (++this.made > limits.nodes) throw limitError('nodes', limits, { ...position?.start, file })
    watchHeap(this.settings, position?.start)
    if (position) node.position = { start: { ...position.start }, end: { ...position.end } }
    return node
  }

  /** A link within the page stays one, and a URL that cannot be parsed stays as it is. */
  resolve(written: string): string {
    const url = written.trim().replace(/[\t\r\n]/g, '')
    if (!this.base || url.startsWith('#') || URL.canParse(url) || !URL.canParse(url, this.base)) return url
    return new URL(url, this.base).href
  }
}

/** The library hands out its state only to handlers. */
function libraryState(): State {
  let found: State | undefined
  const root = (state: State): undefined => {
    found = state
  }
  toMdast({ type: 'root', children: [] }, { nodeHandlers: { root } })
  return found as State
}
