import { sameField, sameFields, sameRun } from '@treemark/patch'
import { indent } from '@treemark/text'
import { childrenOf, frontMatterOf, labelOf, type Node, type Parent } from '@treemark/tree'
import { clean } from '../escape/draft.ts'
import { canTouch, isSwallowed, isTight, keptGap, printBelow, takesIndented, unindented } from '../print/flow.ts'
import { boxOf } from '../print/list.ts'
import { printLabel } from '../print/strings.ts'
import type { Original } from './original.ts'
import type { Place } from './place.ts'

/** One child of a container, ready to be put after its gap. */
export interface Part {
  /** Its text, with the margin on all lines but the first. */
  text: string
  /** What goes before it on its first line, if it starts one. */
  lead: string
  /** The old child whose place it has. */
  place: Place | undefined
  isCopy: boolean
}

/** Makes the part for a child. `opens` says that it comes on the line of the container's own marker. */
export type PartMaker = (
  node: Node,
  index: number,
  place: Place | undefined,
  opens: boolean,
  above: Part | undefined,
) => Part

export function rewriteContainer(original: Original, node: Parent, old: Place): string | undefined {
  if (
    node.type === 'footnoteDefinition' &&
    !sameFields(node, old.node, true) &&
    sameField(node, old.node, 'attributes')
  ) {
    const text = rewriteChildren(original, node, old, blockMaker(original, node, old))
    return text?.replace(/^\[\^(?:\\.|[^\]])*\]/, () => `[^${printLabel(node)}]`)
  }
  if (!sameFields(node, old.node, true, node.type === 'listItem' ? ['checked', 'spread'] : ['spread'])) {
    return rewriteOpening(original, node, old)
  }
  return rewriteContent(original, node, old)
}

/** For a container whose own fields have changed, which only the extension that reads it can patch. */
function rewriteOpening(original: Original, node: Parent, old: Place): string | undefined {
  const first = old.nodes.length > 0 ? old.child(0) : undefined
  const end = first ? first.start - (first.startsLine ? first.lead.length : 0) : old.end
  const typed = old.source.slice(old.start, end)
  const opening = original.writer.reopened(node, old.node, clean(old.margin.remove(typed)))
  if (opening === undefined) return undefined
  const text = first || node.children.length > 0 ? rewriteContent(original, node, old) : typed
  return text && old.margin.restore(opening, typed, original.lineEnd, true) + text.slice(typed.length)
}

function rewriteContent(original: Original, node: Parent, old: Place): string | undefined {
  if (hasLabel(node) || hasLabel(old.node)) return rewriteWithLabel(original, node, old)
  return rewriteChildren(original, node, old, blockMaker(original, node, old))
}

const hasLabel = (node: Node): boolean => node.type === 'containerDirective' && labelOf(node) !== undefined

// The label stands on the opening line, so it must keep its place, and an old block must show how the others stand.
function rewriteWithLabel(original: Original, node: Parent, old: Place): string | undefined {
  const places = original.pair(node) ?? []
  const isAlike =
    hasLabel(node) === hasLabel(old.node) && places[0]?.index === 0 && (old.nodes.length > 1 || places.length === 1)
  if (!isAlike || !(original.trusts(node) || original.isCopyable(node.children[0], old.child(0)))) return undefined
  return rewriteChildren(original, node, old, blockMaker(original, node, old))
}

/** A part as its container's content has it: without the margin, but with its own indent. */
const withoutMargin = ({ text, lead, place }: Part, container: Place): string =>
  ' '.repeat(lead === place?.lead ? place.indent : 0) + container.inner.remove(text)

function blockMaker(original: Original, parent: Parent, old: Place): PartMaker {
  const { writer, lineEnd } = original
  const { prefix } = old.inner
  return (node, index, place, opens, above) => {
    const previous: Node | undefined = parent.children[index - 1]
    writer.parent = parent
    writer.style.noteNeighbours(node, previous, parent.children[index + 1])
    const follows =
      above?.place !== undefined &&
      above.place.index + 1 === place?.index &&
      (above.isCopy || original.trusts(previous))
    const mayBeSwallowed = above !== undefined && !follows && takesIndented(previous, above.text)
    const mayStay =
      place &&
      ((place.index === 0 && index === 0) ||
        (place.startsLine && !opens) ||
        (above?.place?.index === place.index - 1 && !opens)) &&
      !writer.hasHandler(node)
    const kept = mayStay ? original.inPlace(node, place) : undefined
    if (place && kept !== undefined) {
      const part = { text: kept, lead: place.lead, place, isCopy: kept === place.text }
      const below = mayBeSwallowed ? withoutMargin(part, old) : ''
      const staysApart =
        !mayBeSwallowed ||
        !isSwallowed(node, previous, below) ||
        canTouch(writer, previous, `${withoutMargin(above, old)}\n`, below)
      if (staysApart) return part
    }
    writer.parent = parent
    let text: string
    if (mayStay) {
      text = kept === undefined ? writer.anew(node) : writer.block(node)
      if (mayBeSwallowed && isSwallowed(node, previous, text)) text = unindented(writer, node)
    } else {
      text = opens ? writer.block(node) : printBelow(writer, parent, node, previous, above?.text ?? '')
    }
    return { text: indent(text, prefix, lineEnd), lead: prefix, place, isCopy: false }
  }
}

/** Keeps the container's own markup, and the gaps between those children that still follow each other. */
export function rewriteChildren(
  original: Original,
  parent: Parent,
  old: Place,
  makePart: PartMaker,
): string | undefined {
  const nodes = childrenOf(parent)
  const placeAt = original.placesOf(parent)
  if (!placeAt || nodes.length === 0 || old.nodes.length === 0) return undefined
  const { source } = old
  const first = old.child(0)
  const opens = !first.startsLine || parent.type === 'list' || parent.type === 'definitionList'
  let output = source.slice(old.start, opens ? first.start : first.start - first.lead.length)
  // Front matter counts only on the very first line.
  if (frontMatterOf(parent)) output = ''
  if (parent.type === 'listItem') output = withBox(output, parent.checked, old)

  let above: Part | undefined
  for (let index = 0; index < nodes.length; index++) {
    const place = placeAt(index)
    if (old.isOwn) original.near = place?.start ?? above?.place?.end ?? original.near
    const part = makePart(nodes[index], index, place, opens && index === 0, above)
    if (above) output += gapBetween(original, parent, old, index, above, part)
    else if (!opens) output += part.lead
    const start = output.length
    output += part.text
    above = part
    if (old.parent) continue
    original.stretches.add(start, output.length, part.isCopy && place ? place.index : -1)
    if (!part.isCopy || !place || original.doubts.touchesAny) continue

    // Most of a document is runs of blocks that are the old ones themselves, and each run is one slice.
    const count = sameRun(nodes, index + 1, old.nodes, place.index + 1, 1)
    original.stretches.addFollowers(count)
    index += count
    const end = old.child(place.index + count)
    output += source.slice(place.end, end.end)
    above = { text: end.text, lead: '', place: end, isCopy: true }
  }
  return above && output + tailOf(original, old, above)
}

function withBox(head: string, checked: boolean | null | undefined, old: Place): string {
  const had = old.node.type === 'listItem' ? old.node.checked : undefined
  if ((had ?? null) === (checked ?? null)) return head
  if (typeof had !== 'boolean') return head + boxOf(checked)
  return head.replace(typeof checked === 'boolean' ? /\[.\]/ : /\[.\][ \t]?/, boxOf(checked).trimEnd())
}

// A block that is not closed takes in the last line end of the document.
function tailOf({ lineEnd }: Original, old: Place, last: Part): string {
  const end = old.child(old.nodes.length - 1).end
  const tail = old.source.slice(end, old.end)
  const lostLineEnd =
    !old.parent && tail === '' && /[\r\n]/.test(old.source.slice(-1)) && !/[\r\n]/.test(last.text.slice(-1))
  return lostLineEnd ? lineEnd : tail
}

/** The line ends and blank lines between two children, with the lead of the second. */
function gapBetween(original: Original, parent: Parent, old: Place, index: number, above: Part, part: Part): string {
  const { writer, lineEnd } = original
  const { place } = part
  const before = place && place.index > 0 ? old.child(place.index - 1) : undefined
  const follows = before !== undefined && before === above.place
  const keepsSpread =
    sameField(parent, old.node, 'spread') &&
    (!place ||
      part.isCopy ||
      sameField(parent.children[index], place.node, 'spread') ||
      parent.type !== 'definitionList')
  if (follows && ((above.isCopy && part.isCopy && keepsSpread) || (!place?.startsLine && part.lead === place?.lead)))
    return old.source.slice(before.end, place?.start)

  const oldGap = place?.startsLine && before && old.source.slice(before.end, place.start - place.lead.length)
  const wasTight = typeof oldGap === 'string' && !/(?:\r\n?|\n)[\s\S]*[\r\n]/.test(oldGap.replaceAll('\r\n', '\n'))
  const local = (each: Part): string => withoutMargin(each, old)
  const [previous, node] = [parent.children[index - 1], parent.children[index]]
  const texts = (): [string, string] => [local(above), local(part)]
  const kept = follows ? undefined : keptGap(writer, parent, previous, node, texts)
  if (kept !== undefined) return indent(kept.slice(0, -1), old.inner.prefix, lineEnd) + lineEnd + part.lead
  const tight =
    follows && keepsSpread
      ? wasTight &&
        (parent.type === 'list' ||
          parent.type === 'definitionList' ||
          (parent.type === 'htmlContainer' && (previous.type === 'html' || node.type === 'html')) ||
          (original.trusts(previous) && original.trusts(node)) ||
          canTouch(writer, previous, ...texts()))
      : isTight(writer, parent, previous, node, texts)
  if (oldGap && tight === wasTight) return oldGap + part.lead
  return (tight ? lineEnd : lineEnd + old.inner.prefix.trimEnd() + lineEnd) + part.lead
}
