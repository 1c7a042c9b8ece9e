import {
  AbbreviationTies,
  type Handler,
  holdsPhrasing,
  isPhrasing,
  lossReporter,
  type MessageCode,
  type Node,
  type NodeType,
  NoteNumbers,
  type Parent,
  Renderer,
  type Request,
  report,
  type Spot,
  schemaOf,
} from '@treemark/tree'
import type { RootContent } from 'mdast'
import type { MarkdownHelp } from '../help.ts'
import type { Hint } from '../hints/kinds.ts'
import { printHints } from '../hints/syntax.ts'
import type { Settings } from '../options.ts'
import { asParagraph, escapeText } from './escape.ts'
import { coded } from './inlines.ts'
import { isList, type ListState, listStateAt, listStateOf, newListState } from './lists.ts'
import { lossOf } from './losses.ts'
import { writeNode } from './nodes.ts'
import { withOwnTypeHint } from './own-types.ts'
import { writeParagraph } from './paragraphs.ts'
import { References } from './references.ts'
import { inItsRegions } from './regions.ts'
import { Run } from './run.ts'
import { Sections } from './sections.ts'

interface WrittenRun {
  text: string
  /** The hint paragraph that follows the text, or nothing. */
  hints: string
  hasMarkers: boolean
  hasImage: boolean
}

/** Each block gives whole POD paragraphs, every one with a blank line after it. */
export class PodWriter extends Renderer<Settings> {
  readonly markdown: MarkdownHelp
  readonly notes = new NoteNumbers(this.survey)
  readonly references = new References(this)
  readonly sections = new Sections(this.tree)
  readonly hasHandlers = this.handlers !== undefined
  run = new Run()
  /** False where nobody would write the hints that markers call for: a handler has taken over the paragraph. */
  writesMarkers = false
  list = newListState()
  /** How many `=over`s are open. */
  indent = 0
  followsVerbatim = false
  /** What the last `=for highlighter` said. It holds until the next one. */
  language: string | undefined
  /** The task box that the next paragraph starts with. Empty, it says that the paragraph must not seem to have one. */
  box: string | undefined
  /** Whether the tree has something that GitHub's Markdown has not. */
  usesDialect = false
  inPhrasing = false
  override readonly trace = /[LZ]<|^=(?:item|for highlighter)/gm
  /** For each list whose handler takes the items one by one, the state at its first. */
  private readonly listStates = new WeakMap<Spot, ListState>()
  private ties: AbbreviationTies | undefined

  constructor(tree: Node, settings: Settings, markdown: MarkdownHelp) {
    // A handler must see the caller's nodes, and no ranges of ours.
    const wrap = settings.hints && !settings.handlers ? withOwnTypeHint : undefined
    super(tree, settings, { lose: lossReporter(settings, 'pod-lossy', 'POD'), wrap })
    this.markdown = markdown
  }

  get abbreviations(): AbbreviationTies {
    this.ties ??= new AbbreviationTies([this.tree])
    return this.ties
  }

  fallback(node: Node): string {
    if (node.attributes) this.usesDialect = true
    return writeNode(this, node)
  }

  override children(node: Parent): string {
    const holds = schemaOf(node.type)?.holds
    if (holds === 'phrasing') return this.phrasing(node)
    const { parent, inPhrasing } = this
    this.parent = node
    if (holds) this.inPhrasing = false
    let output = ''
    if (holds === 'block') output = this.blocks(node.children)
    else for (const child of node.children) output += this.render(child)
    this.parent = parent
    this.inPhrasing = inPhrasing
    return output
  }

  /** The children of a node that holds inline content. Text is half of all nodes, so it takes a short cut. */
  phrasing(node: Parent): string {
    const { parent, inPhrasing, hasHandlers } = this
    this.parent = node
    this.inPhrasing = true
    let output = ''
    for (const child of node.children) {
      output += child.type === 'text' && !hasHandlers ? escapeText(child.value, this.run.context) : this.render(child)
    }
    this.parent = parent
    this.inPhrasing = inPhrasing
    return output
  }

  override ownType(node: Node): string {
    return super.ownType(node)
  }

  indented(node: Parent): string {
    this.indent++
    const output = this.children(node)
    this.indent--
    return output
  }

  /** Writes the inline content of one POD paragraph, inside the formatting code `letter` if there is one. */
  inlineRun(node: Parent, letter = '', prefix = ''): WrittenRun {
    const { run: outer, writesMarkers } = this
    const run = new Run()
    this.run = run
    this.writesMarkers = this.settings.hints
    const text = asParagraph(prefix + (letter ? coded(this, letter, node) : this.phrasing(node)), run.markedHints > 0)
    this.run = outer
    this.writesMarkers = writesMarkers
    const hints = run.finish(text)
    return {
      text,
      hints: hints.length > 0 ? printHints(hints) : '',
      hasMarkers: run.markedHints > 0,
      hasImage: run.hasImage,
    }
  }

  hasHandler(type: NodeType): boolean {
    return this.handlers?.has(type) === true
  }

  /** The paragraph for a hint. With hints off, the node's loss is reported. */
  hint(node: Node, hint: Hint): string {
    if (this.settings.hints) return printHints([hint])
    this.reportLoss(node, hint)
    return ''
  }

  /** Told of a link within the page that leads nowhere. A converted document has brought that along, and keeps it. */
  missesSection(_link: Node, _url: string): void {}

  /** As `hint`, for one about layout: with hints off, only the loss of `node`'s attributes is reported. */
  quietHint(hint: Hint, node?: Node): string {
    return node?.attributes ? this.hint(node, hint) : this.settings.hints ? printHints([hint]) : ''
  }

  /** Whether an inline hint will be written. If not, what it says beyond the `shown` target is reported. */
  keepsInline(node: Node, hint: Hint, shown?: string): boolean {
    if (!this.writesMarkers && (shown === undefined || hint.title || hint.attributes || hint.target))
      this.reportLoss(node, hint)
    return this.writesMarkers
  }

  warn(code: MessageCode, reason: string, node: Node): void {
    report(this.settings, code, reason, node)
  }

  override checkpoint(): () => void {
    const { list, language, followsVerbatim } = this
    const { number, previous } = list
    const forgetRun = this.run.checkpoint()
    return () => {
      forgetRun()
      Object.assign(list, { number, previous })
      Object.assign(this, { language, followsVerbatim })
    }
  }

  override atSpot(request: Request, spot: Spot, write: () => string): string {
    const { list, inPhrasing } = this
    const { parent, above, index } = spot
    if (above && parent) this.inPhrasing = holdsPhrasing(parent)
    if (request.method === 'children' && isList(request.node)) this.list = listStateOf(request.node)
    else if (above && parent && isList(parent)) {
      const first = this.listStates.get(above) ?? listStateOf(parent)
      this.listStates.set(above, first)
      this.list = listStateAt(first, parent, index)
    }
    const output = super.atSpot(request, spot, write)
    Object.assign(this, { list, inPhrasing })
    return output
  }

  /** A block's handler need not end its output with a blank line, nor a paragraph's start it with the task box. */
  protected override handle(handler: Handler, node: Node): string {
    const box = (node.type === 'paragraph' && this.box) || ''
    if (node.type === 'paragraph') this.box = undefined
    const own = super.handle(handler, node)
    const output = box && !/^[^=\s]/.test(own) ? `${box.trimEnd()}\n\n${own}` : box + own
    const isWhole = this.inPhrasing || output === '' || output.endsWith('\n\n')
    return isWhole ? output : `${output.trimEnd()}\n\n`
  }

  private reportLoss(node: Node, hint: Hint): void {
    this.warn('pod-lossy', `POD cannot hold ${lossOf(node, hint)}, and no hint keeps it.`, node)
  }

  private blocks(nodes: readonly RootContent[]): string {
    let output = ''
    let followsVerbatim = false
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index]
      const { type } = node
      const first = index
      let pod: string
      if (type === 'definition' && this.settings.hints && !this.hasHandler('definition')) {
        const definitions = takeWhile(nodes, index, (next) => next.type === 'definition')
        if (definitions.some(({ attributes }) => attributes)) this.usesDialect = true
        pod = printHints(definitions.map((definition) => this.references.hintFor(definition)))
        index += definitions.length - 1
      } else if (type !== 'paragraph' && isPhrasing(node)) {
        const children = takeWhile(nodes, index, isPhrasing)
        pod = writeParagraph(this, { type: 'paragraph', children })
        index += children.length - 1
      } else {
        this.followsVerbatim = followsVerbatim
        pod = this.render(node)
      }
      if (pod === '' && !node.data?.podRegions) continue
      followsVerbatim = type === 'code' || type === 'math' || type === 'table'
      output += node.data?.podRegions ? inItsRegions(node, nodes[first - 1], nodes[index + 1], pod) : pod
    }
    return output
  }
}

function takeWhile<Taken extends Node>(
  nodes: readonly Node[],
  start: number,
  holds: (node: Node) => node is Taken,
): Taken[] {
  let end = start
  while (end < nodes.length && holds(nodes[end])) end++
  return nodes.slice(start, end).filter(holds)
}
