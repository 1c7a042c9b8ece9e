import {
  build,
  type CommonSettings,
  childrenOf,
  copyOf,
  dropPositions,
  type Node,
  type NodeExtension,
  type Source,
  sourceOf,
  survey,
  walk,
} from '@treemark/tree'
import type { Root } from 'mdast'
import type { Options } from '../public-types.ts'
import type { Cursor } from '../select/types.ts'
import { Catalogs } from './catalog.ts'
import { Definitions } from './definitions.ts'
import { readFragment } from './fragments.ts'
import { type Place, Places } from './places.ts'
import { ANode, aNode, checkPlan, editError, fits, slotOf } from './rules.ts'

/** What a document gives its elements. */
export interface Host {
  readonly settings: CommonSettings & { readonly abbreviationCaseSensitive: boolean; readonly format: string }
  root(): Root
  /** Those of the settings, and those of the dialect that a converted tree names. */
  extensions(): readonly NodeExtension[]
  /** The Markdown that the positions in the tree of this or another document count in. */
  sourceOf(root: Root): Source | undefined
  read(markdown: string, options: Options): Root
  write(format: 'markdown' | 'html' | 'pod' | 'proletext', part: Cursor, options: Options | undefined): string
}

/** A node to insert. `take` removes it from the other document that it stands in. */
export interface Incoming {
  readonly node: Node
  readonly take?: (() => void) | undefined
}

/** Inline nodes among blocks get a paragraph. */
function inParagraphs(nodes: readonly Node[]): Node[] {
  const blocks: Node[] = []
  let open: Node[] | undefined
  for (const node of nodes) {
    if (fits(node, 'block') ? open && node.type === 'html' : fits(node, 'phrasing')) {
      if (!open) {
        const paragraph = build.paragraph()
        blocks.push(paragraph)
        open = paragraph.children
      }
      open.push(node)
    } else {
      open = undefined
      blocks.push(node)
    }
  }
  return blocks
}

/** Makes the changes to one tree. Each is checked in full first, so a refusal leaves the tree as it was. */
export class Editor {
  readonly host: Host
  readonly places: Places
  readonly definitions: Definitions
  readonly catalogs: Catalogs
  #lastRead: { source: Source; options: Options | undefined } | undefined

  constructor(host: Host) {
    this.host = host
    this.places = new Places(() => host.root(), host.settings)
    this.definitions = new Definitions(() => host.root())
    this.catalogs = new Catalogs(host, this.places)
  }

  /** Says that the tree may have been changed by hand, at a moment when a pass over it is cheap by comparison. */
  distrust(): void {
    this.places.allowance.renew()
    this.definitions.allowance.renew()
    this.catalogs.distrust()
  }

  /** Throws if a node of the caller's is malformed. */
  check(node: Node): void {
    const { limits, file } = this.host.settings
    survey(node, { limits, file, within: undefined })
  }

  refuse(reason: string, at: Node): never {
    throw editError(reason, at, this.host.settings)
  }

  /** Reads Markdown as children of `parent`. */
  read(text: string, parent: Cursor, isFirst = false): Node[] {
    const within = this.definitions.forText(text)
    const { host } = this
    const nodes = readFragment(parent, isFirst, text, (markdown, options) => {
      const tree = host.read(markdown, { ...options, within })
      const readAgain = (): Root => host.read(markdown, { ...options, within, onMessage: undefined })
      // A script often puts one text in many places, and the writer then need read it only once.
      const last = this.#lastRead
      const isSame = last?.source.text === markdown && last.options === options && within === undefined
      const source = isSame ? last.source : sourceOf(markdown, host.settings.mode, readAgain)
      this.#lastRead = within === undefined ? { source, options } : undefined
      dropPositions(tree, source)
      return tree
    })
    const shown = JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text)
    const why = /\n\s*\n/.test(text) ? ', where a blank line cannot stand' : ''
    return nodes ?? this.refuse(`The text ${shown} does not fit in ${aNode(parent.node)}${why}.`, parent.node)
  }

  /** Replaces `count` children of `parent`, from `start` on. Nodes that stand elsewhere in the tree are moved. */
  splice(parent: Place, start: number, count: number, parts: ReadonlyArray<string | Incoming>): void {
    const slot = slotOf(parent) ?? this.refuse(`${ANode(parent.node)} has no children.`, parent.node)
    const siblings = childrenOf(parent.node)
    const given = new Set<Node>()
    const listed = parts.flatMap((part, index) => {
      if (typeof part === 'string') return this.read(part, parent, start + index === 0)
      if (given.has(part.node)) return []
      this.check(part.node)
      given.add(part.node)
      return part.node
    })
    for (let above: Cursor | undefined = parent; above; above = above.parent) {
      if (given.has(above.node)) this.refuse(`${ANode(above.node)} cannot be put inside itself.`, above.node)
    }
    const nodes = slot === 'block' ? inParagraphs(listed) : listed
    const replaced = siblings.slice(start, start + count)
    checkPlan({ parent, start, nodes, leaving: new Set([...given, ...replaced]) }, this.host.settings)

    // Last first, since removing from the back of a list moves the fewest siblings.
    for (const part of parts.toReversed()) if (typeof part !== 'string') part.take?.()
    let [from, to] = [start, start + count]
    for (const node of [...given].reverse()) {
      const { parent: old, index } = this.places.locate(node)
      if (old === parent && index < from) from--
      if (old === parent && index < to) to--
      if (old) this.#replace(old, index, 1, [])
    }
    this.#replace(parent, from, to - from, nodes)
    for (const [offset, node] of nodes.entries()) {
      this.#unshare(node)
      this.places.adopt(node, parent, from + offset)
      this.definitions.update(node, 'add')
    }
  }

  /** Makes a change by hand, to a node or below it, and takes note of it so that no pass is needed to find it. */
  alter(node: Node, change: () => void): void {
    const place = this.places.locate(node)
    const old = [...childrenOf(node)]
    this.definitions.update(node, 'delete')
    change()
    this.definitions.update(node, 'add')
    if (place.parent) this.places.adopt(node, place.parent, place.index)
    this.catalogs.update(place, old, childrenOf(node))
  }

  /** Takes a node from its parent, if it has one. */
  detach(node: Node): void {
    const { parent, index } = this.places.locate(node)
    if (parent) this.#replace(parent, index, 1, [])
  }

  /** Takes siblings, given in order, from their parent. Those that follow are moved up once, and not once for each. */
  detachAll(nodes: readonly Node[]): void {
    const first = nodes.length > 0 ? this.places.locate(nodes[0]) : undefined
    if (!first?.parent) return
    const { parent, index: start } = first
    const end = this.places.locate(nodes[nodes.length - 1]).index + 1
    const leaving = new Set(nodes)
    const staying = childrenOf(parent.node)
      .slice(start, end)
      .filter((node) => !leaving.has(node))
    this.#replace(parent, start, end - start, staying)
    for (const node of staying) this.definitions.update(node, 'add')
  }

  #replace(parent: Place, start: number, count: number, nodes: readonly Node[]): void {
    const removed = this.places.splice(parent, start, count, nodes)
    for (const node of removed) this.definitions.update(node, 'delete')
    this.catalogs.update(parent, removed, nodes)
  }

  /** A new node may be built around nodes that stay where they are, such as a heading's words. It gets copies. */
  #unshare(tree: Node): void {
    walk(tree, (node) => {
      const isShared = (child: Node): boolean => this.places.standsOutside(child, node)
      if (!childrenOf(node).some(isShared)) return
      Object.assign(node, { children: childrenOf(node).map((child) => (isShared(child) ? copyOf(child) : child)) })
    })
  }
}
