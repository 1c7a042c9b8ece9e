import { normalizeLabel } from '@treemark/text'
import {
  type AbbreviationDefinition,
  definitionsIn,
  definitionsUsedBy,
  isDefinition,
  keyWordOf,
  lookUp,
  type Node,
  referenceKeys,
  schemaOf,
  walk,
  wordsOf,
} from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import { Allowance } from './allowance.ts'

/** The document's definitions, kept at hand so that reading or writing a part does not cost a pass over the tree. */
export class Definitions {
  readonly allowance = new Allowance()
  readonly #root: () => Node
  readonly #byKey = new Map<string, RootContent>()
  /** By their key word. */
  readonly #abbreviations = new Map<string, Set<AbbreviationDefinition>>()

  constructor(root: () => Node) {
    this.#root = root
  }

  /** A root with the definitions that Markdown text may refer to, if there are any. */
  forText(text: string): Root | undefined {
    this.allowance.spend(() => this.#scan())
    const used = new Set<RootContent | undefined>()
    for (const [, label] of text.matchAll(/\[((?:[^[\]\\]|\\.){1,1000})\]/gs)) {
      used.add(this.#byKey.get(`link ${normalizeLabel(label)}`))
      if (label.startsWith('^')) used.add(this.#byKey.get(`note ${normalizeLabel(label.slice(1))}`))
    }
    for (const word of this.#abbreviations.size > 0 ? wordsOf(text) : []) {
      for (const node of this.#abbreviations.get(word) ?? []) used.add(node)
    }
    const children = [...used].filter((node) => node !== undefined)
    return children.length > 0 ? { type: 'root', children } : undefined
  }

  /** The definitions that the nodes use and do not hold themselves. */
  forNodes(nodes: readonly Node[]): RootContent[] {
    const own = definitionsIn(nodes)
    let isFresh = false
    const refresh = (): number => {
      isFresh = true
      return this.#scan()
    }
    return definitionsUsedBy(nodes, (keys) => {
      if (lookUp(own, keys)) return undefined
      if (!isFresh) this.allowance.spend(refresh)
      if (!isFresh && !lookUp(this.#byKey, keys)) refresh()
      return lookUp(this.#byKey, keys)
    })
  }

  /** Takes note of a subtree that comes or goes, and returns how many nodes that took. */
  update(tree: Node, change: 'add' | 'delete'): number {
    let count = 0
    walk(tree, (node) => {
      count++
      if (node.type === 'abbreviationDefinition') this.#abbreviationsLike(node)[change](node)
      if (isDefinition(node)) {
        for (const key of referenceKeys(node)) {
          if (change === 'add' && !this.#byKey.has(key)) this.#byKey.set(key, node)
          if (change === 'delete' && this.#byKey.get(key) === node) this.#byKey.delete(key)
        }
      }
      return schemaOf(node.type)?.holds === 'phrasing' ? 'skip' : undefined
    })
    return count
  }

  #abbreviationsLike({ label }: AbbreviationDefinition): Set<AbbreviationDefinition> {
    const word = keyWordOf(label)
    const nodes = this.#abbreviations.get(word) ?? new Set()
    this.#abbreviations.set(word, nodes)
    return nodes
  }

  #scan(): number {
    this.#byKey.clear()
    this.#abbreviations.clear()
    return this.update(this.#root(), 'add')
  }
}
