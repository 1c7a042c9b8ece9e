import {
  type Abbreviation,
  type AbbreviationDefinition,
  build,
  childrenOf,
  didYouMean,
  type Element,
  editError,
  type Node,
  textOf,
  walk,
} from '@treemark/tree'
import type { PhrasingContent, Root } from 'mdast'
import { isAutolink } from './links.ts'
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

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
const isRunning = ({ type }: Node): boolean => type === 'text' || type === 'abbreviation'

class Glossary {
  readonly #root: Element<Root>
  readonly #fold: (word: string) => string
  readonly #flags: string

  constructor(root: Element<Root>, caseSensitive: boolean) {
    this.#root = root
    this.#fold = (word) => (caseSensitive ? word : word.toLowerCase())
    this.#flags = caseSensitive ? 'gu' : 'giu'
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
    this.#markAgain(label)
    return this.all(label)[0]
  }

  rename(label: string, newLabel: string): void {
    const entries = this.#find(label)
    this.#checkLabel(newLabel)
    const isTaken = this.#fold(label) !== this.#fold(newLabel) && this.all(newLabel).length > 0
    if (isTaken) this.#refuse(`There is an abbreviation "${newLabel}" already.`)
    for (const { node } of entries) node.label = newLabel
    for (const use of entries[0].references) (use.select('text:only-child') ?? use).text = newLabel
    this.#markAgain(newLabel)
  }

  remove(label: string): void {
    for (const { element } of this.#find(label)) element.remove()
    this.#markAgain(label)
  }

  /** Marks the uses as a reader would, in each run of text that holds the word. */
  #markAgain(label: string): void {
    const word = this.#fold(label)
    const titles = new Map(
      this.list()
        .map((entry) => [this.#fold(entry.label), entry.title] as const)
        .reverse(),
    )
    walk(this.#root.node, (node) => {
      if (node.type === 'abbreviation' || isAutolink(node)) return 'skip'
      const children = childrenOf(node) as Node[]
      for (let end = children.length; end > 0; end--) {
        let start = end
        while (start > 0 && isRunning(children[start - 1])) start--
        const run = children.slice(start, end)
        const text = run.map(textOf).join('')
        if (this.#fold(text).includes(word)) {
          const marked = this.#marked(text, titles)
          const isSame = (part: Node, at: number): boolean =>
            part.type === run[at].type && textOf(part) === textOf(run[at])
          if (marked.length !== run.length || !marked.every(isSame)) children.splice(start, run.length, ...marked)
          else
            for (const [at, part] of marked.entries())
              if ('title' in part) Object.assign(run[at], { title: part.title })
        }
        end = Math.min(end, start + 1)
      }
      return undefined
    })
  }

  /** Whole words only, and the longest first. */
  #marked(text: string, titles: ReadonlyMap<string, string>): PhrasingContent[] {
    const folded = this.#fold(text)
    const words = [...titles.keys()]
      .filter((word) => folded.includes(word))
      .sort((one, other) => other.length - one.length)
    if (words.length === 0) return [build.text(text)]
    const pattern = new RegExp(`(?<![\\p{L}\\p{N}_])(${words.map(escaped).join('|')})(?![\\p{L}\\p{N}_])`, this.#flags)
    return text.split(pattern).flatMap((part, index): PhrasingContent[] => {
      if (index % 2 === 1) return [build.abbreviation(part, titles.get(this.#fold(part)) ?? '')]
      return part === '' ? [] : [build.text(part)]
    })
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
    if (typeof label === 'string' && label === label.trim() && /^[^[\]\r\n]+$/.test(label)) return
    this.#refuse(`"${label}" is no abbreviation, which is one line with no bracket and no space at its ends.`)
  }

  #refuse(reason: string): never {
    throw editError(reason, undefined, this.#root)
  }
}

export function abbreviationsOf(root: Element<Root>, caseSensitive: boolean): Abbreviations {
  const glossary = new Glossary(root, caseSensitive)
  const methods = {
    get: (label: string) => glossary.all(label)[0],
    add: glossary.add.bind(glossary),
    rename: glossary.rename.bind(glossary),
    remove: glossary.remove.bind(glossary),
  }
  return withMethods<DocumentAbbreviation, typeof methods>(glossary.list(), methods)
}
