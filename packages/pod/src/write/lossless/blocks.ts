import { sameFields } from '@treemark/patch'
import {
  type DefinitionDescription,
  type DefinitionList,
  isParent,
  type Node,
  type Parent,
  schemaOf,
} from '@treemark/tree'
import type { List, ListItem } from 'mdast'
import { inItsRegions } from '../regions.ts'
import { patchChildren } from './flow.ts'
import { isEmptyOver } from './judge.ts'
import type { Output } from './output.ts'
import { type Place, skipSpaceBack } from './place.ts'
import { patchRawRegion } from './raw-region.ts'
import { markerOf, nextMarker } from './style.ts'
import { isTextBlock, patchTextBlock } from './text-block.ts'
import { patchVerbatim } from './verbatim.ts'
import type { LosslessWriter } from './writer.ts'

/** Writes a block where its partner stands. True if the source can be copied as it is. */
function patchBlock(writer: LosslessWriter, out: Output, node: Node, old: Place): boolean {
  if (writer.original.isCopyable(node, old)) return true
  writer.arrive(old.start, [node])
  if (!patchInPlace(writer, out, node, old)) replace(writer, out, node, old)
  return false
}

/** A paragraph that is printed anew keeps its `=method`, or stays in the region of its `=for :html`. */
function withCommand(printed: string, node: Node, old: Place): string {
  if (!old.followsCommand || printed === '') return printed
  if (old.paragraph.kind === 'for') return inItsRegions(node, undefined, undefined, printed)
  const command = old.source.slice(old.paragraph.start, old.contentStart)
  return printed.startsWith('=') ? `${command.trimEnd()}\n\n${printed}` : command + printed
}

function replace(writer: LosslessWriter, out: Output, node: Node, old: Place): void {
  const { extent } = old
  const text = withCommand(writer.anew(node), node, old)
  if (!old.isRider) out.replace(extent, text)
  else {
    out.skip(extent)
    out.write(text)
  }
}

/** False, with nothing written, if the block's own commands cannot stay. */
export function patchInPlace(writer: LosslessWriter, out: Output, node: Node, old: Place): boolean {
  if (writer.hasHandler(node.type) || isEmptyOver(node)) return false
  if (isTextBlock(node)) {
    const text = patchTextBlock(writer, node, old)
    if (text !== undefined) out.replace(old.extent, text)
    return text !== undefined
  }
  const isDoubted = writer.original.doubts.has(node)
  if (node.type === 'html' || node.type === 'podRegion') return !isDoubted && patchRawRegion(out, node, old)
  if (node.type === 'code') {
    const text = isDoubted ? undefined : patchVerbatim(node, old)
    if (text !== undefined) out.replace({ start: old.start, end: old.end }, text)
    return text !== undefined
  }
  if (node.type === 'list' || node.type === 'definitionList') return patchList(writer, out, node, old)
  if (!isParent(node) || schemaOf(node.type)?.holds !== 'block' || !sameFields(node, old.node, false)) return false
  const isOver = node.type !== 'htmlContainer'
  const closer = isOver ? old.back : old.file.paragraphAt(old.end - 1)
  patchBlocks(writer, out, node, old, closer?.start ?? old.extent.end, isOver)
  if (!closer) leaveOpen(out, old)
  return true
}

export function patchBlocks(
  writer: LosslessWriter,
  out: Output,
  node: Parent,
  old: Place,
  innerEnd: number,
  isIndented: boolean,
): void {
  if (isIndented) writer.indent++
  patchChildren(writer, out, node, old, innerEnd, (child, place) => patchBlock(writer, out, child, place))
  if (isIndented) writer.indent--
}

function leaveOpen(out: Output, old: Place): void {
  out.keepUntil(old.extent.end)
  out.owe('=back')
}

function patchList(writer: LosslessWriter, out: Output, node: List | DefinitionList, old: Place): boolean {
  const was = old.twinOf(node)
  const hasTasks = (list: Parent): boolean =>
    list.children.some((item) => 'checked' in item && typeof item.checked === 'boolean')
  if (hasTasks(node) !== hasTasks(was) || old.nodes.length === 0) return false
  const { above: opening, state } = writer.shellOf(node)
  const hints = opening.slice(0, opening.lastIndexOf('=over'))
  if (node.type === 'list' && was.type === 'list' && !old.isHinted && was.ordered && was.start !== 1) {
    // `=item 0` and `=item 1` count by themselves, and need no hint.
    if (!sameFields(node, was, false)) return false
    state.asTerms = false
  } else {
    const above = { start: old.extent.start, end: Math.max(old.extent.start, skipSpaceBack(old.source, old.start)) }
    const oldHints = old.source.slice(above.start, above.end)
    if (oldHints === '' && hints !== '') {
      out.keepUntil(old.start)
      out.write(hints)
    } else if (oldHints !== hints.trimEnd()) out.replace(above, hints)
  }
  const { list, oldList } = writer
  writer.list = state
  writer.oldList = old
  patchChildren(writer, out, node, old, old.back?.start ?? old.extent.end, (child, place) => {
    if (child.type === 'listItem') return patchItem(writer, out, child, place, sameFields(node, was, false))
    const isCopied =
      child.type === 'definitionDescription'
        ? patchDescription(writer, out, child, place)
        : patchBlock(writer, out, child, place)
    state.previous = child
    return isCopied
  })
  writer.list = list
  writer.oldList = oldList
  if (!old.back) leaveOpen(out, old)
  return true
}

function patchItem(writer: LosslessWriter, out: Output, node: ListItem, old: Place, isSameList: boolean): boolean {
  const { list, original } = writer
  const isCopyable = original.isCopyable(node, old)
  const oldList = old.parent?.node
  const oldNumber =
    oldList?.type === 'list' && oldList.ordered ? (oldList.start ?? 1) + old.index * list.step : undefined
  const keepsMarker = isSameList && list.number === oldNumber
  const cannotStay = list.hasTasks || writer.hasHandler(node.type)
  if (!(isCopyable && keepsMarker) && (cannotStay || !sameFields(node, old.node, false))) {
    writer.arrive(old.start, [node])
    replace(writer, out, node, old)
    return false
  }
  if (!keepsMarker) {
    const marker = markerOf(old)
    out.replace(marker, nextMarker(list, old))
    // A number has its paragraph to itself, unless the list is one of terms that count.
    if (old.nodes.length > 0 && old.child(0).isRider && list.number !== undefined && oldNumber === undefined)
      out.endParagraph()
  }
  if (list.number !== undefined) list.number += list.step
  if (!isCopyable) patchBlocks(writer, out, node, old, old.extent.end, true)
  return isCopyable
}

function patchDescription(writer: LosslessWriter, out: Output, node: DefinitionDescription, old: Place): boolean {
  const { original, list } = writer
  const followsTerm = list.previous?.type === 'definitionTerm'
  const followedTerm = old.parent?.nodes[old.index - 1]?.type === 'definitionTerm'
  const isAsBefore = followsTerm === followedTerm && list.previous !== undefined && !original.doubts.has(node)
  if (isAsBefore && original.isCopyable(node, old)) return true
  writer.arrive(old.start, [node])
  const isHinted = old.file.hintRole(old.file.indexAt(old.start)) !== undefined
  const keepsHint = isAsBefore && sameFields(node, old.node, old.file.hasHints)
  if (writer.hasHandler(node.type) || node.children.length === 0 || (isHinted && !keepsHint)) {
    replace(writer, out, node, old)
    return false
  }
  if (!keepsHint) {
    out.keepUntil(old.extent.start)
    out.write(writer.shellOf(node).above)
  }
  patchBlocks(writer, out, node, old, old.extent.end, true)
  return false
}
