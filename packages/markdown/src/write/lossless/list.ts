import { sameFields } from '@treemark/patch'
import { indent } from '@treemark/text'
import type { List, ListItem } from 'mdast'
import { clean } from '../escape/draft.ts'
import { MAX_NUMBER, printItem } from '../print/list.ts'
import { type Part, rewriteChildren } from './container.ts'
import { gapLike, type Marker, markerOf } from './marker.ts'
import type { Original } from './original.ts'
import type { Place } from './place.ts'

export function rewriteList(original: Original, list: List, old: Place): string | undefined {
  if (old.node.type !== 'list' || !sameFields(list, old.node, true, ['ordered', 'start', 'spread'])) return undefined
  const olds = old.nodes.map((_, index) => markerOf(old.child(index)))
  // Letters, Roman numerals and lists with a line of attributes are left to the extension that reads them.
  const isPlain = old.child(0).start === old.start && olds.every(({ number }) => !Number.isNaN(number))
  const places = original.pair(list) ?? []
  const isSameRun = places.length === olds.length && places.every(Boolean) && sameFields(list, old.node, false)
  if (!isPlain && !isSameRun) return undefined

  const { writer, lineEnd } = original
  const style = writer.style.listStyle(list)
  const numbers = numbersOf(list, old.node, places, olds, style.counts)
  let sample = old.child(0)
  return rewriteChildren(original, list, old, (item, index, place, opens): Part => {
    if (place) sample = place
    const like = olds[sample.index]
    const keepsNumber = place && numbers[index] === like.number && old.node.type === 'list' && old.node.ordered
    const digits = !list.ordered ? '' : keepsNumber ? like.text.slice(0, -1) : String(numbers[index])
    // In Gruber's syntax the bullets of one list may differ.
    const marker = isPlain ? digits + (place && style.sign === olds[0].sign ? like.sign : style.sign) : like.text
    const keepsLine =
      place && (place.index === 0 ? index === 0 || place.startsLine : !opens || place.indent === old.child(0).indent)
    const kept =
      keepsLine && marker.length === like.text.length && !writer.hasHandler(item)
        ? original.inPlace(item, place)
        : undefined
    if (place && kept !== undefined)
      return { text: marker + kept.slice(marker.length), lead: place.lead, place, isCopy: kept === place.text }

    const model = opens ? old.child(0) : sample
    const prefix = old.inner.prefix + ' '.repeat(model.indent)
    writer.parent = list
    // How wide a tab is depends on its column, which is known only where there is no margin.
    const text = printItem(writer, list.children[index], marker, (made) =>
      like.gap === '\t' && prefix === '' ? '\t' : gapLike(made, like),
    )
    return { text: indent(text, prefix, lineEnd), lead: model.startsLine ? model.lead : prefix, place, isCopy: false }
  })
}

/** A list that counted goes on counting, and one that repeated a number repeats it. Other numbers are the author's. */
function numbersOf(
  list: List,
  was: List,
  places: ReadonlyArray<Place | undefined>,
  olds: readonly Marker[],
  counts: boolean,
): number[] {
  // In Gruber's syntax a list starts at 1 whatever its first number is.
  const start = was.ordered && list.start === was.start ? olds[0].number : (list.start ?? 1)
  const step = counts ? 1 : 0
  const isRegular = !was.ordered || olds.every(({ number }, index) => number === olds[0].number + index * step)
  const numbers: number[] = []
  for (const [index, place] of places.entries()) {
    const next = index === 0 ? start : Math.min(numbers[index - 1] + step, MAX_NUMBER)
    numbers.push(index > 0 && place && !isRegular ? olds[place.index].number : next)
  }
  return numbers
}

/** An item's text without its marker and margin, for an item that gets another marker or has moved. */
export function rewriteItemBody(original: Original, item: ListItem, old: Place): string | undefined {
  const text = old.nodes.length > 0 ? original.inPlace(item, old) : undefined
  if (text === undefined) return undefined
  const { text: marker, gap } = markerOf(old)
  return clean(old.inner.remove(text.slice(marker.length)).replace(new RegExp(`^(?:[ \\t]*\\n|${gap})`), ''))
}
