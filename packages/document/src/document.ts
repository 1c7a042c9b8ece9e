import type {
  Abbreviations,
  Content,
  DocumentHeading,
  DocumentLink,
  Element,
  Elements,
  Footnotes,
  Outline,
  Replacement,
  Section,
  SectionTitle,
  Selected,
  TableEditor,
  TocOptions,
} from '@treemark/edit'
import { type Encoding, TreemarkError } from '@treemark/text'
import {
  type FoldHandlers,
  type Handlers,
  headingSlugs,
  type Message,
  type Metadata,
  maskFor,
  type Node,
  textOf,
} from '@treemark/tree'
import type { List, Root, Table } from 'mdast'
import type { Pluggable, Plugin, Preset } from 'unified'
import { abbreviationsOf, editClasses, footnotesOf, linksIn, tocOf } from '#lazy/editing'
import { Excerpts } from './excerpt.ts'
import { type FoldingAll, type FoldingParts, fold } from './formats/fold.ts'
import type { Format } from './formats/index.ts'
import { render } from './formats/render.ts'
import { FrontMatter } from './metadata/front-matter.ts'
import { resolveOptions } from './options/resolve.ts'
import type { AsyncOptions, Options } from './options/table.ts'
import { type Input, Origin } from './origin.ts'
import { PluginRun } from './unified/run.ts'

/** Reads text or bytes in the `format` of the options: Markdown, unless they say otherwise. */
export function parse(input: Input, options?: Options): Document {
  const origin = new Origin(options)
  return documentOf(origin.read(input), origin)
}

export const documentOf = (tree: Root, origin: Origin): Document => new Document(tree, origin as unknown as Options)

/** By root, so that a tree which is inserted into another document brings its spelling along. */
const origins = new WeakMap<Root, Origin>()

/** For this package alone. */
export let originOf: (document: Document) => Origin

/** A tree, with the text and the options that it was read with. */
export class Document {
  #tree!: Root
  readonly #origin: Origin
  /** Whether it was cut from another document, whose source says more than it does. */
  #isPart = false
  #madeElements: Elements | undefined
  #madeOutline: Outline | undefined
  #madeFrontMatter: FrontMatter | undefined

  static {
    originOf = (document) => document.#origin
  }

  /** Wraps a tree of the caller's. With the option `source`, Markdown is written losslessly against that text. */
  constructor(tree: Root, options?: Options) {
    this.#origin = options instanceof Origin ? options : new Origin(options)
    this.tree = tree
  }

  /** Plain mdast. It may be changed by any means. */
  get tree(): Root {
    this.#madeFrontMatter?.flush()
    return this.#tree
  }

  set tree(tree: Root) {
    this.#tree = this.#checked(tree)
    origins.set(tree, this.#origin)
  }

  /** The element of the tree's root. */
  get root(): Element<Root> {
    return this.#elements.of(this.tree)
  }

  /** The text that was read. */
  get source(): string | undefined {
    return this.#origin.source
  }

  /** The format that was read. */
  get format(): Format {
    return this.#origin.format
  }

  /** The name of the input, if it has one. */
  get file(): string | undefined {
    return this.#origin.options.file
  }

  /** The encoding that the input was read in. */
  get encoding(): Encoding {
    return this.#origin.encoding
  }

  /** What the reader, plugins and writers have warned of so far. */
  get messages(): Message[] {
    this.#frontMatter.check()
    return this.#origin.log.messages
  }

  /** What plugins have left in `file.data`. */
  get fileData(): Record<string, unknown> {
    return this.#origin.options.fileData ?? {}
  }

  /** The front matter's data. Changing it keeps the comments, order and quoting of the rest. */
  get metadata(): Metadata {
    return this.#frontMatter.get()
  }

  set metadata(data: Metadata) {
    this.#frontMatter.set(data)
  }

  /** The first element that a selector matches. */
  select<Selector extends string>(selector: Selector): Element<Selected<Selector>> | undefined {
    const [first] = this.#elements.select(this.tree, selector, { most: 1, withScope: true })
    return first
  }

  /** Every element that a selector matches, in document order. */
  selectAll<Selector extends string>(selector: Selector): Array<Element<Selected<Selector>>> {
    return this.#elements.select(this.tree, selector, { withScope: true })
  }

  /**
   * Visits each node once, in document order, unless it has been removed by then. Nodes that the visitor adds are
   * not visited. It may return `skip` to leave out the children, or `stop`.
   */
  walk(visitor: (element: Element) => unknown): this {
    this.#madeFrontMatter?.flush()
    this.#elements.walk(visitor)
    return this
  }

  /** Inserts at the start, but below front matter. */
  prepend(...content: Content[]): this {
    this.root.prepend(content)
    return this
  }

  /** Inserts at the end. */
  append(...content: Content[]): this {
    this.root.append(content)
    return this
  }

  /** Replaces each match in the prose, never in code or a URL, and returns how many that were. */
  replaceText(search: string | RegExp, replacement: Replacement): number {
    return this.root.replaceText(search, replacement)
  }

  /** A nested list of links to the headings, ready to insert. */
  toc(options?: TocOptions): List {
    return tocOf(this.#elements.editor, options)
  }

  /** Every heading, with its slug. */
  get headings(): DocumentHeading[] {
    const slugs = headingSlugs(this.tree)
    return this.selectAll('heading').map((element) => {
      const { node } = element
      return { element, node, depth: node.depth, text: textOf(node), slug: slugs.get(node) as string }
    })
  }

  /** The URLs of links, autolinks, images and definitions, and each `href`, `src` and `poster` in raw HTML. */
  get links(): DocumentLink[] {
    return linksIn(this.root, maskFor(this.#origin.settings.extensions))
  }

  /** The footnotes, to read, add, rename and remove. */
  get footnotes(): Footnotes {
    return footnotesOf(this.#elements)
  }

  /** The abbreviations, to read, add, rename and remove. */
  get abbreviations(): Abbreviations {
    return abbreviationsOf(this.#elements)
  }

  /** Every table, to edit by row and column. */
  get tables(): TableEditor[] {
    return this.selectAll('table').map((table) => new (editClasses().TableEditor)(table, this.#elements))
  }

  /** The first table that a selector finds, or the table that an element is in. */
  table(which: string | Element | undefined): TableEditor | undefined {
    const element = typeof which === 'string' ? this.select(which) : which
    const table: Element<Table> | undefined = element?.closest('table')
    return table && new (editClasses().TableEditor)(table, this.#elements)
  }

  /** The outermost sections. */
  get sections(): Section[] {
    return this.#outline.outermost(this.root.children).map((heading) => this.#section(heading))
  }

  /** The first section with this title, at any depth. */
  section(title: SectionTitle): Section | undefined {
    const heading = this.#outline.find(title)
    return heading && this.#section(heading)
  }

  /** Runs a unified plugin, such as one of remark's, over the tree. Its messages join `messages`. */
  use<Parameters extends unknown[]>(plugin: Plugin<Parameters, Root> | Preset, ...options: Parameters): this {
    return this.#took(this.#run(plugin as Pluggable, options).runSync(this.tree))
  }

  /** As `use`, for a plugin that is asynchronous. */
  async useAsync<Parameters extends unknown[]>(
    plugin: Plugin<Parameters, Root> | Preset,
    ...options: Parameters
  ): Promise<this> {
    return this.#took(await this.#run(plugin as Pluggable, options).run(this.tree))
  }

  /** Writes through the caller's handlers. With no handler a parent gives its children and a literal its value. */
  render(handlers: Handlers): string {
    return render(this.tree, handlers, this.#origin.options)
  }

  /** Builds any value from the leaves up. With no handler for `root`, it gives the results that reach the root. */
  fold<Result>(handlers: FoldingAll<Result, Root>): Result
  fold<Result>(handlers: FoldingParts<Result, Root>): Result[]
  fold<Result>(handlers: FoldHandlers<Result>): Result | Result[]
  fold<Result>(handlers: FoldHandlers<Result>): Result | Result[] {
    return fold(this.tree, handlers, this.#origin.options)
  }

  /** Writes the document in a format that is given by name. */
  to(format: Format, options?: Options): string {
    resolveOptions({ format })
    return this.#write(format, format === 'json' ? this.toJSON() : this.tree, options)
  }

  /** As `to`, but it waits for handlers and rehype plugins that return promises. */
  async toAsync(format: Format, options?: AsyncOptions): Promise<string> {
    resolveOptions({ format })
    return this.#origin.writeAsync(format, format === 'json' ? this.toJSON() : this.tree, options)
  }

  /** Writes Markdown, and copies from a Markdown source what has not changed. Another `mode` converts it. */
  toMarkdown(options?: Options): string {
    return this.#write('markdown', this.tree, options)
  }

  /** Writes an HTML fragment, or a whole page with `standalone`. */
  toHtml(options?: Options): string {
    return this.#write('html', this.tree, options)
  }

  /** Writes POD anew, with no Perl code. To edit a module in place, use `toSource`. */
  toPod(options?: Options): string {
    return this.#write('pod', this.tree, options)
  }

  /** Writes ProleText. */
  toProleText(options?: Options): string {
    return this.#write('proletext', this.tree, options)
  }

  /**
   * The whole file that was read, in its own format, changed only where the tree was. A module keeps its Perl code.
   * HTML, ProleText and JSON are written anew if anything has changed, with a message that says so.
   */
  toSource(options?: Options): string {
    if (this.#isPart) return this.to(this.format, options)
    return this.#origin.rewrite(this.format === 'json' ? this.toJSON() : this.tree, options)
  }

  /** The tree. Its root names the dialect, unless that is the default. */
  toJSON(): Root {
    const { mode } = this.#origin.settings
    return mode === 'default' ? this.tree : { ...this.tree, mode }
  }

  get #elements(): Elements {
    const origin = this.#origin
    this.#madeElements ??= new (editClasses().Elements)({
      get settings() {
        return origin.settings
      },
      extensions: () => this.#origin.extensionsOf(this.#tree),
      root: () => this.#tree,
      sourceOf: (root) => (root === this.#tree ? this.#origin : origins.get(root))?.markdown,
      read: (markdown, options) => this.#origin.readFragment(markdown, options, this.#tree),
      write: (format, part, options) => this.#excerpts.write(format, part, options),
    })
    return this.#madeElements
  }

  get #outline(): Outline {
    this.#madeOutline ??= new (editClasses().Outline)(this.#elements)
    return this.#madeOutline
  }

  get #excerpts(): Excerpts {
    return new Excerpts(this.tree, this.#origin, this.#elements.editor.definitions)
  }

  get #frontMatter(): FrontMatter {
    this.#madeFrontMatter ??= new FrontMatter(() => this.#tree, this.#origin)
    return this.#madeFrontMatter
  }

  #checked(tree: Root): Root {
    if (tree?.type === 'root' && Array.isArray(tree.children)) return tree
    const reason = 'A document needs a root node, such as build.root() makes. parse() reads text.'
    throw new TreemarkError('tree', reason, { file: this.file })
  }

  #section(heading: DocumentHeading['element']): Section {
    return new (editClasses().Section)(heading, this.#outline, (blocks) => {
      const part = documentOf(...this.#excerpts.copy(blocks))
      part.#isPart = true
      return part
    })
  }

  #run(plugin: Pluggable, options: readonly unknown[]): PluginRun {
    return new PluginRun(this.#origin, plugin, options, (tree) => this.#write('markdown', tree, undefined))
  }

  #took(tree: Root): this {
    this.tree = tree
    this.#madeElements?.editor.distrust()
    return this
  }

  #write(format: Format, node: Node, options: Options | undefined): string {
    return this.#origin.write(format, node, this.#tree, options)
  }
}
