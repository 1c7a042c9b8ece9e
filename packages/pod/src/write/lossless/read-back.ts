import type { Fault, Range } from '@treemark/patch'
import { withChildren } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import { PodWriter } from '../writer.ts'
import { Judge } from './judge.ts'
import type { Output } from './output.ts'
import type { Place } from './place.ts'
import { type Reading, readText } from './reading.ts'
import type { LosslessWriter } from './writer.ts'

/** Reads a text, and compares that with the tree that it was written from. */
export function readBack(
  { settings, markdown, original }: LosslessWriter,
  wanted: Root,
  text: string,
  isLowered: boolean,
): Pick<Reading, 'lostLinks'> & { faults: Fault[] } {
  const { tree, lostLinks } = readText(text, settings, markdown)
  // Types of the caller's own come back from their hints, and are compared as what they lower to.
  const read = isLowered ? new PodWriter(tree, { ...settings, onMessage: undefined }, markdown).tree : tree
  return { faults: new Judge(original, settings.codeLanguage).faults(wanted, read), lostLinks }
}

/** Whether a link within the page could lead to this block, or into it. */
const isTarget = ({ node, text }: Place): boolean =>
  node.type === 'heading' || text.includes('=item') || text.includes('X<')

/**
 * Whether the output is right, judged by the top-level blocks that changed and the neighbours on either side of them.
 * That will not do where one paragraph can change the meaning of another that is far from it.
 */
export function isLocallyRight(writer: LosslessWriter, root: Root, out: Output): boolean {
  const { original, arrivals } = writer
  const { file, top } = original
  const reachesFar = file.paragraphs.some(
    (paragraph) =>
      file.isFor(paragraph, 'highlighter') || (paragraph.kind === 'begin' && file.source[paragraph.content] === ':'),
  )
  if (file.hasHints || file.regions.length > 0 || reachesFar) return false
  const places = (original.pair(root) ?? []).map((place, index) =>
    arrivals.has(root.children[index]) ? undefined : place,
  )
  const copied = new Set(places)
  if (
    original.reading.hasSectionLinks &&
    top.nodes.some((_, index) => !copied.has(top.child(index)) && isTarget(top.child(index)))
  )
    return false

  const near: RootContent[] = []
  const far: Range[] = []
  let first: Place | undefined
  for (const [index, place] of places.entries()) {
    const [above, below] = [places[index - 1], places[index + 1]]
    const isFar = place && above?.index === place.index - 1 && below?.index === place.index + 1
    if (isFar) {
      first ??= above
      continue
    }
    if (first && place) far.push({ start: first.extent.end, end: place.extent.start })
    first = undefined
    near.push(root.children[index])
  }
  const excerpt = `=pod\n\n${out.toParagraphs(far)}`
  return (
    !excerpt.includes('=for highlighter') &&
    readBack(writer, withChildren(root, near), excerpt, false).faults.length === 0
  )
}
