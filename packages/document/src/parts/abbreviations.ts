import { didYouMean } from '@treemark/text'
import { type Abbreviation, type AbbreviationDefinition, build, type Element, editError } from '@treemark/tree'
import type { Root } from 'mdast'
import { markAbbreviations } from './abbreviation-uses.ts'
import { placeDefinition, withMethods } from './references.ts'

export interface DocumentAbbreviation {
  readonly element: Element<AbbreviationDefinition>
  readonly node: AbbreviationDefinition
  readonly label: string
  readonly title: string
  /** Its uses in the text. */
  readonly references: ReadonlyArray<Element<Abbreviation>>
}

/** The abbreviations as they are now, with the means to change them. */
export interface Abbreviations extends ReadonlyArray<DocumentAbbreviation> {
  get(label: string): DocumentAbbreviation | undefined
  /** Defines a word, or gives it a new title, and marks each use of it. */
  add(label: string, title: string): DocumentAbbreviation
  /** Changes the word, in the definition and in each use. */
  rename(label: string, newLabel: string): void
  /** Removes the definition. Its uses stay as plain text. */
  remove(label: string): void
}

class Dictionary {
  readonly #root: Element<Root>
  readonly #caseSensitive: boolean

  constructor(root: Element<Root>, caseSensitive: boolean) {
    this.#root = root
    this.#caseSensitive = caseSensitive
  }

  list(): DocumentAbbreviation[] {
    const uses = new Map<string, Array<Element<Abbreviation>>>()
    const entries = this.#root.selectAll('abbreviationDefinition').map((element) => {
      const { node } = element
      const references = uses.get(this.#fold(node.label)) ?? []
      uses.set(this.#fold(node.label), references)
      return { element, node, label: node.label, title: node.title, references }
    })
    for (const use of this.#root.selectAll('abbreviation')) uses.get(this.#fold(use.text))?.push(use)
    return entries
  }

  all(label: string): DocumentAbbreviation[] {
    return this.list().filter((entry) => this.#fold(entry.label) === this.#fold(label))
  }

  add(label: string, title: string): DocumentAbbreviation {
    this.#checkLabel(label)
    if (typeof title !== 'string' || /[\r\n]/.test(title)) this.#refuse('The title of an abbreviation is one line.')
    const old = this.all(label)
    for (const { node } of old) node.title = title.trim()
    if (old.length === 0) placeDefinition(this.#root, build.abbreviationDefinition(label, title.trim()))
    this.#markAgain()
    return this.all(label)[0]
  }

  rename(label: string, newLabel: string): void {
    const entries = this.#find(label)
    this.#checkLabel(newLabel)
    const isTaken = this.#fold(label) !== this.#fold(newLabel) && this.all(newLabel).length > 0
    if (isTaken) this.#refuse(`There is an abbreviation "${newLabel}" already.`)
    for (const { node } of entries) node.label = newLabel
    for (const use of entries[0].references) (use.select('text:only-child') ?? use).text = newLabel
    this.#markAgain()
  }

  remove(label: string): void {
    for (const { element } of this.#find(label)) element.remove()
    this.#markAgain()
  }

  #markAgain(): void {
    markAbbreviations(this.#root.node, [this.#root.node], this.#caseSensitive)
  }

  #fold(word: string): string {
    return (this.#caseSensitive ? word : word.toLowerCase()).replace(/\s+/g, ' ')
  }

  #find(label: string): DocumentAbbreviation[] {
    const entries = this.all(label)
    if (entries.length > 0) return entries
    const labels = this.list().map((entry) => entry.label)
    return this.#refuse(
      `There is no abbreviation "${label}".${labels.length > 0 ? ` ${didYouMean(label, labels)}` : ''}`,
    )
  }

  #checkLabel(label: string): void {
    if (typeof label === 'string' && label === label.trim() && /^[^[\]\r\n]{1,200}$/.test(label)) return
    this.#refuse(`"${label}" is no abbreviation, which is one short line with no bracket and no space at its ends.`)
  }

  #refuse(reason: string): never {
    throw editError(reason, undefined, this.#root)
  }
}

export function abbreviationsOf(root: Element<Root>, caseSensitive: boolean): Abbreviations {
  const dictionary = new Dictionary(root, caseSensitive)
  const methods = {
    get: (label: string) => dictionary.all(label)[0],
    add: dictionary.add.bind(dictionary),
    rename: dictionary.rename.bind(dictionary),
    remove: dictionary.remove.bind(dictionary),
  }
  return withMethods<DocumentAbbreviation, typeof methods>(dictionary.list(), methods)
}
