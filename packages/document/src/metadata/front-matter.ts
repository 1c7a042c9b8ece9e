import { lineEndOf, placeAt, unixLines } from '@treemark/text'
import { build, editError, report, type Settings } from '@treemark/tree'
import type { Root, Yaml } from 'mdast'
import { parseDocument, stringify, visit } from 'yaml'
import { patchYaml } from './patch.ts'
import { printBlock } from './print.ts'
import { isDeepEqual, isRecord } from './values.ts'

export type Metadata = Record<string, unknown>

type Reading = { data: Metadata; fault?: undefined } | { data?: undefined; fault: string; offset: number }

function read(text: string): Reading {
  const document = parseDocument(text, { prettyErrors: false, logLevel: 'error' })
  const [error] = document.errors
  if (error) return { fault: error.message, offset: error.pos[0] }
  try {
    const data: unknown = document.toJS() ?? {}
    return isRecord(data) ? { data } : { fault: 'It is no map of keys and values', offset: 0 }
  } catch (thrown) {
    return { fault: (thrown as Error).message, offset: 0 }
  }
}

function patched(text: string, oldData: Metadata, data: Metadata): string | undefined {
  const { contents } = parseDocument(text)
  const result = contents ? patchYaml(text, contents, oldData, data) : `${text.trimEnd()}\n${printBlock(data)}\n`
  return result !== undefined && isDeepEqual(read(result).data, data) ? result.slice(1, -1) : undefined
}

/** The library's own spelling, which keeps comments and order but not spacing, with each alias written out. */
function regular(text: string): string {
  const document = parseDocument(text)
  visit(document, { Alias: (_, alias) => document.createNode(alias.toJS(document)) })
  return `\n${document.toString({ lineWidth: 0, collectionStyle: 'block', blockQuote: false })}`
}

function rewritten(old: string, oldData: Metadata, data: Metadata): string | undefined {
  const text = `\n${unixLines(old)}\n`
  return patched(text, oldData, data) ?? patched(regular(text), oldData, data)
}

/** A document's metadata. YAML is slow to read, so that waits until someone asks. */
export class FrontMatter {
  readonly #root: () => Root
  readonly #origin: { readonly settings: Settings }
  /** What the caller was given, and may have changed since. */
  #lent: { text: string | undefined; data: Metadata; original: Metadata } | undefined

  constructor(root: () => Root, origin: { readonly settings: Settings }) {
    this.#root = root
    this.#origin = origin
  }

  get #node(): Yaml | undefined {
    const [first] = this.#root().children
    return first?.type === 'yaml' ? first : undefined
  }

  get(): Metadata {
    const node = this.#node
    if (this.#lent && this.#lent.text === node?.value) return this.#lent.data
    const reading = node ? read(node.value) : { data: {} }
    if (node && reading.fault !== undefined) this.#warn(node, reading.fault, reading.offset)
    const data = reading.data ?? {}
    this.#lent = { text: node?.value, data, original: structuredClone(data) }
    return data
  }

  set(given: Metadata): void {
    const node = this.#node
    const refuse = (reason: string): never => {
      throw editError(reason, node, this.#origin.settings)
    }
    if (!isRecord(given)) refuse('Metadata is an object of keys and values.')
    const data = plain(given, refuse)
    const old = read(node?.value ?? '')
    if (!old.data) refuse(`The front matter is not valid, so changing it would lose text. ${old.fault}.`)
    else if (!isDeepEqual(old.data, data)) {
      const text = rewritten(node?.value ?? '', old.data, data)
      this.#write(
        node,
        text ?? refuse('This front matter cannot be changed without loss. Set the value of its node instead.'),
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

  #write(node: Yaml | undefined, text: string): void {
    const { children } = this.#root()
    if (!node) children.unshift(build.yaml(text))
    else if (text.trim() === '') children.shift()
    else node.value = text.replaceAll('\n', lineEndOf(node.value))
  }

  #warn(node: Yaml, fault: string, offset: number): void {
    const { settings } = this.#origin
    // With this hook, the Markdown reader has looked already.
    if (settings.yamlMetadata && settings.format === 'markdown') return
    const { line, column } = placeAt(node.value, Math.min(offset, node.value.length))
    const start = node.position?.start
    const place = start && { ...start, line: start.line + line, column }
    report(settings, 'front-matter', `The front matter is not valid YAML, and is kept as text. ${fault}.`, place)
  }
}

/** The value as it will read back: a date is text, and `undefined` is gone. */
function plain(given: Metadata, refuse: (reason: string) => never): Metadata {
  try {
    return read(stringify(given, { aliasDuplicateObjects: false })).data ?? refuse('It is no map')
  } catch (error) {
    return refuse(`The metadata cannot be written as YAML. ${(error as Error).message}.`)
  }
}
