import { isUnchanged, Pairing, Spelling } from '@treemark/patch'
import { CODE_INDENT } from '@treemark/text'
import { holdsOf, isParent, type Node, type Parent, type Source, schemaOf, textOf } from '@treemark/tree'
import type { ListItem, Root, TableCell } from 'mdast'
import type { Labels } from '../../read/reading.ts'
import { clean } from '../escape/draft.ts'
import { isOpaque } from '../faults.ts'
import type { MarkdownWriter } from '../writer.ts'
import { rewriteContainer } from './container.ts'
import { rewriteLeaf } from './leaf.ts'
import { rewriteItemBody, rewriteList } from './list.ts'
import { lineEndFor } from './margin.ts'
import { markerOf } from './marker.ts'
import type { OldTree } from './old-tree.ts'
import { Place } from './place.ts'
import { Stretches } from './stretches.ts'

const BYTE_ORDER_MARK = '\ufeff'
function rootOf(text: string, root: Root, isOwn: boolean, { grammar }: MarkdownWriter): Place {
  const source = text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text
  return new Place({ text, source, isOwn, grammar, itemWidth: grammar.original ? 4 : undefined }, root)
}

/** A NUL is read as U+FFFD. Where a changed block has as many of those as before, each is what it was. */
function withOldNuls(text: string, old: string): string {
  if (!old.includes('\0')) return text
  const pattern = /[\0\ufffd]/g
  const olds = old.match(pattern) ?? []
  let index = 0
  return text.match(pattern)?.length === olds.length ? text.replace(pattern, () => olds[index++]) : text
}

/** The Markdown source, read again, and what can be copied from it. */
export class Original extends Pairing<Place> {
  readonly byteOrderMark: string
  readonly lineEnd: string
  /** Where each top-level block stands in the last output. */
  stretches = new Stretches([])
  readonly hasNewLabels: boolean

  constructor(
    readonly writer: MarkdownWriter,
    readonly text: string,
    old: OldTree,
    labels: Labels,
  ) {
    super(rootOf(text, old.root, true, writer), writer.writable)
    this.hasNewLabels = old.lacksSome(labels)
    this.byteOrderMark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : ''
    this.lineEnd = lineEndFor(writer.settings)
    if (writer.hasHandlers) this.doubts.touchWhere(writer.writable, (node) => writer.hasHandler(node))
  }

  protected otherRoot(source: Source): Place | undefined {
    const { settings, readsBack } = this.writer
    if (source.text === this.text) return this.root
    // Text in another dialect may mean something else here.
    return source.mode === settings.mode || readsBack
      ? rootOf(source.text, source.tree(), false, this.writer)
      : undefined
  }

  protected spellingOf(old: Place): Spelling {
    const value = clean(textOf(old.node))
    const typed = old.local()
    return new Spelling(value, typed, typed === value ? [] : this.writer.rereader.inline(typed).replacements)
  }

  isWhole(root: Root): boolean {
    return this.isCopyable(root, this.root)
  }

  isCopyable(node: Node, old: Place): boolean {
    return !this.doubts.isTouched(node) && isUnchanged(node, old.node) && !this.writer.style.meetsItsLike(node)
  }

  /**
   * Whether old text in a changed block goes out with no guard, as it stands. That is right nearly always, and reading
   * the output back finds the exceptions.
   */
  trusts(block: Node): boolean {
    const { readsBack, openHandlers } = this.writer
    if (!readsBack || (this.writer.hasHandlers && (openHandlers > 0 || isOpaque(this.writer, block)))) return false
    return !this.doubts.isGuarded(block) && this.partner(block) !== undefined
  }

  /** The whole text, if the root can be written into the old one. */
  document(root: Root): string | undefined {
    this.stretches = new Stretches(this.root.nodes)
    const text = this.writer.hasHandler(root) ? undefined : this.inPlace(root, this.root)
    return text === undefined ? undefined : this.byteOrderMark + text
  }

  /** The text for a block where its partner stands, with the margins and line ends of that place. */
  inPlace(node: Node, old: Place): string | undefined {
    if (this.isCopyable(node, old)) return old.text
    const holds = holdsOf(node)
    const isContainer = holds === 'block' || holds === 'entry' || holds === 'item'
    // Inline content is read back as it is written, so writing it again is enough.
    if (this.doubts.has(node) && holds !== 'phrasing' && holds !== 'row') return undefined
    if (old.isOwn) this.near = old.start
    if (node.type === 'list') return rewriteList(this, node, old)
    if (isContainer && isParent(node)) return rewriteContainer(this, node, old)
    const text = rewriteLeaf(this, node, old)
    return text === undefined
      ? undefined
      : withOldNuls(old.margin.restore(text, old.text, this.lineEnd, this.trusts(node)), old.text)
  }

  /** The text for a block that stands somewhere else now. An indent inside a container is the container's, and stays. */
  moved(node: Node, keepsIndent: boolean): string | undefined {
    const old = this.partner(node)
    const { near } = this
    const text = old && this.inPlace(node, old)
    this.near = near
    if (!old || text === undefined) return undefined
    const isOwnIndent = keepsIndent && old.parent?.node.type === 'root' && old.indent < CODE_INDENT
    return clean(isOwnIndent ? old.lead + text : old.margin.remove(text))
  }

  /** The line ends and blank lines between two blocks that have come here together, with no margin. */
  gapBetween(parent: Parent, previous: Node, node: Node): string | undefined {
    const [above, place] = [this.partner(previous), this.partner(node)]
    if (!above || !place?.parent || above.parent !== place.parent || above.index + 1 !== place.index) return undefined
    // In a list, blank lines say whether it is spread, which only a caller's own text may overrule.
    const saysSpread = schemaOf(parent.type)?.holds !== 'block' || (place.isOwn && 'spread' in parent)
    if (saysSpread || !place.startsLine) return undefined
    const gap = clean(place.parent.inner.remove(place.source.slice(above.end, place.start - place.lead.length)))
    return gap.endsWith('\n') ? gap : undefined
  }

  /** What stands in an item after its marker. */
  bodyOf(item: ListItem): string | undefined {
    const old = this.doubts.has(item) ? undefined : this.partner(item)
    return old && rewriteItemBody(this, item, old)
  }

  /** What stands in an unchanged cell between its padding. */
  contentOf(cell: TableCell): string | undefined {
    const old = this.partner(cell)
    if (!old || old.nodes.length === 0 || !this.isCopyable(cell, old)) return undefined
    const text = old.local(old.child(0).start, old.child(old.nodes.length - 1).end)
    return text.includes('\n') ? undefined : text
  }

  /** The bullet, or the delimiter after the number, that a list had. */
  listSignOf(list: Node): string | undefined {
    const old = this.partner(list)
    return old && markerOf(old.child(0)).sign
  }
}
