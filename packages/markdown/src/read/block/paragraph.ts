import { CODE_INDENT, OPEN_BRACKET, skipSpaces, TAB } from '@treemark/text'
import type { Paragraph } from 'mdast'
import { none } from '../positions.ts'
import { SavedLine } from './cursor.ts'
import { readDefinitions } from './definition.ts'
import type { BlockParser } from './parser.ts'

/** The lines that will be a paragraph, unless they turn out to be definitions, a heading or the head of a table. */
export class OpenParagraph {
  /** Its first row in the document's content, or -1. It reaches to the last row. */
  from = -1

  constructor(private readonly parser: BlockParser) {}

  get isOpen(): boolean {
    return this.from >= 0
  }

  get length(): number {
    return this.from < 0 ? 0 : this.parser.content.length - this.from
  }

  /** Ends it as if it had never been, apart from its link definitions, and gives its lines. */
  take(): SavedLine[] {
    this.readDefinitions()
    const lines = Array.from({ length: this.length }, (_, index) => this.line(index))
    this.from = -1
    return lines
  }

  /** Opens the last finished block again, if that is a paragraph. */
  reopen(): void {
    const { containers, content, deferred } = this.parser
    const last = deferred.at(-1)
    if (this.isOpen || last?.block.type !== 'paragraph' || last.block !== containers.previous) return
    if (last.to !== content.length || last.block.data?.directiveLabel) return
    deferred.pop()
    containers.dropLast()
    this.from = last.from
  }

  line(index: number): SavedLine {
    const { content, source } = this.parser
    const row = this.from + index
    const start = content.startOf(row)
    const end = content.endOf(row)
    const first = skipSpaces(source, start, end)
    const indent = first > start && source.charCodeAt(first - 1) === TAB ? CODE_INDENT : first - start
    return new SavedLine(source, content.numberOf(row), content.lineStartOf(row), first, end, indent, start, 0, false)
  }

  /** Takes link definitions off its start. */
  readDefinitions(to: number = this.parser.content.length): void {
    const { content, source, grammar } = this.parser
    if (source.charCodeAt(content.startOf(this.from)) !== OPEN_BRACKET || !grammar.definition) return
    const rest = readDefinitions(this.parser, this.from, to)
    this.from = rest < to ? rest : -1
    if (rest < to) content.setStart(rest, skipSpaces(source, content.startOf(rest), content.endOf(rest)))
  }

  close(): void {
    if (this.from >= 0) this.closeBefore(this.parser.content.length)
  }

  /** Ends it, leaving out the rows from `to` on. */
  closeBefore(to: number): void {
    const { parser } = this
    const { content } = parser
    if (this.from < to && parser.source.charCodeAt(content.startOf(this.from)) === OPEN_BRACKET)
      this.readDefinitions(to)
    const { from } = this
    this.from = -1
    if (from < 0 || from >= to) return
    const position = content.positionOfRows(from, to - 1)
    const node: Paragraph = { type: 'paragraph', children: none(), position }
    parser.containers.append(node, position)
    parser.defer(node, from, to)
  }
}
