// New nodes are printed by the plain writer, and then given the look of their neighbours.
import type { Range } from '@treemark/patch'
import { type Node, textOf } from '@treemark/tree'
import type { ListItem } from 'mdast'
import { commonIndent } from '../../conventions.ts'
import { MARKER } from '../../hints/anchors.ts'
import type { ListState } from '../lists.ts'
import { type Place, skipSpaceBack } from './place.ts'
import { marginOf } from './verbatim.ts'
import type { LosslessWriter } from './writer.ts'

const hasRider = (item: Place): boolean => item.nodes.length > 0 && item.child(0).isRider

/** The `=item *` or `=item 1.` of an old item, without any text that follows it. */
export function markerOf(item: Place): Range {
  const end = hasRider(item) ? skipSpaceBack(item.source, item.child(0).extent.start) : item.paragraph.end
  return { start: item.start, end }
}

/** The command for the next item of a list, spelled like that of an old one. */
export function nextMarker({ number, asTerms }: ListState, model: Place): string {
  const { start, end } = markerOf(model)
  const typed = model.source.slice(start, end)
  const isNumbered = /\d/.test(typed)
  if (number === undefined) return isNumbered ? '=item *' : typed
  const digits = `${asTerms ? MARKER : ''}${number}`
  return isNumbered ? typed.replace(/(?:Z<>)?-?\d+/, digits) : `=item ${digits}.`
}

/** The model for an item: one of the list that it joins, or else the nearest of its kind. */
function modelOf(writer: LosslessWriter, node: ListItem): Place | undefined {
  const isOrdered = writer.list.number !== undefined
  const { original, oldList } = writer
  if (oldList) {
    const own = original.partner(node)
    return own?.parent === oldList ? own : oldList.child(oldList.nodes.length - 1)
  }
  return original.nearest(node, (text) => (isOrdered ? /^=item\s+\d+\.?[ \t]*(?:\n\s*\n|$)/ : /^=item\s+\*/).test(text))
}

function styledItem(writer: LosslessWriter, node: ListItem, print: () => string): string {
  const model = modelOf(writer, node)
  if (!model) return print()
  const marker = nextMarker(writer.list, model)
  const printed = print()
  const body = printed.slice(printed.indexOf('\n\n') + 2)
  const mayRide =
    marker.includes('*') || (marker.endsWith('.') && /\d/.test(model.text.slice(0, markerOf(model).end - model.start)))
  const rides = hasRider(model) && mayRide && node.children[0]?.type === 'paragraph' && /^[^=\s]/.test(body)
  return marker + (rides ? model.source.slice(markerOf(model).end, model.child(0).extent.start) : '\n\n') + body
}

export function styled(writer: LosslessWriter, node: Node, print: () => string): string {
  const { original } = writer
  switch (node.type) {
    case 'listItem':
      return original.doubts.isForgotten(node) ? print() : styledItem(writer, node, print)
    case 'list':
    case 'definitionList':
    case 'blockquote': {
      const opensWithOver = (text: string): boolean => /^=over[ \t]*[\d.]*[ \t]*\n\s*\n/.test(text)
      const kinds = node.type === 'blockquote' ? [] : (['list', 'definitionList'] as const)
      const model = kinds.reduce(
        (found, type) => found ?? original.nearest({ type, children: [] }, opensWithOver),
        original.nearest(node, opensWithOver),
      )
      const { oldList } = writer
      writer.oldList = undefined
      const printed = print()
      writer.oldList = oldList
      return model
        ? printed.replace(/(?<![^\n])=over 4/, model.source.slice(model.start, model.paragraph.end))
        : printed
    }
    case 'code':
    case 'math':
    case 'table': {
      const model = original.nearest(node.type === 'code' ? node : { type: 'code', value: '' }, (text) =>
        /^[ \t]/.test(text),
      )
      // A hint may have made some of the indent a part of the code.
      const margin = model && commonIndent(textOf(model.node)) === 0 ? marginOf(model.text) : undefined
      const printed = print()
      const isUsable = margin && !(margin.includes('\t') && printed.includes('\t'))
      return isUsable ? printed.replace(/(?<![^\n]) {4}/g, margin) : printed
    }
    default:
      return print()
  }
}
