import {
  frontMatterOf,
  hasProvenance,
  holdsOf,
  isParent,
  isPhrasing,
  lossReporter,
  type Mask,
  type Node,
  type NodeType,
  type Parent,
  Renderer,
  type Request,
  report,
  type Spot,
  survey,
  withChildren,
} from '@treemark/tree'
import type { PrintContext, Printer } from '../extension.ts'
import { readsFrontMatter, type Settings } from '../options.ts'
import { type Grammar, grammarOf } from '../syntax/grammar.ts'
import { clean } from './escape/draft.ts'
import { settle } from './escape/settle.ts'
import { Judge } from './judge.ts'
import { asReadTest, sourceReader } from './lossless/as-read.ts'
import { OldTree } from './lossless/old-tree.ts'
import { Original } from './lossless/original.ts'
import { surveyChanges, unchangedIn } from './lossless/unchanged.ts'
import { type Lowering, labelsIn } from './lower/lowering.ts'
import { printBlock } from './print/blocks.ts'
import { printFlow } from './print/flow.ts'
import { Drafter, printPhrasing } from './print/inline.ts'
import { itemPrinter } from './print/list.ts'
import { quietly, Rereader } from './reread.ts'
import { Style } from './style.ts'

type Print<N extends Node> = (node: N) => string

const PARAGRAPH: Parent = { type: 'paragraph', children: [] }
const ROOT: Parent = { type: 'root', children: [] }

const isInCell = (spot: Spot | undefined): boolean =>
  spot !== undefined && (spot.parent?.type === 'tableCell' || isInCell(spot.above))

function printersOf(grammar: Grammar): Map<string, Printer[]> {
  const printers = new Map<string, Printer[]>()
  for (const { print } of grammar.extensions) {
    for (const [type, handler] of Object.entries(print ?? {}))
      printers.set(type, [...(printers.get(type) ?? []), handler as Printer])
  }
  return printers
}

/**
 * Each node is offered in turn to the caller's handler, to the source, to the extensions and to the built-in printer.
 * Blocks come back as text with `\n` and no prefix; their containers add those. Inline nodes come back as drafts.
 */
export class MarkdownWriter extends Renderer<Settings> {
  readonly grammar: Grammar
  /** The tree with nothing left in it that the mode cannot hold. */
  readonly writable: Node
  /** Whether the output will be read back and compared with the tree. */
  readonly readsBack: boolean
  readonly original: Original | undefined
  readonly rereader: Rereader
  readonly judge: Judge
  readonly style: Style
  /** The drafter of the block whose inline content is being written. */
  drafter: Drafter | undefined = undefined
  /** A node that a handler has asked the built-in text of. */
  private plain: Node | undefined = undefined
  /** Whether the tree has been written once. A handler may keep count, so it is not asked about a node again then. */
  isRepeating = false
  /** How many handlers of the caller's are running. What they are given is theirs to change, and is not read back. */
  openHandlers = 0
  private readonly handlerTexts = new Map<Node, string>()
  /** For each list whose handler takes the items one by one. */
  private readonly itemPrinters = new WeakMap<Spot, ReturnType<typeof itemPrinter>>()
  private readonly printers: Map<string, Printer[]>

  constructor(tree: Node, settings: Settings, Pass: typeof Lowering) {
    const quiet = quietly(settings)
    const grammar = grammarOf(quiet)
    const printers = printersOf(grammar)
    const readSource = sourceReader(quiet)
    const isAsRead = asReadTest(readSource)
    const unchanged = unchangedIn(tree, quiet)
    const format = {
      lose: lossReporter(settings, 'lowered', `Left out: Markdown in the mode "${settings.mode}"`),
      keeps: (node: Node) => printers.has(node.type) || isAsRead(node),
    }
    super(tree, settings, format, unchanged && surveyChanges(unchanged, settings))
    this.grammar = grammar
    this.printers = printers
    const source = settings.preserve ? (settings.source ?? (hasProvenance(this.tree) ? '' : undefined)) : undefined
    const labels = labelsIn(this.survey)
    const { parser } = settings
    const root = parser && readSource()
    const foreign = root && { root, labels: labelsIn(survey(root, quiet)) }
    const old = source === undefined ? undefined : new OldTree(source, quiet, this.tree, unchanged, foreign)
    const writable = new Pass(this, labels).run(old)
    this.writable = writable
    this.readsBack = writable.type === 'root' && !this.hasHandler(writable) && Boolean(old ?? settings.onMessage)
    const opening = frontMatterOf(writable)?.type
    const isUnread = opening !== undefined && !readsFrontMatter(settings, opening)
    const rereading = isUnread ? { ...quiet, parseFileMetadata: opening } : quiet
    this.rereader = parser?.rereader(rereading, labels) ?? new Rereader(rereading, labels)
    this.judge = new Judge(settings.exactText, this.rereader)
    this.original = old && new Original(this, source ?? '', old, labels)
    this.style = new Style(settings, this.original)
  }

  get mask(): Mask {
    return this.grammar.mask
  }

  /** The text that an extension gives for a node whose fields have changed, up to its first child. */
  reopened(node: Node, old: Node, opening: string): string | undefined {
    for (const extension of this.grammar.extensions) {
      const text = extension.rewrite?.(node, old, opening)
      if (text !== undefined) return clean(text)
    }
    return undefined
  }

  get hasHandlers(): boolean {
    return (this.handlers?.size ?? 0) > 0
  }

  hasHandler(node: Node): boolean {
    return this.handlers?.has(node.type) ?? false
  }

  /** Whether an extension writes this type. */
  prints(type: NodeType): boolean {
    return this.printers.has(type)
  }

  /** Whether a handler or an extension writes this type. */
  isTakenOver(node: Node): boolean {
    return this.hasHandler(node) || this.printers.has(node.type)
  }

  block(node: Node, keepsIndent = false): string {
    return this.handled(node, (given) => this.original?.moved(given, keepsIndent) ?? this.anew(given))
  }

  /** A block as if it were new, though what is inside it may still come from the source. */
  anew(node: Node): string {
    const outer = this.drafter
    this.drafter = undefined
    const text = this.extended(node, (last) => printBlock(this, last))
    this.drafter = outer
    return text
  }

  handled<N extends Node>(node: N, next: Print<N>): string {
    const handler = this.handlers?.get(node.type)
    if (!handler || node === this.plain) return next(node)
    const known = this.isRepeating ? this.handlerTexts.get(node) : undefined
    if (known !== undefined) return known
    this.openHandlers++
    const text = this.through((context) => this.handle(handler, node, context), node, next)
    this.openHandlers--
    this.handlerTexts.set(node, text)
    return text
  }

  extended<N extends Node>(node: N, last: Print<N>, from = 0): string {
    const printer = this.printers.get(node.type)?.[from]
    return printer && node !== this.plain
      ? this.through(
          (context) => this.checked(printer(node, context), node),
          node,
          (given) => this.extended(given, last, from + 1),
        )
      : last(node)
  }

  /** What is left to write for a type that only a handler or an extension knows. */
  lowered(node: Node): string {
    const parts = this.lower(node)
    return (
      this.drafter?.children(withChildren(PARAGRAPH, parts)) ??
      this.children(withChildren(isParent(node) ? node : ROOT, parts))
    )
  }

  // Handlers and extensions see final text, never a draft.

  override render(node: Node): string {
    if (this.drafter) return this.settled(this.drafter.node(node))
    if (!isPhrasing(node)) return this.block(node)
    return printPhrasing(this, withChildren(PARAGRAPH, [node]), 'fragment')
  }

  fallback(node: Node): string {
    const outer = this.plain
    this.plain = node
    const text = this.render(node)
    this.plain = outer
    return text
  }

  override children(node: Parent): string {
    if (this.drafter) return this.settled(this.drafter.children(node))
    if (node.type === 'list' || node.type === 'table' || node.type === 'tableRow') return printBlock(this, node)
    const holds = holdsOf(node)
    if (holds !== 'phrasing') return printFlow(this, node)
    return printPhrasing(
      this,
      node,
      node.type === 'paragraph' ? 'lines' : node.type === 'tableCell' ? 'cell' : 'heading',
    )
  }

  override atSpot(request: Request, spot: Spot, write: () => string): string {
    const { method, node } = request
    const { parent, above, index } = spot
    const { drafter, plain } = this
    let written = write
    if (above && parent?.type === 'list' && node.type === 'listItem' && method !== 'children') {
      const print = this.itemPrinters.get(above) ?? itemPrinter(this, parent)
      this.itemPrinters.set(above, print)
      if (method === 'fallback') this.plain = node
      written = () => print(node, index)
    } else if (!drafter && isPhrasing(node) && isInCell(spot)) {
      this.drafter = new Drafter(this, 'cell', 0)
    }
    const text = super.atSpot(request, spot, written)
    Object.assign(this, { drafter, plain })
    return text
  }

  private settled(draft: string): string {
    return settle(this, draft, this.drafter?.setting === 'cell' ? 'inCell' : 'fragment').text
  }

  private through<N extends Node>(call: (context: PrintContext) => string, node: N, next: Print<N>): string {
    const { drafter, parent } = this
    let draft = ''
    let text: string | undefined
    const context: PrintContext = {
      parent,
      tree: this.tree,
      settings: this.settings,
      typed: (of) => this.original?.typed(of),
      warn: (code, reason, at) => report(this.settings, code, reason, at),
      children: (of) => this.children(of),
      render: (of) => this.render(of),
      definition: (identifier) => this.definition(identifier),
      fallback: (of) => {
        if (of.type !== node.type) return this.fallback(of)
        this.parent = parent
        draft = next(of as N)
        text = drafter ? this.settled(draft) : draft
        return text
      },
    }
    const output = clean(call(context))
    // Where the built-in text was kept, its escapes can still be decided together with those of its neighbours.
    return text !== undefined && output.startsWith(text) ? draft + output.slice(text.length) : output
  }
}
