import { didYouMean } from '@treemark/text'
import {
  type Abbreviation,
  type AbbreviationDefinition,
  build,
  childrenOf,
  foldAbbreviation,
  keyWordOf,
  type Node,
  textOf,
  wordsOf,
} from '@treemark/tree'
import type { Catalog, KeysOf } from '../element/catalog.ts'
import type { Element } from '../element/element.ts'
import type { Elements } from '../element/elements.ts'
import { editError } from '../element/rules.ts'
import { glossaryOf, markChildren, proseIn } from './abbreviation-uses.ts'
import { listWithMethods, placeDefinition } from './references.ts'

/** An abbreviation, with its definition and its uses. */
export interface DocumentAbbreviation {
  /** The element of its definition. */
  readonly element: Element<AbbreviationDefinition>
  /** Its definition. */
  readonly node: AbbreviationDefinition
  /** The word. */
  readonly label: string
  /** What the word stands for. */
  readonly title: string
  /** Its uses in the text. */
  readonly references: ReadonlyArray<Element<Abbreviation>>
}

/** The abbreviations as they are now, with the means to change them. */
export interface Abbreviations extends ReadonlyArray<DocumentAbbreviation> {
  /** The abbreviation of this word. */
  get(label: string): DocumentAbbreviation | undefined
  /** Defines a word, or gives it a new title, and marks each use of it. */
  add(label: string, title: string): DocumentAbbreviation
  /** Changes the word, in the definition and in each use. */
  rename(label: string, newLabel: string): void
  /** Removes the definition. Its uses stay as plain text. */
  remove(label: string): void
}

/** Definitions are listed by their key word, and what holds prose by each of its words. */
const wordKeys: KeysOf = (node) => {
  if (node.type === 'abbreviationDefinition') return [definitionKey(keyWordOf(node.label))]
  const prose = proseIn(node)
  return prose === undefined ? undefined : wordsOf(prose)
}

const definitionKey = (word: string): string => `*${word}`

const isDefinition = (node: Node): node is AbbreviationDefinition => node.type === 'abbreviationDefinition'

class Dictionary {
  readonly catalog: Catalog
  readonly #elements: Elements
  readonly #caseSensitive: boolean

  constructor(elements: Elements) {
    this.#elements = elements
    this.#caseSensitive = elements.editor.host.settings.abbreviationCaseSensitive
    this.catalog = elements.editor.catalogs.by(wordKeys)
  }

  list(): DocumentAbbreviation[] {
    const nodes = this.catalog.scan()
    const uses = this.#usesIn(nodes)
    return nodes.filter(isDefinition).map((node) => this.#entry(node, uses))
  }

  get(label: string): DocumentAbbreviation | undefined {
    const node = this.catalog.find(() => this.#definitions(label).at(0))
    return node && this.#entry(node, this.#usesIn(this.#mayUse(label)))
  }

  add(label: string, title: string): DocumentAbbreviation {
    this.#checkLabel(label)
    if (typeof title !== 'string' || /[\r\n]/.test(title)) this.#refuse('The title of an abbreviation is one line.')
    this.catalog.refresh()
    const old = this.#definitions(label)
    for (const node of old) this.#elements.editor.alter(node, () => Object.assign(node, { title: title.trim() }))
    const node = old[0] ?? placeDefinition(this.#elements, build.abbreviationDefinition(label, title.trim())).node
    this.#markAgain(label)
    return this.#entry(node, this.#usesIn(this.#mayUse(label)))
  }

  rename(label: string, newLabel: string): void {
    const { references } = this.#existing(label)
    this.#checkLabel(newLabel)
    const isTaken = this.#fold(label) !== this.#fold(newLabel) && this.#definitions(newLabel).length > 0
    if (isTaken) this.#refuse(`There is an abbreviation "${newLabel}" already.`)
    const { editor } = this.#elements
    for (const node of this.#definitions(label)) editor.alter(node, () => Object.assign(node, { label: newLabel }))
    for (const use of references) {
      editor.alter(use.node, () => Object.assign(use.select('text:only-child') ?? use, { text: newLabel }))
    }
    this.#markAgain(newLabel)
  }

  remove(label: string): void {
    this.#existing(label)
    for (const node of this.#definitions(label)) this.#elements.of(node).remove()
    this.#markAgain(label)
  }

  #definitionsByWord(word: string): AbbreviationDefinition[] {
    return [...this.catalog.get(definitionKey(word))].filter(isDefinition)
  }

  #definitions(label: string): AbbreviationDefinition[] {
    return this.#definitionsByWord(keyWordOf(label)).filter((node) => this.#fold(node.label) === this.#fold(label))
  }

  /** The nodes whose prose may hold a label. */
  #mayUse(label: string): Node[] {
    return [...this.catalog.get(keyWordOf(label))]
  }

  #usesIn(parents: readonly Node[]): Map<string, Array<Element<Abbreviation>>> {
    const uses = new Map<string, Array<Element<Abbreviation>>>()
    for (const parent of parents) {
      for (const [index, node] of childrenOf(parent).entries()) {
        if (node.type !== 'abbreviation') continue
        const word = this.#fold(textOf(node))
        const element = this.#elements.at({ node, parent: this.#elements.editor.places.locate(parent), index })
        if (!uses.has(word)) uses.set(word, [])
        uses.get(word)?.push(element as Element<Abbreviation>)
      }
    }
    return uses
  }

  #entry(node: AbbreviationDefinition, uses: ReadonlyMap<string, Array<Element<Abbreviation>>>): DocumentAbbreviation {
    const { label, title } = node
    return { element: this.#elements.of(node), node, label, title, references: uses.get(this.#fold(label)) ?? [] }
  }

  #markAgain(label: string): void {
    for (const parent of this.#mayUse(label)) {
      const definitions = wordsOf(proseIn(parent) ?? '').flatMap((word) => this.#definitionsByWord(word))
      this.#elements.editor.alter(parent, () => markChildren(parent, glossaryOf(definitions, this.#caseSensitive)))
    }
  }

  #fold(word: string): string {
    return foldAbbreviation(word, !this.#caseSensitive)
  }

  #existing(label: string): DocumentAbbreviation {
    const entry = this.get(label)
    if (entry) return entry
    const labels = this.list().map((each) => each.label)
    return this.#refuse(
      `There is no abbreviation "${label}".${labels.length > 0 ? ` ${didYouMean(label, labels)}` : ''}`,
    )
  }

  #checkLabel(label: string): void {
    if (typeof label === 'string' && label === label.trim() && /^[^[\]\r\n]{1,200}$/.test(label)) return
    this.#refuse(`"${label}" is no abbreviation, which is one short line with no bracket and no space at its ends.`)
  }

  #refuse(reason: string): never {
    throw editError(reason, undefined, this.#elements.editor.host.settings)
  }
}

export function abbreviationsOf(elements: Elements): Abbreviations {
  const dictionary = new Dictionary(elements)
  return listWithMethods(dictionary.catalog, () => dictionary.list(), {
    get: dictionary.get.bind(dictionary),
    add: dictionary.add.bind(dictionary),
    rename: dictionary.rename.bind(dictionary),
    remove: dictionary.remove.bind(dictionary),
  })
}
