import { CODE_INDENT, LF, normalizeLabel } from '@treemark/text'
import { type Node, type NodeType, type Parent, pointOn } from '@treemark/tree'
import type { Root } from 'mdast'
import type { BlockReader, ContainerRules, Line, Piece, TextSearch } from '../../extension.ts'
import { BaseReader } from '../base-reader.ts'
import { Content } from '../content.ts'
import { extendTo, roomFor } from '../positions.ts'
import type { Reading } from '../reading.ts'
import { readIndentedCode } from './code.ts'
import { Containers, CUSTOM } from './containers.ts'
import { LineCursor, type SavedLine } from './cursor.ts'
import { OpenParagraph } from './paragraph.ts'
import { PieceCursor } from './piece-cursor.ts'
import { readPlainItems, readPlainLines } from './plain-lines.ts'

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
 * with `nextInside`, so the only state between lines is the containers and an open paragraph. CommonMark's own blocks
 * are called through that table too: the engine then compiles each once, and not into this loop again and again.
 */
export class BlockParser extends BaseReader implements BlockReader {
  readonly source: string
  readonly cursor: LineCursor
  readonly containers: Containers
  readonly content: Content
  readonly paragraph = new OpenParagraph(this)
  readonly deferred: Deferred[]
  /** Where the last search for a rule failed. */
  readonly noRule = { line: 0, before: 0 }
  readonly root: Root = { type: 'root', children: [], position: undefined }
  private readonly hasPlainLines: boolean
  private takeText: ((line: Line) => boolean) | undefined = undefined
  /** The line that an extension was triggered on, once it has moved off it. */
  private origin: SavedLine | undefined = undefined

  constructor(reading: Reading, part?: Part) {
    super(reading)
    this.source = reading.source
    this.cursor = part ? new PieceCursor(this.source, part.pieces) : new LineCursor(this.source)
    this.content = part?.outer.content ?? new Content(this.source, reading.settings)
    this.deferred = part?.outer.deferred ?? roomFor()
    this.containers = new Containers(part?.node ?? this.root, part?.depth ?? 0, this.cursor, reading)
    this.hasPlainLines = !part && !this.cursor.hasLoneCr && !this.grammar.uniformLists
    if (!part) for (const extension of this.grammar.extensions) extension.start?.(this)
  }

  /** Reads about that many lines, and tells whether there may be more. `parse` reads the rest. */
  readSome(lines: number): boolean {
    const { cursor } = this
    for (const until = cursor.number + lines; cursor.number < until; this.readLine())
      if (!cursor.advance()) return false
    return true
  }

  parse(): Root {
    const { cursor, root } = this
    this.readAll()
    root.position = { start: { line: 1, column: 1, offset: 0 }, end: pointOn(cursor, cursor.end) }
    return root
  }

  private readAll(): void {
    this.readLines()
    this.containers.matched = 0
    this.closeUnmatched()
  }

  // Nothing follows the loop, or the code that the engine compiles during one long document is thrown away at its end.
  private readLines(): void {
    const { cursor, containers, paragraph, hasPlainLines } = this
    const hasPlainItems = hasPlainLines && this.grammar.hasUsualStarts
    while (cursor.advance()) {
      const { opened } = containers
      this.readLine()
      if (containers.innermost === 0) {
        if (hasPlainLines && this.takeText === undefined) readPlainLines(this)
      } else if (hasPlainItems && containers.opened !== opened && paragraph.from >= 0) {
        readPlainItems(this)
      }
    }
  }

  private readLine(): void {
    const { cursor, containers, paragraph, grammar } = this
    const open = containers.innermost
    const matched = open === 0 ? 0 : containers.match(open, paragraph.from >= 0)
    containers.matched = matched
    if (matched < open && containers.closes) {
      extendTo(containers.frames[matched + 1].node, pointOn(cursor, cursor.end))
      this.closeUnmatched()
      return
    }
    if (cursor.code === LF) {
      this.closeUnmatched()
      if (open > 0) containers.takeBlankLine()
      if (grammar.uniformLists) containers.endLists()
      return
    }
    if (cursor.code < 128 && grammar.block[cursor.code].length > 0 && this.startBlocks()) return
    if (paragraph.from >= 0) {
      // Later lines keep their indent, which code spans show, as in remark.
      this.content.push(cursor.number, cursor.start, cursor.offset, cursor.end)
    } else if (cursor.indent >= CODE_INDENT && grammar.indentedCode) {
      readIndentedCode(this)
    } else if (this.takeText === undefined || !containers.allMatched || !this.takeText(cursor.save())) {
      this.closeUnmatched()
      paragraph.from = this.content.length
      this.content.push(cursor.number, cursor.start, cursor.first, cursor.end)
    }
  }

  /** Opens the containers that start on this line, and tells whether that or a leaf block has used it up. */
  private startBlocks(): boolean {
    const { cursor, containers, grammar } = this
    while (cursor.indent < grammar.codeIndent && cursor.code < 128) {
      const { opened } = containers
      const syntaxes = grammar.block[cursor.code]
      const count = syntaxes.length
      let index = 0
      for (; index < count; index++) {
        this.origin = undefined
        if (syntaxes[index].read(this)) break
        if (this.origin !== undefined) cursor.restore(this.origin)
      }
      if (index === count) return false
      if (containers.opened === opened || cursor.code === LF) return true
    }
    return false
  }

  /** Whether a block that starts here cuts a paragraph short, in that paragraph's own container. */
  get interrupts(): boolean {
    return this.paragraph.from >= 0 && this.containers.matched === this.containers.innermost
  }

  /** Ends all that the current line does not continue. */
  closeUnmatched(): void {
    const { containers, paragraph } = this
    this.takeText = undefined
    if (paragraph.from >= 0) paragraph.closeBefore(this.content.length)
    if (containers.matched < containers.innermost) containers.closeUnmatched()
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

  get masked(): string {
    return this.reading.masked
  }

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

  extend(node: Node, line: Line, end: number): void {
    extendTo(node, pointOn(line, end))
  }

  continueWith(take: (line: Line) => boolean): void {
    this.takeText = take
  }

  count(nodes: number, line: Line): void {
    this.reading.count(nodes, pointOn(line, line.first))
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
    new BlockParser(this.reading, { outer: this, node, depth, pieces }).readAll()
  }

  define(type: NodeType, label: string): boolean {
    return this.reading.define(type, normalizeLabel(label))
  }

  search(search: TextSearch): void {
    if (!this.reading.searches.includes(search)) this.reading.searches.push(search)
  }

  private place(node: Node, from: Line): void {
    node.position ??= { start: pointOn(from, from.first), end: pointOn(this.cursor, this.cursor.end) }
  }
}
