import { OldNode, type SourceText, startOf } from '@treemark/patch'
import { isStandardType, type Mask, type Node, positionOf, schemaOf } from '@treemark/tree'
import { FOOTNOTE_INDENT } from '../../syntax/footnote.ts'
import type { Grammar } from '../../syntax/grammar.ts'
import { withoutPipesInCode } from '../../syntax/table/cells.ts'
import { clean } from '../escape/draft.ts'
import { columnsOf, Margin, type Segment } from './margin.ts'
import { markerOf } from './marker.ts'

const NO_MARGIN = new Margin()

export interface MarkdownText extends SourceText {
  /** In Gruber's syntax, an item's content is indented by four whatever its marker is. */
  readonly itemWidth: number | undefined
  readonly grammar: Grammar
}

/** A node of the Markdown source, with the markers and indents that stand before its lines. */
export class Place extends OldNode<MarkdownText> {
  private innerMargin: Margin | undefined
  private blockMargin: Margin | undefined

  override get start(): number {
    const { node, index } = this
    const owner = this.parent?.node
    // remark starts such a paragraph before or after its task box, but here the box always belongs to the item.
    const isBoxed =
      owner?.type === 'listItem' && typeof owner.checked === 'boolean' && index === 0 && node.type === 'paragraph'
    return startOf(isBoxed ? (node.children[0] ?? node) : node)
  }

  override get end(): number {
    return endOf(this.node)
  }

  get mask(): Mask {
    return this.document.grammar.mask
  }

  /** A line of a table with only those pipes that part cells. */
  maskCells(line: string): string {
    return this.document.grammar.original ? withoutPipesInCode(this.mask(line)) : this.mask(line)
  }

  /** What stands before it on its first line. */
  get lead(): string {
    const { offset, column } = positionOf(this.node).start
    return this.source.slice(offset - column + 1, this.start)
  }

  /** Whether only its margin and indent stand before it, and no marker that opens a container. */
  get startsLine(): boolean {
    const { parent } = this
    if (!parent || (this.index === 0 && parent.node.type === 'root')) return true
    // Some blocks, such as JSX tags, may share a line.
    if (this.index > 0) return this.isInline || this.start - this.lead.length >= parent.child(this.index - 1).end
    if (positionOf(parent.node).start.line < positionOf(this.node).start.line) return true
    return (parent.node.type === 'list' || parent.node.type === 'definitionList') && parent.startsLine
  }

  /** The columns of white space between its containers' margin and its first character. */
  get indent(): number {
    const outer = this.parent?.inner ?? NO_MARGIN
    const opener = this.parent?.node.type === 'list' && this.index === 0 ? this.parent.parent : this.parent
    if (!this.startsLine && opener?.node.type !== 'blockquote') return 0
    const lead = this.startsLine ? this.lead : this.lead.replace(/[^>\t]/g, ' ')
    const rest = outer.strip(lead)
    if (!/^[ \t]*$/.test(rest)) return 0
    const spaces = rest.includes('\t')
      ? outer.strip(lead.replace(/[^\t]*\t/g, (run) => run.slice(0, -1).padEnd(columnsOf(run))))
      : rest
    return spaces.length
  }

  /** The margin of its own lines, with its indent, which a block leaves behind when it moves. */
  get margin(): Margin {
    const { parent, node } = this
    if (!parent) return NO_MARGIN
    if (this.isInline) return parent.margin
    const keepsIndent = node.type === 'paragraph' || node.type === 'heading' || node.type === 'definition'
    this.blockMargin ??= parent.inner.with({
      marker: '',
      width: keepsIndent ? 0 : Math.min(this.document.grammar.codeIndent - 1, this.indent),
    })
    return this.blockMargin
  }

  /** The margin of its children's lines. */
  get inner(): Margin {
    this.innerMargin ??= this.parent ? this.parent.inner.with(this.segment(this.parent.inner)) : NO_MARGIN
    return this.innerMargin
  }

  /** A part of its text, as the writer handles it. */
  local(start = this.start, end = this.end): string {
    const text = this.source.slice(start, end)
    const startsAtMargin = this.isInline && start > 0 && /[\r\n]/.test(this.source[start - 1])
    return clean(startsAtMargin ? this.margin.remove(`\n${text}`).slice(1) : this.margin.remove(text))
  }

  /** Its text before its first child, and after its last. */
  get head(): string {
    return this.local(this.start, this.child(0).start)
  }

  get tail(): string {
    const last = this.child(this.nodes.length - 1)
    return last.local(last.end, this.end)
  }

  private get isInline(): boolean {
    const { parent } = this
    return (
      parent !== undefined &&
      (parent.isInline || /^(?:phrasing|row|cell)$/.test(schemaOf(parent.node.type)?.holds ?? ''))
    )
  }

  /** For a container whose syntax an extension knows: what all its children have before them. */
  private sharedSegment(outer: Margin): Segment {
    const below = this.nodes.map((_, index) => this.child(index)).filter((child) => child.startsLine)
    const leads = below.map((child) => outer.strip(child.lead))
    const marker = /^[ \t]*([A-Z]?>)/.exec(leads[0] ?? this.source.slice(this.start, this.start + 2))?.[1]
    if (marker) return { marker, width: 0 }
    const repeated = schemaOf(this.node.type) ? undefined : this.repeatedMarker(outer)
    if (repeated) return { marker: repeated, width: 0 }
    return {
      marker: '',
      width: leads.reduce((least, lead) => Math.min(least, columnsOf(lead)), columnsOf(leads[0] ?? '')),
    }
  }

  /** What stands before the first child on the opening line, if the next line starts with it too. */
  private repeatedMarker(outer: Margin): string | undefined {
    if (this.nodes.length === 0 || this.child(0).startsLine) return undefined
    const marker = this.head.trim()
    const [, second] = this.text.split(/\r\n?|\n/, 2)
    return second !== undefined && outer.strip(second).trimStart().startsWith(marker) ? marker : undefined
  }

  private segment(outer: Margin): Segment {
    const indented = (width: number): Segment => ({ marker: '', width })
    switch (this.node.type) {
      case 'listItem':
        return indented(this.document.itemWidth ?? this.indent + markerOf(this).width)
      case 'footnoteDefinition':
        return indented(FOOTNOTE_INDENT)
      case 'list':
      case 'definitionList':
        return indented(0)
    }
    if (this.node.type === 'containerDirective' || !isStandardType(this.node.type)) return this.sharedSegment(outer)
    const first = this.nodes.length > 0 ? this.child(0) : undefined
    if (!first) return indented(0)
    const lead = first.startsLine ? outer.strip(first.lead) : this.source.slice(this.start, first.start)
    const marker = /^[ \t]*([A-Z]?>)/.exec(lead)?.[1]
    if (marker) return { marker, width: 0 }
    return indented(
      this.node.type === 'definitionDescription' ? Math.min(FOOTNOTE_INDENT, this.indent + columnsOf(lead)) : 0,
    )
  }
}

/** A list's position can take in blank lines of the quote around it, which belong to the gap after it. */
export function endOf(node: Node): number {
  let last = node
  while ((last.type === 'list' || last.type === 'listItem') && last.children.length > 0)
    last = last.children[last.children.length - 1]
  return last.position?.end.offset ?? -1
}
