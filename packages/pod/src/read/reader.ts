import { findEncoding } from '@treemark/text'
import {
  childrenOf,
  type FrontMatterNode,
  frontMatterOf,
  headingDepth,
  type Node,
  schemaOf,
  setChildren,
  walk,
} from '@treemark/tree'
import type { Paragraph, PhrasingContent, Root, RootContent } from 'mdast'
import type { MarkdownHelp } from '../help.ts'
import { type HintName, KINDS } from '../hints/kinds.ts'
import { HINT_FORMAT, parseHints } from '../hints/syntax.ts'
import { applyAlone, codeOrMath, depthOf, fromParagraph, withTitle } from './hinted.ts'
import { InlineReader } from './inlines.ts'
import { readGrid } from './markdown.ts'
import { withAttributes } from './markers.ts'
import { Moves } from './moves.ts'
import { Notes } from './notes.ts'
import { addDescription, closeOver, newOver, type Over, readItem } from './over.ts'
import { restoreOwnTypes } from './own-types.ts'
import { formatOf, ORDINARY, type PodParagraph, splitParagraphs, VERBATIM } from './paragraphs.ts'
import { References } from './references.ts'
import { labelsOneBlock, noteRegions, type OpenRegion, readRegion, readTwinText } from './regions.ts'
import { SectionLinks } from './sections.ts'
import { type PlacedHint, type Source, startOf } from './source.ts'
import { readVerbatim } from './verbatim.ts'

const NO_HINTS: PlacedHint[] = []
const HEADINGS = new Set(['head1', 'head2', 'head3', 'head4', 'head5', 'head6'])

/** Builds the tree from POD paragraphs, in one pass with a stack of the open `=over`s. */
export class PodReader {
  readonly source: Source
  readonly markdown: MarkdownHelp
  readonly root: Root
  readonly paragraphs: PodParagraph[]
  /** The index of the paragraph to read next. */
  next = 0
  readonly sections = new SectionLinks()
  readonly moves = new Moves(this)
  readonly references: References
  readonly notes: Notes
  /** The `=begin :name` regions whose POD is being read. */
  readonly openRegions: OpenRegion[] = []
  /** The `:!html` region that is read in place of the HTML above it. */
  shownTwin: PodParagraph | undefined
  /** What `=for highlighter` said of the verbatim text below it. */
  language: string | undefined
  private readonly labelsOneBlock: boolean
  /** Hints and Markdown regions nest nodes in ways that `room` does not see. */
  hasUncountedDepth = false
  /** Whether a hint has made a `HintedRange`. */
  hasOwnTypes = false
  /** The innermost open `=over`. */
  over: Over | undefined
  private readonly outer: Over[] = []
  private depth = 1
  /** The block hint that waits for its block. */
  private hint: PlacedHint | undefined
  /** The hints of the next paragraph that are left, once the text above has taken its own. */
  private hintsAhead: PlacedHint[] | undefined

  constructor(source: Source, markdown: MarkdownHelp, paragraphs = splitParagraphs(source)) {
    this.source = source
    this.markdown = markdown
    this.root = { type: 'root', children: [], position: source.span(0, source.text.length) }
    this.paragraphs = paragraphs
    this.labelsOneBlock = labelsOneBlock(source.text)
    this.references = new References(source)
    this.notes = new Notes(source)
  }

  /** How much deeper nodes may nest. */
  get room(): number {
    return this.source.settings.limits.depth - this.depth
  }

  read(): Root {
    const { source, paragraphs, root } = this
    if (paragraphs.length === 0) source.warn('no-pod', 'The input holds no POD.', 0)
    while (this.next < paragraphs.length) this.readParagraph(paragraphs[this.next++])
    this.takeHint()
    this.closeAll(paragraphs.at(-1)?.end ?? 0, 'has no =back')
    for (const { name, start } of this.openRegions) source.sloppy(`=begin ${name} has no =end.`, start)

    this.sections.resolve(root, source, !this.hasUncountedDepth)
    const gone = new Set([...this.references.resolve(), ...this.notes.resolve()])
    if (gone.size > 0) {
      walk(root, (node) => {
        if (schemaOf(node.type)?.holds !== 'block' || !('children' in node)) return
        setChildren(
          node,
          childrenOf(node).filter((child) => !gone.has(child)),
        )
      })
    }
    if (this.hasOwnTypes) restoreOwnTypes(root, source)
    return root
  }

  add(node: RootContent): void {
    this.takeHint()
    const { over } = this
    if (this.openRegions.length > 0) noteRegions(this, node)
    if (!over) this.root.children.push(node)
    else {
      const blocks: Node[] = over.blocks ?? addDescription(this.source, over, startOf(node))
      blocks.push(node)
    }
  }

  /** Front matter comes first, even if POD was added above its hint. */
  addFrontMatter(node: FrontMatterNode): void {
    if (this.over || frontMatterOf(this.root)) this.add(node)
    else this.root.children.unshift(node)
  }

  /** Takes the block above out of the tree, if it is of the wanted kind. */
  takeLast(isWanted: (block: RootContent) => boolean): RootContent | undefined {
    const blocks = this.over ? (this.over.blocks ?? []) : this.root.children
    const last = blocks.at(-1)
    return last && isWanted(last) ? blocks.pop() : undefined
  }

  /** The waiting hint, if it has one of these names. With any other it is stale. */
  takeHint(...names: HintName[]): PlacedHint | undefined {
    const { hint } = this
    this.hint = undefined
    if (!hint || names.includes(hint.name)) return hint
    if (hint.name === 'html' && names[0] === 'twin') this.hint = hint
    else this.source.stale(hint)
    return undefined
  }

  readHints(paragraph: PodParagraph): void {
    const hints = this.hintsAhead ?? this.parseHints(paragraph)
    this.hintsAhead = undefined
    for (const hint of hints) {
      this.takeHint()
      if (applyAlone(this, hint, paragraph.end)) continue
      if (KINDS[hint.name].place === 'block' && !this.moves.hasLeft(hint)) this.hint = hint
      else this.source.stale(hint)
    }
  }

  /** The hints that follow the paragraph being read, and speak of its text. */
  private inlineHints(): PlacedHint[] {
    const paragraph = this.next < this.paragraphs.length ? this.paragraphs[this.next] : undefined
    if (paragraph?.kind !== 'for' || formatOf(this.source.text, paragraph).name !== HINT_FORMAT) return NO_HINTS
    const hints = this.parseHints(paragraph)
    this.hintsAhead = hints.filter(({ name }) => KINDS[name].place !== 'inline')
    return hints.filter(({ name }) => KINDS[name].place === 'inline')
  }

  inlines(start: number, end: number, isOneLine: boolean): PhrasingContent[] {
    return new InlineReader(this, isOneLine, this.inlineHints()).read(start, end)
  }

  readOrdinary(start: number, end: number): void {
    const children = this.inlines(start, end, false)
    const node: Paragraph = { type: 'paragraph', children, position: this.source.span(start, end) }
    const hint = this.hint && this.takeHint('paragraph', 'heading', 'rule', 'abbreviation', 'media', 'leaf')
    const hinted = hint && fromParagraph(this, node, hint)
    if (hint && !hinted) this.source.stale(hint)
    if (hinted) this.add(withAttributes(hinted, hint))
    else if (children.length > 0) this.add(node)
  }

  open(over: Over): void {
    this.depth += levelsOf(over)
    if (this.room <= 0) throw this.source.pastLimit('depth', over.start)
    if (this.over) this.outer.push(this.over)
    this.over = over
  }

  close(end: number): void {
    const { over } = this
    if (!over) return
    this.over = this.outer.pop()
    this.depth -= levelsOf(over)
    for (const node of closeOver(this, over, end)) this.add(node)
  }

  private parseHints(paragraph: PodParagraph): PlacedHint[] {
    const { source } = this
    this.hasUncountedDepth = true
    const content = source.text.slice(formatOf(source.text, paragraph).rest, paragraph.end)
    return parseHints(content, (reason) => source.dropHint(reason, paragraph.start)).map((hint) => ({
      ...hint,
      at: paragraph.start,
    }))
  }

  private readParagraph(paragraph: PodParagraph): void {
    const { source } = this
    const { kind, start, content, end } = paragraph
    if (kind === ORDINARY) this.readOrdinary(start, end)
    else if (kind === VERBATIM) this.readVerbatim(paragraph)
    else if (kind === 'item') this.readItem(paragraph)
    else if (HEADINGS.has(kind)) this.readHeading(paragraph)
    else if (paragraph === this.shownTwin) readTwinText(this, paragraph)
    else if (kind === 'for' || kind === 'begin') readRegion(this, paragraph)
    else if (kind === 'over') {
      const hint = this.takeHint('list', 'terms', 'notes', 'quote', 'aside', 'directive')
      this.keepStrayText(paragraph, /^(?:\d*\.)?\d+(?!\S)\s*/)
      this.open(newOver(source, start, this.paragraphs[this.next], hint))
    } else if (kind === 'back') {
      this.takeHint()
      this.closeContainers(start)
      if (this.over) this.close(start + '=back'.length)
      else source.sloppy('=back has no =over.', start)
      this.keepStrayText(paragraph, /^\d+$/)
    } else if (kind === 'end') {
      const { name } = formatOf(source.text, paragraph)
      if (this.openRegions.at(-1)?.name === name) this.openRegions.pop()
      else source.sloppy(`=end ${name} has no =begin.`, start)
      this.keepStrayText(paragraph, /^\S+\s*/)
    } else if (kind === 'encoding') {
      const { name } = formatOf(source.text, paragraph)
      if (name !== 'UTF-8' && !findEncoding(name))
        source.warn('encoding', `The encoding "${name}" is unknown. The text is read as it was given.`, start)
      this.keepStrayText(paragraph, /^\S+\s*/)
    } else if (kind === 'pod') this.keepStrayText(paragraph, /^/)
    else {
      source.sloppy(`=${kind} is no POD command. Its text is kept as a paragraph.`, start)
      this.readOrdinary(content, end)
    }
  }

  /** Words after a command that takes none, most often from a missing blank line, become a paragraph. */
  private keepStrayText({ kind, start, content, end }: PodParagraph, argument: RegExp): void {
    const rest = content + (argument.exec(this.source.text.slice(content, end))?.[0].length ?? 0)
    if (rest >= end) return
    this.source.sloppy(`=${kind} takes no such text. It is kept as a paragraph.`, start)
    this.readOrdinary(rest, end)
  }

  private readHeading({ kind, start, content, end }: PodParagraph): void {
    const hint = this.takeHint('heading')
    if (this.over?.kind !== 'container')
      this.closeAll(this.paragraphs[this.next - 2]?.end ?? 0, `has no =back before the =${kind}`)
    const shown = headingDepth(Number(kind[4]))
    // A deeper heading is written as `=head4`, so any other command is an edit.
    const isStale = hint?.depth !== undefined && (shown !== 4 || hint.depth < 5 || !depthOf(hint))
    if (hint && isStale) this.source.stale(hint)
    const depth = (!isStale && depthOf(hint)) || shown
    const children = this.inlines(content, end, true)
    this.add(withAttributes({ type: 'heading', depth, children, position: this.source.span(start, end) }, hint))
  }

  private readItem(paragraph: PodParagraph): void {
    this.takeHint()
    this.closeContainers(paragraph.start)
    const over = this.over ?? newOver(this.source, paragraph.start, paragraph, undefined)
    if (!this.over) {
      this.source.sloppy('=item has no =over.', paragraph.start)
      this.open(over)
    }
    readItem(this, over, paragraph)
  }

  private readVerbatim({ start, end }: PodParagraph): void {
    const { source } = this
    const hint = this.hint && this.takeHint('code', 'math', 'table')
    const { value, indent } = readVerbatim(source.text.slice(start, end), hint)
    const lang = this.language ?? source.settings.codeLanguage ?? null
    const position = source.span(start, end)
    if (hint && hint.name !== 'table')
      this.add(codeOrMath(this, value, this.language ?? hint.lang ?? lang, position, hint))
    else {
      const table = hint && readGrid(this, value, start, indent, hint.extended === true)
      if (hint && !table) source.stale(hint)
      this.add(
        table
          ? withAttributes(withTitle(this, table, hint), hint)
          : { type: 'code', lang, meta: null, value, position },
      )
    }
    if (this.labelsOneBlock) this.language = undefined
  }

  private closeContainers(end: number): void {
    while (this.over?.kind === 'container') {
      this.source.dropHint('this container has no end', this.over.start)
      this.close(end)
    }
  }

  private closeAll(end: number, fault: string): void {
    for (this.closeContainers(end); this.over; this.closeContainers(end)) {
      this.source.sloppy(`This =over ${fault}.`, this.over.start)
      this.close(end)
    }
  }
}

/** A list and its item are two levels of the tree. */
const levelsOf = ({ kind }: Over): number => (kind === 'block' || kind === 'container' ? 1 : 2)
