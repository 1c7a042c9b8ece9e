import type { Node, Parent } from '@treemark/tree'
import type { MarkdownHelp } from '../../help.ts'
import type { Hint } from '../../hints/kinds.ts'
import { hasFields } from '../../hints/syntax.ts'
import type { Settings } from '../../options.ts'
import { type ListState, newListState } from '../lists.ts'
import { PodWriter } from '../writer.ts'
import { patchInPlace } from './blocks.ts'
import { oweClosers } from './flow.ts'
import { patchInline } from './inlines.ts'
import { isEmptyOver } from './judge.ts'
import type { Original } from './original.ts'
import { Output } from './output.ts'
import { patchPhrasing } from './phrasing.ts'
import type { Place } from './place.ts'
import { styled } from './style.ts'

const HOLE = '\0'
const ENTRIES = new Set(['listItem', 'definitionTerm', 'definitionDescription'])

/** The plain writer, taught to use what the source has of each node that it is given. It serves one attempt. */
export class LosslessWriter extends PodWriter {
  readonly original: Original
  /** The partner of the node whose inline children are being written. */
  home: Place | undefined
  /** The paragraph, heading or term that is being patched. */
  textBlock: Node | undefined
  /** The old list that new items are joining. */
  oldList: Place | undefined
  /** For each block that was not simply copied, where in the source it went. */
  readonly arrivals = new Map<Node, number>()
  /** A container whose children are left out, and the state that they would have been given. */
  private hollow: { node: Node; state: ListState } | undefined

  constructor(
    tree: Node,
    settings: Settings,
    markdown: MarkdownHelp,
    originalOf: (tree: Node) => Original,
    /** Escapes the characters that the file cannot hold. */
    readonly spell: (pod: string) => string,
  ) {
    super(tree, settings, markdown)
    this.original = originalOf(this.tree)
  }

  arrive(offset: number, nodes: readonly Node[]): void {
    this.original.near = offset
    for (const node of nodes) this.arrivals.set(node, offset)
  }

  override render(node: Node): string {
    if (this.hasHandler(node.type)) return super.render(node)
    if (!this.inPhrasing) return this.moved(node) ?? this.anew(node)
    return patchInline(this, node) ?? (node.type === 'inlineCode' ? this.spell(super.render(node)) : super.render(node))
  }

  /** A block with its own commands printed anew. What it holds may still be copied. */
  anew(node: Node): string {
    if (isEmptyOver(node) && !this.original.file.hasHints) return ''
    return this.hasHandler(node.type) ? super.render(node) : styled(this, node, () => super.render(node))
  }

  override phrasing(node: Parent): string {
    return patchPhrasing(this, node, undefined)
  }

  override children(node: Parent): string {
    if (this.hollow?.node !== node) return super.children(node)
    this.hollow.state = this.list
    return HOLE
  }

  /** What the plain writer puts above the children of a container, and what those are told of their list. */
  shellOf(node: Parent): { above: string; state: ListState } {
    const hollow = { node, state: newListState() }
    this.hollow = hollow
    const shell = this.fallback(node)
    this.hollow = undefined
    return { above: shell.slice(0, shell.lastIndexOf(HOLE)), state: hollow.state }
  }

  /** POD that people have written gets no hints about the blank lines that a list would have in Markdown. */
  override quietHint(hint: Hint, node?: Node): string {
    const { file, doubts } = this.original
    const isLayout = node && /^(?:list|terms|description)$/.test(hint.name) && !file.hasHints && !doubts.has(node)
    return isLayout && !hasFields({ ...hint, loose: false, tight: false }) ? '' : super.quietHint(hint, node)
  }

  override missesSection(link: Node, url: string): void {
    const old = this.original.partner(link)?.node
    if (old && 'url' in old && old.url === url) return
    this.warn('pod-link', `No heading or item has the id "${url.slice(1)}", so this link is written as text.`, link)
  }

  /** A block that stands somewhere else now, as it was typed. Any code between its paragraphs stays behind. */
  private moved(node: Node): string | undefined {
    const { original } = this
    const old = ENTRIES.has(node.type) ? undefined : original.partner(node)
    if (!old || old.region || original.doubts.has(node) || /^(?:root|definition|footnoteDefinition)$/.test(node.type))
      return undefined
    const hadBox = old.index === 0 && old.parent?.node.type === 'listItem' && old.text.startsWith('[')
    if (hadBox || this.box !== undefined || (node.type === 'heading' && this.indent > 0)) return undefined
    const { extent } = old
    const { near } = original
    const { followsVerbatim } = this
    const out = new Output(original.file, extent.start)
    const isCopyable = original.isCopyable(node, old)
    const isPatched = isCopyable || patchInPlace(this, out, node, old)
    original.near = near
    if (!isPatched) return undefined
    out.keepUntil(extent.end)
    if (isCopyable) oweClosers(out, old)
    const text = out.toParagraphs()
    return followsVerbatim && /^[ \t]/.test(text) ? `=pod\n\n${text}` : text
  }
}
