import { isUnchanged } from '@treemark/patch'
import { type Encoding, type Original, UTF8 } from '@treemark/text'
import { fileOf, type Message, mapTree, type Node, report, type Source, sourceOf, survey } from '@treemark/tree'
import type { Root } from 'mdast'
import { markAbbreviations } from '#lazy/editing'
import { finishHtml } from '#lazy/html-writer'
import { whenHandled } from '#lazy/waiting'
import { inDialect, mayCopy, withoutLeftExtensions } from './change-dialect.ts'
import { decodeDocument } from './decode.ts'
import { toHast } from './formats/html.ts'
import { FORMATS, type Format, writeAs } from './formats/index.ts'
import { toPodSource } from './formats/pod.ts'
import { MessageLog } from './message-log.ts'
import { isDeepEqual } from './metadata/values.ts'
import { resolveOptions } from './options/resolve.ts'
import type { AsyncOptions, Options, Settings } from './options/table.ts'

/** Text, or bytes whose encoding is detected. */
export type Input = string | Uint8Array

/** A file that went into a document. */
export interface FileRead {
  /** Only for the source itself, not for a chapter or an included file: what it held when last read or written. */
  bytes?: Uint8Array
}

export const defined = (options: Options | undefined): Options =>
  Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined))

/** Where a tree came from: its text, its options and its messages. The writers get their defaults from here. */
export class Origin {
  readonly format: Format
  readonly log: MessageLog
  /** The caller's options, with messages going to the log. */
  options: Options
  source: string | undefined
  encoding: Encoding = UTF8
  /** Whether the source came as bytes. */
  isDecoded = false
  /** Lets untouched text keep its bytes, where the text alone does not tell them. */
  original: Original | undefined
  /** By their real paths. A write to one of them is judged by this. */
  files = new Map<string, FileRead>()
  /** Gives the URL at which a page finds a picture that Markua names by its path inside `resources/`. */
  locate: ((url: string, file: string | undefined) => string) | undefined
  readonly #given: Options
  #settings: Settings | undefined
  #markdown: Source | undefined

  constructor(options?: Options) {
    if (options !== undefined) resolveOptions(options)
    this.format = options?.format ?? 'markdown'
    this.#given = defined(options)
    this.log = new MessageLog(options?.onMessage)
    this.options = { ...options, onMessage: this.log.add, fileData: options?.fileData ?? {} }
    this.source = options?.source
  }

  get settings(): Settings {
    this.#settings ??= resolveOptions(this.options)
    return this.#settings
  }

  /** The source, if it is Markdown, for nodes that leave for another document. */
  get markdown(): Source | undefined {
    const { source } = this
    if (this.format !== 'markdown' || source === undefined) return undefined
    const read = (): Root => FORMATS.markdown.read(source, { ...this.#remembered(), onMessage: undefined })
    this.#markdown ??= sourceOf(source, this.settings.mode, read)
    return this.#markdown
  }

  extensionsOf(root: Root): Settings['extensions'] {
    return resolveOptions(this.#remembered(root)).extensions
  }

  /** The same options for a part of the text. Its messages reach this log too. */
  withSource(source: string): Origin {
    const { encoding, original, files, locate } = this
    return Object.assign(new Origin({ ...this.options, source }), { encoding, original, files, locate })
  }

  read(input: Input): Root {
    // `instanceof` would miss bytes from another realm, such as a test runner's sandbox.
    if (ArrayBuffer.isView(input)) {
      const bytes = new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
      const { text, encoding, original } = decodeDocument(bytes, this.options)
      this.source = text
      this.isDecoded = true
      this.encoding = encoding
      this.original = original
    } else {
      this.source = input
    }
    return FORMATS[this.format].read(this.source, this.options)
  }

  /**
   * Takes on more options for reading, where the caller has given none, and has `root` read with them. False says that
   * nothing was done, since they would change the tree and it has been edited.
   */
  readAgain(root: Root, more: Options): boolean {
    const { source = '', settings } = this
    const differs = ([name, value]: [string, unknown]): boolean =>
      !Object.hasOwn(this.#given, name) && !isDeepEqual(value, Reflect.get(settings, name))
    const changes = Object.fromEntries(Object.entries(more).filter(differs))
    if (Object.keys(changes).length === 0) return true
    const read = (options: Options): Root => FORMATS.markdown.read(source, { ...this.#remembered(), ...options })
    const old = read({ onMessage: undefined })
    const messages: Message[] = []
    const fresh = read({ ...changes, onMessage: (message) => void messages.push(message) })
    if (!isUnchanged(old, fresh)) {
      if (!isUnchanged(root, old)) return false
      root.children = fresh.children
      for (const message of messages) this.log.add(message)
    }
    this.options = { ...this.options, ...changes }
    this.#settings = undefined
    this.#markdown = undefined
    return true
  }

  /** Reads Markdown that an edit brings. Its lines are not the document's, so its warnings have no place. */
  readFragment(markdown: string, options: Options, root: Root): Root {
    const onMessage = (message: Message): void => this.log.add({ ...message, line: undefined, column: undefined })
    const tree = FORMATS.markdown.read(markdown, { ...this.#remembered(root), onMessage, ...options })
    const { within } = options
    if (within?.children.some(({ type }) => type === 'abbreviationDefinition')) {
      markAbbreviations(tree, [within, tree], this.settings.abbreviationCaseSensitive)
    }
    return tree
  }

  /** Writes `root`, or a node of it. */
  write(format: Format, node: Node, root: Root, given: Options | undefined): string {
    const options = this.#optionsFor(format, root, given)
    return writeAs(format, this.#prepared(format, node, root, options), options, this.format)
  }

  /** As `write`, for the whole of `root`. It waits for handlers and rehype plugins. */
  async writeAsync(format: Format, root: Root, given: AsyncOptions | undefined): Promise<string> {
    const { handlers = this.options.handlers, ...rest } = given ?? {}
    if (given !== undefined) resolveOptions(given as Options)
    const options = this.#optionsFor(format, root, rest)
    const settings = resolveOptions(options)
    survey(root, settings)
    const handled = <Output>(write: (tree: Node, options: Options) => Output): Promise<Output> =>
      whenHandled(root, { ...options, handlers }, (hooks) => {
        const round = { ...options, ...hooks, rehypePlugins: [] }
        return write(this.#prepared(format, root, root, round), round)
      })
    if (format !== 'html' || settings.rehypePlugins.length === 0) return handled(FORMATS[format].write)
    return finishHtml(await handled(toHast), settings)
  }

  /** Writes `root` in the format that it was read from, with as much of the source as that format's writer can keep. */
  rewrite(root: Root, given: Options | undefined): string {
    const { format, source } = this
    if (format === 'markdown' || source === undefined) return this.write(format, root, root, given)
    const options = this.#optionsFor(format, root, given)
    if (format === 'pod')
      return toPodSource(root, source, { ...options, encoding: given?.encoding ?? this.encoding.name })
    survey(root, this.settings)
    const old = FORMATS[format].read(source, { ...this.#remembered(), onMessage: undefined })
    if (!options.handlers && isUnchanged(root, old)) return source
    const reason = 'This format is not edited in place, so the whole text is rewritten from the tree.'
    report(options, 'rewritten', reason)
    return this.write(format, root, root, given)
  }

  #optionsFor(format: Format, root: Root, given: Options | undefined): Options {
    if (given !== undefined) resolveOptions(given)
    const remembered = this.#remembered(root)
    const options: Options = { ...remembered, ...defined(given) }
    if (format === 'markdown' && this.format === 'markdown') {
      if (given === undefined || mayCopy(this.source ?? '', resolveOptions(remembered), resolveOptions(options)))
        options.source ??= this.source
    } else if (format === 'markdown' && this.format !== 'json') {
      options.mode ??= 'github'
      options.exactText ??= false
    } else if (format === 'pod' && (this.format === 'markdown' || this.format === 'json')) {
      // The hints name the dialect to come back to, which would otherwise be GitHub's.
      options.mode ??= 'default'
    }
    const listener = given?.onMessage
    if (listener) {
      options.onMessage = (message) => {
        this.log.add(message)
        listener(message)
      }
    }
    return options
  }

  /** The writer knows the extensions of the options that it is given, and not those of a dialect that it leaves. */
  #prepared(format: Format, tree: Node, root: Root, options: Options): Node {
    const { settings } = this
    const target = resolveOptions(options)
    if (format === 'json' || settings.extensions.length + target.extensions.length === 0) return tree
    if (format === 'markdown') return inDialect(tree, settings, { ...target, within: root })
    const lowered = withoutLeftExtensions(tree, settings, { ...target, within: root })
    return format === 'html' && settings.useMarkua && this.locate ? this.#relocated(lowered) : lowered
  }

  #relocated(tree: Node): Node {
    survey(tree, this.settings)
    return mapTree(tree, (node) => {
      if (node.type !== 'image' && node.type !== 'media') return node
      const url = this.locate?.(node.url, fileOf(node)) ?? node.url
      return url === node.url ? node : { ...node, url }
    })
  }

  /** The hooks that watch the reading have had their turn, though the lossless writer reads again. */
  #remembered(root?: Root): Options {
    const { onNode, yamlMetadata, source, ...options } = this.options
    return { ...options, mode: options.mode ?? (root?.mode as Options['mode']) }
  }
}
