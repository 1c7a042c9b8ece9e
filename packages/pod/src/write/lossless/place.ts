import { OldNode, type Range } from '@treemark/patch'
import { endOfMatch } from '@treemark/text'
import { childrenOf, type Node } from '@treemark/tree'
import { ORDINARY, type PodParagraph } from '../../read/paragraphs.ts'
import { endOf, isSpace } from '../../read/source.ts'
import type { PodFile } from './file.ts'
import { type Region, regionAt } from './regions.ts'

/** Commands that do a job of their own, even if text stands in their paragraph. */
const STRUCTURAL = new Set(['item', 'over', 'back', 'end', 'encoding', 'pod'])
const NUMBERED_TERM = /=item\s+\d+\.\s+/y

/** A node of the source's own tree, with the paragraphs that it was read from. */
export class Place extends OldNode<PodFile> {
  private knownExtent: Range | undefined

  get file(): PodFile {
    return this.document
  }

  get paragraph(): PodParagraph {
    return this.file.paragraphAt(this.start)
  }

  get region(): Region | undefined {
    const { regions } = this.file
    const holdsRegions = this.node.type === 'root' || this.node.type === 'definitionDescription'
    return regions.length === 0 || holdsRegions ? undefined : regionAt(regions, this.start)
  }

  /** Where the text of a paragraph, heading or term starts, past any command. */
  get contentStart(): number {
    const { start, paragraph } = this
    if (start > paragraph.start || this.node.type !== 'paragraph') return Math.max(start, paragraph.content)
    const end = endOfMatch(NUMBERED_TERM, this.source, start)
    return end < 0 ? paragraph.content : end
  }

  /** Whether it is a paragraph on the line of a command, as in `=item * Text`, that can go while the command stays. */
  get isRider(): boolean {
    return this.node.type === 'paragraph' && STRUCTURAL.has(this.paragraph.kind)
  }

  /** Whether it is the text of a command that goes when it goes, such as Pod::Weaver's `=method` or `=for :html`. */
  get followsCommand(): boolean {
    return this.node.type === 'paragraph' && this.paragraph.kind !== ORDINARY && !this.isRider
  }

  /** All that goes when the block goes: its paragraphs, and the hints that speak of it. */
  get extent(): Range {
    this.knownExtent ??= this.region ?? this.findExtent()
    return this.knownExtent
  }

  /** Whether hints stand above it. */
  get isHinted(): boolean {
    const { file, extent } = this
    if (!file.hasHints) return false
    for (let index = file.indexAt(extent.start); file.paragraphs[index].end < this.start; index++)
      if (file.hintRole(index)) return true
    return false
  }

  /** The `=back` of a list or quote, unless it was left out. */
  get back(): PodParagraph | undefined {
    const paragraph = this.file.paragraphAt(this.end - 1)
    if (paragraph.kind !== 'back') return undefined
    let inner = this.nodes.at(-1)
    while (inner?.type === 'listItem' || inner?.type === 'definitionDescription') inner = childrenOf(inner).at(-1)
    return inner && endOf(inner) > paragraph.start ? undefined : paragraph
  }

  override rangeOf(node: Node): Range | undefined {
    const range = super.rangeOf(node)
    if (!range || !node.position || !this.file.hasCarriageReturns) return range
    const [start, end] = [node.position.start, node.position.end].map(
      ({ line, column }) => this.file.lines.lineStarts[line - 1] + column - 1,
    )
    return { start, end }
  }

  private findExtent(): Range {
    const { file, node, nodes } = this
    const { paragraphs } = file
    let first = file.indexAt(this.start)
    let last = file.indexAt(Math.max(this.start, this.end - 1))
    while (file.hintRole(last + 1) === 'above') last++
    let { end } = paragraphs[last]
    if (paragraphs[last].kind === 'back' && node.type !== 'paragraph') {
      // Text after `=back` is a paragraph of its own.
      if (/\D/.test(this.source.slice(paragraphs[last].content, end))) end = this.end
    }
    if (node.type === 'listItem' || node.type === 'definitionDescription') {
      if (nodes.length > 0) end = Math.max(end, this.child(nodes.length - 1).extent.end)
      const isBare = node.type === 'definitionDescription' && nodes.length > 0
      return { start: isBare ? Math.min(this.start, this.child(0).extent.start) : this.start, end }
    }
    if (this.isRider) return { start: this.contentStart, end }
    const isAbove = (index: number): boolean =>
      file.hintRole(index) === 'below' || (node.type === 'code' && file.isFor(paragraphs[index], 'highlighter'))
    while (isAbove(first - 1)) first--
    if ('title' in node && node.title && node.type !== 'definition' && paragraphs[first - 1]?.kind === ORDINARY) first--
    return { start: paragraphs[first].start, end }
  }
}

/** Before the white space that ends at an offset. */
export function skipSpaceBack(text: string, offset: number): number {
  let end = offset
  while (end > 0 && isSpace(text.charCodeAt(end - 1))) end--
  return end
}
