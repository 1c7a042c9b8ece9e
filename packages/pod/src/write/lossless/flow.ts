// The children of a container, in the places of the old ones: which stay, which go, and where the new ones stand.
import type { Range } from '@treemark/patch'
import { build, type Node, type Parent, schemaOf, textOf, withChildren } from '@treemark/tree'
import { formatOf } from '../../read/paragraphs.ts'
import type { Output } from './output.ts'
import type { Place } from './place.ts'
import { settleRegions } from './shared.ts'
import type { LosslessWriter } from './writer.ts'

/** Writes a child in its old place. True if it has left the source to be copied as it is. */
export type Patch = (child: Node, place: Place) => boolean

const OVERS = new Set(['list', 'definitionList', 'blockquote', 'aside', 'containerDirective'])

/** Notes the `=back`s and the `=end` that an old block lacks, innermost first. */
export function oweClosers(out: Output, old: Place): void {
  const { node, nodes, file, region } = old
  const opener = region ? file.paragraphs[region.first] : old.paragraph
  if (opener.kind === 'begin' && (region || !('children' in node))) {
    if (file.paragraphAt(old.extent.end - 1).kind !== 'end') out.owe(`=end ${formatOf(old.source, opener).name}`)
    return
  }
  const isOver = OVERS.has(node.type)
  if (region || schemaOf(node.type)?.holds === 'phrasing' || (isOver && old.back)) return
  if (nodes.length > 0 && node.type !== 'table') oweClosers(out, old.child(nodes.length - 1))
  if (isOver) out.owe('=back')
}

/**
 * A new node takes the place of an old one of its type, which saves little and is right only where one replaces the
 * other. Among other new nodes it must not inherit a `=method`, nor be parted from them by code.
 */
function partStrangers(nodes: readonly Node[], places: Array<Place | undefined>, old: Place): void {
  const isKnown = (index: number): boolean => {
    const place = places[index]
    return place !== undefined && (nodes[index].position !== undefined || textOf(nodes[index]) === textOf(place.node))
  }
  for (let start = 0; start < nodes.length; start++) {
    if (isKnown(start)) continue
    let end = start
    while (end < nodes.length && !isKnown(end)) end++
    const [first, limit] = [(places[start - 1]?.index ?? -1) + 1, places[end]?.index ?? old.nodes.length]
    const run = places.slice(start, end)
    const isOneForOne = limit - first === run.length && run.every(Boolean)
    const { file } = old
    const lastBlock = end === nodes.length && old.node.type === 'root' ? file.blocks.length - 1 : 0
    const isMisplaced = (place: Place | undefined): boolean =>
      place !== undefined && (place.followsCommand || file.blockAt(place.start) < lastBlock)
    if (!(isOneForOne && run.length === 1) && run.some(isMisplaced)) places.fill(undefined, start, end)
    start = end
  }
}

/** `innerEnd` is where the container ends, short of any command that closes it. */
export function patchChildren(
  writer: LosslessWriter,
  out: Output,
  parent: Parent,
  old: Place,
  innerEnd: number,
  patch: Patch,
): void {
  const nodes: readonly Node[] = parent.children
  const places = [...(writer.original.pair(parent) ?? [])]
  partStrangers(nodes, places, old)
  const rewritten = settleRegions(writer, nodes, places, old)
  const holdsBlocks = schemaOf(parent.type)?.holds === 'block'
  const isRoot = parent.type === 'root'
  let fresh: Node[] = []
  let above: Place | undefined
  let isAboveCopied = false

  const write = (offset: number, run: Node[]): void => {
    if (run.length === 0) return
    out.keepUntil(offset)
    writer.arrive(offset, run)
    out.write(
      holdsBlocks ? writer.children(withChildren(build.root(), run)) : run.map((node) => writer.render(node)).join(''),
    )
  }

  /** Deals with all between the last child that stayed and the next, or the end. */
  const settle = (below: Place | undefined): void => {
    const gone: Range[] = []
    for (let index = above ? above.index + 1 : 0; index < (below?.index ?? old.nodes.length); index++)
      if (old.child(index).region?.kind !== 'notes') gone.push(old.child(index).extent)
    if (above && isAboveCopied && (gone.length > 0 || fresh.length > 0 || !below)) {
      out.keepUntil(above.extent.end)
      oweClosers(out, above)
    }
    const isAtEnd = !below && (isRoot || !holdsBlocks)
    if (gone.length > 0 && !isAtEnd) write(gone[0].start, fresh)
    for (const extent of gone) out.skip(extent)
    if (isAtEnd) write(innerEnd, fresh)
    else if (gone.length === 0 && fresh.length > 0) {
      // Where code stands between the two, text stays with the section above, and a new section or item goes below.
      const split = above ? fresh.findIndex(({ type }) => /^(?:heading|listItem|definitionTerm)$/.test(type)) : 0
      const upper = split < 0 ? fresh : fresh.slice(0, split)
      const top = above ? old.file.pastRegionEnds(above.extent.end) : innerEnd
      write(top, upper)
      write(below ? old.file.beforeRegionStarts(below.extent.start) : top, fresh.slice(upper.length))
    }
    fresh = []
  }

  for (const [index, node] of nodes.entries()) {
    const place = places[index]
    const region = rewritten.get(index)
    if (region) {
      settle(region.first)
      if (region.text !== undefined) out.replace(region.first.extent, region.text)
      above = region.last
      isAboveCopied = region.text === undefined
    } else if (rewritten.has(index)) continue
    else if (node.type === 'footnoteDefinition') writer.notes.keep(node)
    else if (!place) fresh.push(node)
    else {
      if (fresh.length > 0 || place.index !== (above ? above.index + 1 : 0)) settle(place)
      isAboveCopied = patch(node, place)
      above = place
    }
  }
  settle(undefined)
}
