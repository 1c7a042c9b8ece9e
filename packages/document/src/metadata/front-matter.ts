import { isRecord, lineEndOf, reasonOf, unixLines } from '@treemark/text'
import {
  type FrontMatterNode,
  type FrontMatterType,
  frontMatterOf,
  isPlainlyValid,
  type Metadata,
  readFrontMatter,
  reportFrontMatterFault,
} from '@treemark/tree'
import type { Root } from 'mdast'
import { editError } from '#lazy/editing'
import { tomlLanguage } from '#lazy/toml-writer'
import { yamlLanguage } from '#lazy/yaml-writer'
import type { Settings } from '../options/table.ts'
import type { Language } from './language.ts'
import { isDeepEqual } from './values.ts'

const LANGUAGES: Record<FrontMatterType, () => Language> = { yaml: yamlLanguage, toml: tomlLanguage }

/** A document's metadata. It is slow to read, so that waits until someone asks. */
export class FrontMatter {
  readonly #root: () => Root
  readonly #origin: { readonly settings: Settings }
  /** What the caller was given, and may have changed since. */
  #lent: { text: string | undefined; data: Metadata; original: Metadata } | undefined
  /** The type of the front matter that went with its last key. */
  #emptied: FrontMatterType | undefined

  constructor(root: () => Root, origin: { readonly settings: Settings }) {
    this.#root = root
    this.#origin = origin
  }

  get #node(): FrontMatterNode | undefined {
    return frontMatterOf(this.#root())
  }

  /** Reports a fault in it. */
  check(): void {
    const node = this.#node
    if (node && !isPlainlyValid(node)) this.get()
  }

  get(): Metadata {
    const node = this.#node
    if (this.#lent && this.#lent.text === node?.value) return this.#lent.data
    const { data = {}, fault } = node ? readFrontMatter(node) : { data: {}, fault: undefined }
    const { settings } = this.#origin
    // With this hook, the Markdown reader has looked already.
    const isReported = settings.yamlMetadata && settings.format === 'markdown'
    if (node && fault && !isReported) reportFrontMatterFault(settings, node, fault)
    this.#lent = { text: node?.value, data, original: structuredClone(data) }
    return data
  }

  set(given: Metadata): void {
    if (!isRecord(given)) this.#refuse('Metadata is an object of keys and values.')
    const node = this.#node ?? { type: this.#typeOfNew, value: '' }
    const data = this.#plain(given, node.type)
    const { data: old, fault } = readFrontMatter(node)
    if (fault) this.#refuse(`The front matter is not valid, so changing it would lose text. ${fault.reason}.`)
    if (!isDeepEqual(old, data)) {
      const text = LANGUAGES[node.type]().rewrite(unixLines(node.value), { old, given, data })
      this.#write(
        node,
        text ?? this.#refuse('This front matter cannot be changed without loss. Set the value of its node instead.'),
      )
    }
    this.#lent = {
      text: this.#node?.value,
      data: given === this.#lent?.data ? given : data,
      original: structuredClone(data),
    }
  }

  /** Brings `doc.metadata.title = …` into the tree. */
  flush(): void {
    const lent = this.#lent
    if (lent && lent.text === this.#node?.value && !isDeepEqual(lent.data, lent.original)) this.set(lent.data)
  }

  get #typeOfNew(): FrontMatterType {
    return this.#emptied ?? (this.#origin.settings.parseFileMetadata === 'toml' ? 'toml' : 'yaml')
  }

  #plain(given: Metadata, type: FrontMatterType): Metadata {
    try {
      return LANGUAGES[type]().plain(given)
    } catch (error) {
      return this.#refuse(`The metadata cannot be written as ${type.toUpperCase()}. ${reasonOf(error)}.`)
    }
  }

  #write(node: FrontMatterNode, text: string): void {
    const { children } = this.#root()
    if (children[0] !== node) children.unshift(node)
    if (text.trim() !== '') node.value = text.replaceAll('\n', lineEndOf(node.value))
    else {
      children.shift()
      this.#emptied = node.type
    }
  }

  #refuse(reason: string): never {
    throw editError(reason, this.#node, this.#origin.settings)
  }
}
