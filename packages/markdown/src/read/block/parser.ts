import { type Node, type NodeType, normalizeLabel, type Parent, type Settings } from '@treemark/tree'
import type { Root } from 'mdast'
import type { BlockReader, BlockSyntax, ContainerRules, Line, Piece, TextSearch } from '../../extension.ts'
import type { Grammar } from '../../syntax/grammar.ts'
import {
  BACKTICK,
  DASH,
  EQUALS,
  GREATER,
  HASH,
  isDigit,
  LESS,
  LF,
  PLUS,
  STAR,
  TILDE,
  UNDERSCORE,
} from '../characters.ts'
import { Content } from '../content.ts'
import { extendTo, pointOn, positionOn } from '../positions.ts'
import type { Reading } from '../reading.ts'
import { readFencedCode, readIndentedCode } from './code.ts'
import { Containers, CUSTOM, QUOTE } from './containers.ts'
import { CODE_INDENT, LineCursor, type SavedLine } from './cursor.ts'
import { readAtxHeading, readUnderline } from './heading.ts'
import { readHtml } from './html.ts'
import { readItem } from './list.ts'
import { OpenParagraph } from './paragraph.ts'
import { PieceCursor } from './piece-cursor.ts'
import { readRule } from './rule.ts'

/** Rows of content that the inline pass will read into the children of `block`. */
export interface Deferred {
  readonly block: Parent
  readonly container: Parent
  readonly depth: number
  readonly from: number
  readonly to: number
}

/** Some lines that an extension has read as blocks on their own. */
interface Part {
  readonly outer: BlockParser
  readonly node: Parent
  readonly depth: number
  readonly pieces: readonly Piece[]
}

/**
 * The block pass. Each line first passes the markers of the open containers. Its first character then says, through a
 * table, whether any block can start here; most lines are text and stop at that. A leaf block pulls its own lines
 * with `nextInside`, so the only state between lines is the containers and an open paragraph.
 */
export class BlockParser implements BlockReader {
  readonly source: string
  readonly settings: Settings
  readonly grammar: Grammar
  readonly cursor: LineCursor
  readonly containers: Containers
  readonly content: Content
  readonly paragraph = new OpenParagraph(this)
  readonly deferred: Deferred[]
  /** Where the last search for a rule failed. */
  readonly noRule = { line: 0, before: 0 }
  private readonly root: Root = { type: 'root', children: [], position: undefined }
  private takeText: ((line: Line) => boolean) | undefined = undefined
  /** The line that an extension was triggered on, once it has moved off it. */
  private origin: SavedLine | undefined = undefined

  constructor(
    readonly reading: Reading,
    part?: Part,
  ) {
    this.source = reading.source
    this.settings = reading.settings
    this.grammar = reading.grammar
    this.cursor = part ? new PieceCursor(this.source, part.pieces) : new LineCursor(this.source)
    this.content = part?.outer.content ?? new Content(this.source)
    this.deferred = part?.outer.deferred ?? []
    this.containers = new Containers(part?.node ?? this.root, part?.depth ?? 0, this.cursor, reading)
  }

  parse(): Root {
    const { cursor, root } = this
    for (const extension of this.grammar.extensions) extension.start?.(this)
    this.readLines()
    root.position = { start: { line: 1, column: 1, offset: 0 }, end: pointOn(cursor, cursor.end) }
    return root
  }

  private readLines(): void {
    while (this.cursor.advance()) this.readLine()
    this.containers.matched = 0
    this.closeUnmatched()
  }

  private readLine(): void {
    const { cursor, containers, paragraph, grammar } = this
    const open = containers.frames.length - 1
    containers.matched = open === 0 ? 0 : containers.match(open, paragraph.isOpen)
    if (containers.matched < open && containers.closes) {
      extendTo(containers.frames[containers.matched + 1].node, pointOn(cursor, cursor.end))
      this.closeUnmatched()
      return
    }
    if (cursor.code === LF) {
      this.closeUnmatched()
      if (open > 0) containers.takeBlankLine()
      if (grammar.uniformLists) containers.endLists()
      return
    }
    while (cursor.indent < CODE_INDENT && cursor.code < 128 && grammar.startsBlock[cursor.code] === 1) {
      const { opened } = containers
      if (!this.startExtension(grammar.block[cursor.code]) && !this.startBlock()) break
      if (containers.opened === opened || cursor.code === LF) return
    }
    if (paragraph.isOpen) {
      paragraph.add()
    } else if (cursor.indent >= CODE_INDENT && grammar.indentedCode) {
      readIndentedCode(this)
    } else if (!(containers.allMatched && this.takeText?.(cursor.save()))) {
      this.closeUnmatched()
      paragraph.add()
    }
  }

  private startExtension(syntaxes: readonly BlockSyntax[]): boolean {
    for (let index = 0; index < syntaxes.length; index++) {
      this.origin = undefined
      if (syntaxes[index].read(this)) return true
      if (this.origin) this.cursor.restore(this.origin)
    }
    return false
  }

  private startBlock(): boolean {
    const { grammar } = this
    const { code } = this.cursor
    switch (code) {
      case HASH:
        return grammar.atxHeading && readAtxHeading(this)
      case GREATER:
        return grammar.blockquote && this.openQuote()
      case BACKTICK:
      case TILDE:
        return grammar.fencedCode && readFencedCode(this)
      case LESS:
        return grammar.htmlBlock && readHtml(this)
      default:
        return (
          ((code === DASH || code === EQUALS) && grammar.setextHeading && this.interrupts && readUnderline(this)) ||
          ((code === DASH || code === STAR || code === UNDERSCORE) && grammar.thematicBreak && readRule(this)) ||
          ((code === DASH || code === STAR || code === PLUS || isDigit(code)) && grammar.list && readItem(this))
        )
    }
  }

  private openQuote(): true {
    const { cursor, containers } = this
    this.closeUnmatched()
    // For Gruber, blank lines do not part two quotes.
    if (!(this.grammar.original && containers.reopenQuote())) {
      containers.open(
        { type: 'blockquote', children: [], position: positionOn(cursor, cursor.first, cursor.end) },
        QUOTE,
      )
    }
    containers.skipQuoteMarker()
    return true
  }

  /** Whether a block that starts here cuts a paragraph short, in that paragraph's own container. */
  get interrupts(): boolean {
    return this.paragraph.isOpen && this.containers.allMatched
  }

  /** Ends all that the current line does not continue. */
  closeUnmatched(): void {
    this.takeText = undefined
    this.paragraph.close()
    this.containers.closeUnmatched()
  }

  /** Moves to the next line if it continues the same containers. If not, the main loop gets that line. */
  nextInside(): boolean {
    const { cursor, containers } = this
    if (!cursor.advance()) return false
    if (containers.matched === 0 || containers.match(containers.matched, true) === containers.matched) return true
    cursor.putBack()
    return false
  }

  addLeaf(node: Node): void {
    this.closeUnmatched()
    this.containers.append(node)
  }

  defer(block: Parent, from: number, to: number): void {
    const { node: container, depth } = this.containers.top
    this.deferred.push({ block, container, depth, from, to })
  }

  // What follows is the interface of extensions.

  get line(): Line {
    return this.cursor.save()
  }

  get first(): number {
    return this.cursor.first
  }

  get parent(): Parent {
    return this.containers.frames[this.containers.matched].node
  }

  get previous(): Node | undefined {
    return this.containers.previous
  }

  get paragraphLength(): number {
    return this.interrupts ? this.paragraph.length : 0
  }

  paragraphLine(index: number): Line {
    return this.paragraph.line(index)
  }

  takeLines(count: number): void {
    this.paragraph.closeBefore(this.content.length - Math.min(count, this.paragraphLength))
  }

  takeParagraph(): Line[] {
    if (this.containers.allMatched) this.paragraph.reopen()
    return this.interrupts ? this.paragraph.take() : []
  }

  next(): Line | undefined {
    const { cursor } = this
    const current = cursor.save()
    this.origin ??= current
    if (this.nextInside() && cursor.start < this.source.length) return cursor.save()
    cursor.restore(current)
    return undefined
  }

  rewind(line: Line): void {
    this.cursor.restore(line as SavedLine)
  }

  add(node: Node, from: Line = this.origin ?? this.line): void {
    this.place(node, from)
    this.addLeaf(node)
  }

  open(node: Parent, rules: ContainerRules): void {
    const { cursor, containers } = this
    const { group } = rules
    this.place(node, this.origin ?? this.line)
    this.closeUnmatched()
    if (group && group !== containers.previous) this.add(group)
    containers.open(node, CUSTOM, group).rules = rules
    cursor.skipMarker(Math.max(cursor.first, rules.content ?? cursor.end))
  }

  continueWith(take: (line: Line) => boolean): void {
    this.takeText = take
  }

  inline(node: Parent, line: Pick<Line, 'number' | 'start'>, start: number, end: number): void {
    this.paragraph.close()
    this.content.push(line.number, line.start, start, end)
    this.defer(node, this.content.length - 1, this.content.length)
  }

  inlineLines(node: Parent, pieces: readonly Piece[]): void {
    this.paragraph.close()
    for (const { line, start, end } of pieces) this.content.push(line.number, line.start, start, end)
    if (pieces.length > 0) this.defer(node, this.content.length - pieces.length, this.content.length)
  }

  blocks(node: Parent, pieces: readonly Piece[]): void {
    if (pieces.length === 0) return
    this.paragraph.close()
    const depth = this.containers.top.depth + 1
    this.reading.checkDepth(depth + 1, pointOn(pieces[0].line, pieces[0].start))
    new BlockParser(this.reading, { outer: this, node, depth, pieces }).readLines()
  }

  define(type: NodeType, label: string): boolean {
    return this.reading.define(type, normalizeLabel(label))
  }

  search(search: TextSearch): void {
    if (!this.reading.searches.includes(search)) this.reading.searches.push(search)
  }

  state<State>(create: () => State): State {
    return this.reading.state(create)
  }

  afterwards(task: () => void): void {
    this.reading.tasks.push(task)
  }

  warn(code: string, reason: string, at: Node): void {
    this.reading.warn(code, reason, at)
  }

  private place(node: Node, from: Line): void {
    node.position ??= { start: pointOn(from, from.first), end: pointOn(this.cursor, this.cursor.end) }
  }
}
