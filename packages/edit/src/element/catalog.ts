import { type Node, walk } from '@treemark/tree'
import { search } from '../select/search.ts'
import type { Cursor } from '../select/types.ts'
import { Allowance } from './allowance.ts'
import type { Host } from './editor.ts'
import type { Places } from './places.ts'

/** The keys under which a node is listed. They may depend on what is below it. */
export type KeysOf = (node: Node) => readonly string[] | undefined

/** How many passes in a row must find nothing new before the catalog is believed. */
const PROBATION = 8
/** A pass over so few nodes is always made. */
const SMALL_TREE = 2000

/**
 * Nodes by key, so that looking up each of many costs no pass over the tree. Edits keep it current, but a change by
 * hand shows only in a pass. So each request starts with one until several in a row have found nothing new. From then
 * on passes are rationed, and one that does find something starts the count again.
 */
export class Catalog {
  /** Goes up whenever the list changes. */
  version = 0
  readonly allowance = new Allowance()
  readonly #keysOf: KeysOf
  readonly #host: Host
  readonly #places: Places
  #keys = new Map<Node, readonly string[]>()
  readonly #groups = new Map<string, Set<Node>>()
  readonly #unsorted = new Set<string>()
  /** What edits have done since the last request: the latest change to each node, in order. */
  readonly #changes = new Map<Node, Change>()
  #treeSize = 0
  #cleanPasses = 0
  #cleanMisses = 0

  constructor(keysOf: KeysOf, host: Host, places: Places) {
    this.#keysOf = keysOf
    this.#host = host
    this.#places = places
  }

  /** The number of keys. */
  get size(): number {
    return this.#groups.size
  }

  get keys(): string[] {
    return [...this.#groups.keys()]
  }

  note(node: Node, change: Change): void {
    if (change === 'inside' && this.#changes.has(node)) return
    this.#changes.delete(node)
    this.#changes.set(node, change)
  }

  /** Starts a request, and says whether it took a pass. */
  refresh(): boolean {
    if (this.#treeSize < SMALL_TREE || this.#cleanPasses < PROBATION) {
      this.scan()
      return true
    }
    this.#catchUp()
    return this.allowance.spend(() => {
      this.scan()
      return this.#treeSize
    })
  }

  /** A request that may find nothing. That is suspicious too, until it has proved true several times. */
  find<Found>(look: () => Found | undefined): Found | undefined {
    const isFresh = this.refresh()
    const found = look()
    if (found !== undefined || isFresh || this.#cleanMisses >= PROBATION) return found
    this.#cleanMisses++
    this.scan()
    return look()
  }

  /** A request for whether any node that passes the test has a key. */
  finds(key: string, test?: (node: Node) => boolean): boolean {
    return this.find(() => this.has(key, test) || undefined) ?? false
  }

  /** The nodes that have a key, in document order. */
  *get(key: string): Generator<Node, undefined> {
    this.#catchUp()
    for (const node of this.#sorted(key)) if (this.#stillHas(node, key)) yield node
  }

  has(key: string, test: (node: Node) => boolean = () => true): boolean {
    this.#catchUp()
    for (const node of this.#groups.get(key) ?? []) if (test(node) && this.#stillHas(node, key)) return true
    return false
  }

  /** Makes a pass, and gives every node that has a key, in document order. */
  scan(): Node[] {
    this.#catchUp()
    const found = new Map<Node, readonly string[]>()
    const known = this.#keys.entries()
    let isAsKnown = true
    let isInOrder = true
    this.#treeSize = 0
    search({ node: this.#host.root(), parent: undefined, index: 0 }, this.#host.settings, (cursor) => {
      this.#treeSize++
      const keys = this.#keysOf(cursor.node)
      if (!keys) return
      this.#places.remember(cursor)
      found.set(cursor.node, keys)
      isAsKnown &&= areSame(keys, this.#keys.get(cursor.node))
      isInOrder &&= known.next().value?.[0] === cursor.node
    })
    if (isAsKnown && found.size === this.#keys.size) this.#cleanPasses++
    else this.#cleanPasses = this.#cleanMisses = 0
    if (this.#cleanPasses === 0 || !isInOrder) {
      this.#keys = new Map()
      this.#groups.clear()
      this.version++
      for (const [node, keys] of found) this.#list(node, keys)
    }
    this.#unsorted.clear()
    return [...found.keys()]
  }

  #stillHas(node: Node, key: string): boolean {
    return (this.#keysOf(node)?.includes(key) ?? false) && this.#places.seemsInTree(node)
  }

  #catchUp(): void {
    if (this.#changes.size === 0) return
    for (const [tree, change] of this.#changes) {
      if (change === 'inside') this.#rekey(tree)
      else walk(tree, (node) => this.#list(node, change === 'add' ? this.#keysOf(node) : undefined))
    }
    this.#changes.clear()
  }

  #rekey(node: Node): void {
    const keys = this.#keysOf(node)
    if (!keys || !areSame(keys, this.#keys.get(node))) this.#list(node, keys)
  }

  #list(node: Node, keys: readonly string[] | undefined): void {
    const old = this.#keys.get(node)
    if (!old && !keys) return
    this.version++
    this.#keys.delete(node)
    for (const key of old ?? []) {
      const group = this.#groups.get(key)
      if (group?.delete(node) && group.size === 0) this.#groups.delete(key)
    }
    if (keys) this.#keys.set(node, keys)
    for (const key of keys ?? []) {
      const group = this.#groups.get(key)
      if (group) this.#unsorted.add(key)
      this.#groups.set(key, (group ?? new Set<Node>()).add(node))
    }
  }

  #sorted(key: string): Iterable<Node> {
    const group = this.#groups.get(key)
    if (!group || !this.#unsorted.delete(key)) return group ?? []
    const paths = [...group].map((node) => ({ node, path: pathTo(this.#places.locate(node)) }))
    const sorted = new Set(paths.sort((one, other) => compare(one.path, other.path)).map(({ node }) => node))
    this.#groups.set(key, sorted)
    return sorted
  }
}

/** A subtree has come or gone, or something below a node has. */
type Change = 'add' | 'delete' | 'inside'

const areSame = (keys: readonly string[], old: readonly string[] | undefined): boolean =>
  keys.length === old?.length && keys.every((key, index) => key === old[index])

const pathTo = ({ parent, index }: Cursor): number[] => (parent ? [...pathTo(parent), index] : [])

function compare(one: readonly number[], other: readonly number[]): number {
  const level = one.findIndex((index, at) => index !== other[at])
  return level < 0 ? one.length - other.length : one[level] - (other[level] ?? -1)
}

/** The catalogs of one document. Each is made when it is first asked for. */
export class Catalogs {
  /** Goes up whenever the tree has been edited, or may have been changed by hand. */
  version = 0
  readonly #host: Host
  readonly #places: Places
  readonly #byKeys = new Map<KeysOf, Catalog>()

  constructor(host: Host, places: Places) {
    this.#host = host
    this.#places = places
  }

  by(keysOf: KeysOf): Catalog {
    const catalog = this.#byKeys.get(keysOf) ?? new Catalog(keysOf, this.#host, this.#places)
    this.#byKeys.set(keysOf, catalog)
    return catalog
  }

  /** Takes note that children of `parent` have gone, and others have come. */
  update(parent: Cursor, removed: readonly Node[], added: readonly Node[]): void {
    this.version++
    for (const catalog of this.#byKeys.values()) {
      for (const node of removed) catalog.note(node, 'delete')
      for (const node of added) catalog.note(node, 'add')
      for (let above: Cursor | undefined = parent; above; above = above.parent) catalog.note(above.node, 'inside')
    }
  }

  distrust(): void {
    this.version++
    for (const { allowance } of this.#byKeys.values()) allowance.renew()
  }
}
