// Nodes that share their paragraphs, so that none of them can be copied or left out alone.
import { build, copyOf, dropPositions, type Node, withChildren } from '@treemark/tree'
import { formatOf } from '../../read/paragraphs.ts'
import type { Place } from './place.ts'
import type { Region } from './regions.ts'
import type { LosslessWriter } from './writer.ts'

/** The old nodes of a region that stays in its place. */
export interface KeptRegion {
  readonly first: Place
  readonly last: Place
  /** Undefined if it is as it was. */
  readonly text: string | undefined
}

/**
 * Takes the nodes of each region out of `places`. Where the region stays, the result has it under the index of its
 * first node, and undefined under those of the others. The rest are printed anew.
 */
export function settleRegions(
  writer: LosslessWriter,
  nodes: readonly Node[],
  places: Array<Place | undefined>,
  old: Place,
): Map<number, KeptRegion | undefined> {
  const kept = new Map<number, KeptRegion | undefined>()
  if (old.file.regions.length === 0 && !old.file.hasHints) return kept
  const spans = new Map<Region, { from: number; to: number; place: Place }>()
  for (const [index, place] of places.entries()) {
    const region = place?.region
    if (region) spans.set(region, { from: spans.get(region)?.from ?? index, to: index + 1, place })
    // A definition's hint holds its URL only if no reference shows it, which an edit elsewhere may change.
    else if (place?.node.type === 'definition') places[index] = undefined
  }
  for (const [region, { from, to, place }] of spans) {
    let [first, last] = [place, place]
    while (first.index > 0 && old.child(first.index - 1).region === region) first = old.child(first.index - 1)
    while (last.index + 1 < old.nodes.length && old.child(last.index + 1).region === region)
      last = old.child(last.index + 1)
    const members = nodes.slice(from, to)
    const isSame =
      members.length === last.index - first.index + 1 &&
      members.every((node, index) => writer.original.isCopyable(node, old.child(first.index + index)))
    const isMarkdown =
      !isSame && region.kind === 'markdown' && !members.some((node) => writer.original.doubts.has(node))
    const text = isMarkdown ? rewriteMarkdown(writer, members, region) : undefined
    places.fill(undefined, from, to)
    if (region.kind === 'notes' || (!isSame && text === undefined)) continue
    for (let index = from; index < to; index++) kept.set(index, index === from ? { first, last, text } : undefined)
  }
  return kept
}

function rewriteMarkdown(writer: LosslessWriter, nodes: readonly Node[], region: Region): string | undefined {
  const { source, paragraphs } = writer.original.file
  const opener = paragraphs[region.first]
  const { name, rest } = formatOf(source, opener)
  const isClosed = paragraphs[region.last].kind === 'end'
  const start = opener.kind === 'for' ? rest : paragraphs[Math.min(region.first + 1, region.last)].start
  const end = paragraphs[isClosed ? region.last - 1 : region.last].end
  const tree = withChildren(build.root(), nodes.map(copyOf))
  dropPositions(tree)
  const typed = source.slice(start, end)
  const text = writer.markdown.rewrite(tree, typed).trimEnd()
  if (/(?<![^\n])=(?:cut|end)/.test(text) || text === '') return undefined
  const fits = opener.kind === 'for' ? !/\n\s*\n/.test(text) : isClosed && start < end
  if (!fits) return `=begin ${name}\n\n${text}\n\n=end ${name}\n\n`
  return `${source.slice(region.start, start)}${text}${source.slice(end, region.end)}\n\n`
}
