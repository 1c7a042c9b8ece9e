// Inline hints. Those about an L<> name it by its first words. The others own the paragraph's Z<> markers, in order.

import { opensWithTag } from '@treemark/text'
import { attributesOf, joinTexts, type Node, type Span, textOf } from '@treemark/tree'
import type { Html, Link, PhrasingContent } from 'mdast'
import { checksum, firstWords, markerCount } from '../hints/anchors.ts'
import { inlineRange } from '../hints/own-types.ts'
import { urlOfFunction } from '../urls.ts'
import type { InlineReader } from './inlines.ts'
import { takeAddress, takeSignOfTag, takeSigns } from './signs.ts'
import { endOf, type PlacedHint, type Position, startOf } from './source.ts'

interface Edge {
  hint: PlacedHint
  closes: boolean
}

interface OpenRange {
  hint: PlacedHint
  /** Where its content starts, among the nodes and in the text. */
  index: number
  offset: number
}

export function applyInlineHints(
  inlines: InlineReader,
  nodes: PhrasingContent[],
  hints: readonly PlacedHint[],
  end: number,
): PhrasingContent[] {
  const markers = [...(inlines.markers ?? [])]
  const marked = hints.filter((hint) => markerCount(hint) > 0)
  const edges = edgesOf(marked)
  const fits = edges.length === markers.length
  if (!fits && marked.length > 0) {
    inlines.source.dropHint(
      `it needs ${edges.length} Z<> in the paragraph above, which has ${markers.length}`,
      marked[0].at,
    )
  }
  const bound = new Map<PlacedHint, PlacedHint | undefined>()
  if (fits) {
    const offsets = markers.filter((_, index) => !edges[index].closes).map(startOf)
    for (const [index, hint] of inlines.reader.moves.rebind(marked, offsets, end).entries())
      bound.set(marked[index], hint)
  }
  const edgeAt = (index: number): Edge | undefined => {
    const hint = fits ? bound.get(edges[index].hint) : undefined
    return hint && { hint, closes: edges[index].closes }
  }
  const byMarker = new Map(markers.map((marker, index) => [marker, edgeAt(index)]))
  const resolved = new MarkerResolver(inlines, byMarker).resolve(nodes)
  applyLinkHints(
    inlines,
    hints.filter((hint) => markerCount(hint) === 0),
  )
  return resolved
}

/** What each marker in turn does. A range ends once the hints that it `holds` are over. */
function edgesOf(hints: PlacedHint[]): Edge[] {
  const edges: Edge[] = []
  const open: Array<{ hint: PlacedHint; last: number }> = []
  for (const [index, hint] of hints.entries()) {
    edges.push({ hint, closes: false })
    if (markerCount(hint) === 2) open.push({ hint, last: Math.min(index + (hint.holds ?? 0), hints.length - 1) })
    for (let top = open.at(-1); top && top.last <= index; top = open.at(-1)) {
      edges.push({ hint: top.hint, closes: true })
      open.pop()
    }
  }
  return edges
}

function applyLinkHints(inlines: InlineReader, hints: PlacedHint[]): void {
  if (hints.length === 0) return
  const { source, reader, links = [] } = inlines
  const byKey = new Map<string, typeof links>()
  const byTarget = new Map<string, (typeof links)[number]>()
  for (const link of links) {
    const key = firstWords(link.shown)
    if (!byKey.get(key)?.push(link)) byKey.set(key, [link])
    byTarget.set(`${key} ${checksum(link.target)}`, link)
  }
  const described = new Set<Node>()
  for (const hint of hints) {
    const inPlace = byKey.get(hint.subject ?? '')?.[(hint.nth ?? 1) - 1]
    const hasMoved = hint.to && inPlace && checksum(inPlace.target) !== hint.to
    const link = (hasMoved && byTarget.get(`${hint.subject} ${hint.to}`)) || inPlace
    if (!link || described.has(link.node) || (hint.target && !reader.sections.choose(link.node, hint.target))) {
      source.stale(hint)
      continue
    }
    described.add(link.node)
    if (hint.anchor) reader.sections.prefer(link.node, hint.anchor)
    if (hint.empty) link.node.children = []
    if (hint.perldoc && link.section) link.node.url = urlOfFunction(link.section)
    reader.references.describe(link.node, hint)
  }
}

class MarkerResolver {
  private readonly inlines: InlineReader
  private readonly edges: Map<Node, Edge | undefined>
  /** The last `<a>`, and the node that only showed its address. */
  private anchor: Html | undefined
  private address: Node | undefined

  constructor(inlines: InlineReader, edges: Map<Node, Edge | undefined>) {
    this.inlines = inlines
    this.edges = edges
  }

  resolve(nodes: PhrasingContent[]): PhrasingContent[] {
    const { source, reader } = this.inlines
    const output: PhrasingContent[] = []
    const open: OpenRange[] = []
    for (const [index, node] of nodes.entries()) {
      if (node === this.address) continue
      const next = nodes.at(index + 1)
      const range = open.at(-1)
      const edge = this.edges.get(node)
      if (!this.edges.has(node)) {
        if ('children' in node) node.children = this.resolve(node.children)
        if (range && markerCount(range.hint) === 1 && this.closePath(range, output, node, next)) open.pop()
        else output.push(node)
      } else if (edge?.closes) {
        if (range?.hint !== edge.hint) continue
        open.pop()
        const children = joinTexts(output.splice(range.index))
        const made = this.wrap(edge.hint, children, source.span(range.offset, endOf(node)))
        if (!made) source.stale(edge.hint)
        for (const part of made ? [withAttributes(made, edge.hint)] : children) output.push(part)
      } else if (edge && /^(?:tag|break|note)$/.test(edge.hint.name)) {
        const made = this.point(edge.hint, node.position, nodes.slice(index + 1, index + 4))
        if (made) output.push(made)
        else source.stale(edge.hint)
      } else if (edge) {
        if (open.length >= reader.room) throw source.pastLimit('depth', startOf(node))
        open.push({ hint: edge.hint, index: output.length, offset: startOf(node) })
      }
    }
    for (const { hint } of open) source.stale(hint)
    return joinTexts(output)
  }

  private point(
    hint: PlacedHint,
    position: Position | undefined,
    following: PhrasingContent[],
  ): PhrasingContent | undefined {
    const next = following.at(0)
    if (hint.name === 'note') {
      const number = strip(next, /^\[(\d+)\]/)?.[1]
      return number === undefined ? undefined : this.inlines.reader.notes.reference(number, position)
    }
    if (hint.name === 'break') {
      strip(next, /^[ \n]/)
      return { type: 'break', position }
    }
    if (!hint.subject) return undefined
    const node: Html = { type: 'html', value: hint.subject, position }
    if (opensWithTag(node.value, 'br')) strip(next, /^ /)
    else if (opensWithTag(node.value, 'a')) this.anchor = node
    else if (hint.shown && /^<\/a\b/i.test(node.value)) {
      if (takeAddress(this.anchor, following)) this.address = following[1]
    } else if (hint.shown && !takeSignOfTag(node.value, next)) return undefined
    return node
  }

  /** Ends a link that is written `text (F<path>)`, or as its path alone, if `node` is that path. */
  private closePath(
    range: OpenRange,
    output: PhrasingContent[],
    node: PhrasingContent,
    next: PhrasingContent | undefined,
  ): boolean {
    if (node.type !== 'span' || node.role !== 'file') return false
    const isBare = output.length === range.index
    const last = output.at(-1)
    if (
      !isBare &&
      !(last?.type === 'text' && last.value.endsWith('(') && strip(next, /^\)/) && strip(last, /[ \n]?\($/))
    )
      return false
    const children = isBare ? node.children : joinTexts(output.splice(range.index))
    const position = this.inlines.source.span(range.offset, endOf(node) + (isBare ? 0 : 1))
    output.push(this.link(range.hint, textOf(node), children, position))
    return true
  }

  private link(hint: PlacedHint, url: string, children: PhrasingContent[], position: Position): Link {
    const node: Link = { type: 'link', title: null, url, children, position }
    this.inlines.reader.references.describe(node, hint)
    return node
  }

  private wrap(hint: PlacedHint, children: PhrasingContent[], position: Position): PhrasingContent | undefined {
    const only = children.length === 1 ? children[0] : undefined
    switch (hint.name) {
      case 'link':
      case 'image':
        return this.link(hint, hint.url ?? '', children, position)
      case 'with':
        return only?.type === 'text' ? undefined : only
      case 'formula':
        return only?.type === 'inlineCode' ? { type: 'inlineMath', value: only.value, position } : undefined
      case 'underline':
        return { type: 'underline', children: only?.type === 'emphasis' ? only.children : children, position }
      case 'superscript':
      case 'subscript':
      case 'delete':
        if (hint.shown && !takeSigns(hint.name, children)) return undefined
        if (!hint.shown && hint.name === 'superscript') strip(children[0], /^\^/)
        return { type: hint.name, children: joinTexts(children), position }
      case 'insert':
        return { type: hint.name, children, position }
      case 'inline':
      case 'inlines':
        this.inlines.reader.hasOwnTypes = true
        return inlineRange(hint, children, position)
      case 'abbr':
        return this.inlines.reader.references.abbreviation(children, hint, position)
      default:
        return hintedSpan(hint, children, position)
    }
  }
}

function hintedSpan(hint: PlacedHint, children: PhrasingContent[], position: Position): Span | undefined {
  if (typeof hint.tag === 'string' && !/^[a-zA-Z][\w-]*$/.test(hint.tag)) return undefined
  const entry = hint.indexed && isIndexEntry(children.at(-1)) ? children.pop() : undefined
  const [first] = children
  const isCoded = hint.role && children.length === 1
  const span: Span = isCoded && first.type === 'span' ? { ...first, position } : { type: 'span', children, position }
  if (hint.tag) span.tag = hint.tag
  if (entry) span.attributes = attributesOf(entry)
  return span
}

export function withAttributes<Target extends Node>(node: Target, hint: PlacedHint | undefined): Target {
  if (hint?.attributes) node.attributes = { ...node.attributes, ...hint.attributes }
  return node
}

/** Takes a match out of a text node. */
export function strip(node: Node | undefined, pattern: RegExp): RegExpExecArray | undefined {
  if (node?.type !== 'text') return undefined
  const match = pattern.exec(node.value) ?? undefined
  if (match) node.value = node.value.slice(0, match.index) + node.value.slice(match.index + match[0].length)
  return match
}

export const isIndexEntry = (node: Node | undefined): node is Span & { children: [] } =>
  node?.type === 'span' && node.children.length === 0 && node.attributes?.i !== undefined
