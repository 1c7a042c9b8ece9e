import { indent } from '@treemark/text'
import type { List, ListItem } from 'mdast'
import type { MarkdownWriter } from '../writer.ts'
import { printFlow } from './flow.ts'

const RULE = /^([-*])(?:[ \t]*\1){2,}[ \t]*$/
const OPENS_FENCE = /^[-+*>\d. ]*(?:```|~~~)/
export const MAX_NUMBER = 999_999_999

/** Prints an item with the marker that it has at an index of the list. */
export function itemPrinter(writer: MarkdownWriter, list: List): (item: ListItem, index: number) => string {
  const { sign, counts, gap } = writer.style.listStyle(list)
  writer.original?.pair(list)
  return (item, index) => {
    writer.parent = list
    const number = Math.min((list.start ?? 1) + (counts ? index : 0), MAX_NUMBER)
    return printItem(writer, item, list.ordered ? number + sign : sign, gap)
  }
}

export function printList(writer: MarkdownWriter, list: List): string {
  const outer = writer.parent
  const items = list.children.map(itemPrinter(writer, list))
  writer.parent = outer
  return items.join(list.spread ? '\n\n' : '\n')
}

/** `gap` gives the white space after a marker. */
export function printItem(
  writer: MarkdownWriter,
  item: ListItem,
  marker: string,
  gap: (marker: string) => string,
): string {
  return writer.handled(item, (given) =>
    writer.extended(given, (last) =>
      withMarker(marker, gap(marker), bodyOf(writer, last), writer.settings.useOriginalSyntax),
    ),
  )
}

export const boxOf = (checked: boolean | null | undefined): string =>
  typeof checked !== 'boolean' ? '' : checked ? '[x] ' : '[ ] '

function bodyOf(writer: MarkdownWriter, item: ListItem): string {
  const kept = writer.original?.bodyOf(item)
  if (kept !== undefined) return kept
  const first = item.children.findIndex(({ type }) => type !== 'definition')
  if (first <= 0 || !boxOf(item.checked)) return boxOf(item.checked) + printFlow(writer, item)
  const [definitions, rest] = [item.children.slice(0, first), item.children.slice(first)]
  return `${printFlow(writer, item, definitions)}\n\n${boxOf(item.checked)}${printFlow(writer, item, rest)}`
}

function withMarker(marker: string, gap: string, body: string, indentsByFour: boolean): string {
  if (body === '') return marker
  const [first] = body.split('\n', 1)
  const narrow = ' '.repeat(indentsByFour ? 4 : marker.length + 1)
  if (first.startsWith('    ')) return `${marker} ${indent(body, narrow)}`
  // On the marker's line, an indent would be lost, and `- --` would be a rule.
  if (/^[ \t]/.test(first) || RULE.test(marker + first)) return marker + indent(`\n${body}`, narrow)
  // The lines of a fence are read from the column at which it opens.
  if (indentsByFour && OPENS_FENCE.test(first)) return `${marker} `.padEnd(narrow.length) + indent(body, narrow)
  const width = gap === '\t' ? marker.length + 4 - (marker.length % 4) : marker.length + gap.length
  return marker + gap + indent(body, indentsByFour ? narrow : ' '.repeat(width))
}
