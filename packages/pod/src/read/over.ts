// `=over` … `=back`: a list, a definition list or a quote, as its first paragraph decides.

import {
  type Block,
  type DefinitionDescription,
  type DefinitionList,
  type DefinitionTerm,
  joinTexts,
  listStep,
  type Node,
  textOf,
} from '@treemark/tree'
import type { List, ListItem } from 'mdast'
import { needsBlankLines } from '../conventions.ts'
import { blockRange } from '../hints/own-types.ts'
import { calloutOf } from './callouts.ts'
import { strip, withAttributes } from './markers.ts'
import type { PodParagraph } from './paragraphs.ts'
import type { PodReader } from './reader.ts'
import { endOf, type PlacedHint, type Source, startOf } from './source.ts'

export type OverKind = 'bullet' | 'number' | 'text' | 'block'

export interface Over {
  /** A `container` is opened and closed by hints, and is no `=over`. */
  kind: OverKind | 'container'
  start: number
  hint: PlacedHint | undefined
  entries: Array<ListItem | DefinitionTerm | DefinitionDescription>
  /** Where blocks go now. After a term it is unset until the first of them comes. */
  blocks: Block[] | undefined
  /** The number of the first item. */
  first: number
}

const BULLET = /^\*(?:\s+|$)|^$/
const NUMBER = /^(\d+)\.?$/
const HINTED_NUMBER = /^(?:Z<>)?(-?\d{1,9})\.?$/

export function newOver(
  source: Source,
  start: number,
  first: PodParagraph | undefined,
  hint: PlacedHint | undefined,
): Over {
  const over: Over = { kind: 'block', start, hint, entries: [], blocks: [], first: 1 }
  if (first?.kind !== 'item') return over
  const label = source.text.slice(first.content, first.end)
  const number = (hint?.numbered ? HINTED_NUMBER : /^(1)\.?$/).exec(label)
  if (number) over.first = Number(number[1])
  over.kind = number ? 'number' : BULLET.test(label) ? 'bullet' : 'text'
  return over
}

export function readItem(reader: PodReader, over: Over, paragraph: PodParagraph): void {
  const { source } = reader
  const { start, content, end } = paragraph
  const label = source.text.slice(content, end)
  const bullet = BULLET.exec(label)
  if (over.kind === 'block') {
    source.sloppy('=item stands in an =over that does not start with one.', start)
    reader.readOrdinary(content, end)
  } else if (over.kind === 'text') {
    if (bullet || (NUMBER.test(label) && over.entries.length > 0)) source.sloppy('Expected text after =item.', start)
    const children = reader.inlines(content, end, true)
    over.entries.push({ type: 'definitionTerm', children, position: source.span(start, end) })
    over.blocks = undefined
  } else {
    const expected =
      over.kind === 'bullet' ? '*' : String(over.first + listStep(over.hint?.attributes) * over.entries.length)
    const marker = over.kind === 'bullet' ? bullet : HINTED_NUMBER.exec(label)
    if (!marker || (marker[1] && marker[1] !== expected)) source.sloppy(`Expected =item ${expected}.`, start)
    const item: ListItem = {
      type: 'listItem',
      spread: false,
      checked: null,
      children: [],
      position: source.span(start, end),
    }
    over.entries.push(item)
    over.blocks = item.children
    const rest = content + (marker?.[0].length ?? 0)
    if (rest < end) reader.readOrdinary(rest, end)
  }
}

export function addDescription(source: Source, over: Over, offset: number, hint?: PlacedHint): Block[] {
  const spread = !(hint ?? over.hint)?.tight
  const node: DefinitionDescription = {
    type: 'definitionDescription',
    spread,
    children: [],
    position: source.span(offset, offset),
  }
  over.entries.push(withAttributes(node, hint))
  over.blocks = node.children
  return node.children
}

/** The nodes that a finished `=over` stands for. */
export function closeOver(reader: PodReader, over: Over, end: number): Block[] {
  const { source } = reader
  const { hint, entries } = over
  for (const entry of entries) {
    const last = entry.type === 'definitionTerm' ? undefined : entry.children.at(-1)
    if (last && entry.position) entry.position.end = source.point(Math.max(endOf(entry), endOf(last)))
  }
  const position = source.span(over.start, end)
  const children = over.blocks ?? []
  const isEmpty = over.kind === 'block' && children.length === 0
  const name = hint?.name
  if (hint && (name === 'block' || name === 'blocks')) {
    reader.hasOwnTypes = true
    return [blockRange(hint, children, position)]
  }
  let node: Block
  if (over.kind === 'container') node = { type: 'htmlContainer', children, position }
  else if (over.kind === 'text' || (isEmpty && name === 'terms')) {
    node = { type: 'definitionList', children: entries.filter((entry) => entry.type !== 'listItem'), position }
    const notes = name === 'notes' ? reader.notes.define(node) : undefined
    if (notes) return notes
    if (!hint) return [numberedList(source, node) ?? node]
  } else if (over.kind !== 'block' || (isEmpty && name === 'list')) {
    const ordered = over.kind === 'number' || (isEmpty && hint?.numbered === true)
    node = listOf(
      entries.filter((entry) => entry.type === 'listItem'),
      ordered ? over.first : null,
      hint,
    )
    node.position = position
    if (hint?.tasks) for (const item of node.children) readTask(source, item)
  } else if (hint && (name === 'aside' || name === 'directive')) node = calloutOf(source, hint, children, position)
  else if (isEmpty && !hint) return []
  else node = { type: 'blockquote', children, position }

  if (hint && HINT_OF[node.type] !== name) {
    source.stale(hint)
    return [node]
  }
  return [withAttributes(node, hint)]
}

const HINT_OF: Partial<Record<Node['type'], string>> = {
  htmlContainer: 'container',
  definitionList: 'terms',
  list: 'list',
  aside: 'aside',
  containerDirective: 'directive',
  blockquote: 'quote',
}

function listOf(items: ListItem[], start: number | null, hint: PlacedHint | undefined): List {
  // Two paragraphs cannot be tight, whatever the hint said before one was added.
  const hasTwoParagraphs = ({ children }: ListItem): boolean =>
    children.some((child, index) => child.type === 'paragraph' && children[index + 1]?.type === 'paragraph')
  const isLoose = hint?.loose === true || items.some(hint?.tight ? hasTwoParagraphs : needsBlankLines)
  for (const item of items) item.spread = isLoose && item.children.length > 1
  return {
    type: 'list',
    ordered: start !== null,
    start,
    spread: isLoose && (items.length > 1 || !items[0]?.spread),
    children: items,
  }
}

/** The box must be spelled out: `E<91>x]` is text. */
export function takeTaskBox(source: Source, block: Block | undefined): boolean | null {
  if (block?.type !== 'paragraph' || source.text[startOf(block)] !== '[') return null
  const box = strip(block.children[0], /^\[([ xX])\](?:[ \n]|$)/)
  if (box) block.children = joinTexts(block.children)
  return box ? box[1] !== ' ' : null
}

function readTask(source: Source, item: ListItem): void {
  const [first] = item.children
  item.checked = takeTaskBox(source, first)
  if (first?.type === 'paragraph' && first.children.length === 0) item.children.shift()
}

const COUNTED = /^(\d{1,9})(?:\.?$|\. )/

/** `=item 1. First` and `=item 2. Second`, or `=item 0` and `=item 1`: terms to Perl, but numbers to any reader. */
function numberedList(source: Source, list: DefinitionList): List | undefined {
  const terms = list.children.filter((child) => child.type === 'definitionTerm')
  const numberOf = ({ children: [first] }: DefinitionTerm): number =>
    Number(first?.type === 'text' ? COUNTED.exec(first.value)?.[1] : undefined)
  const start = terms.length > 1 ? numberOf(terms[0]) : Number.NaN
  // Terms that share a description are no steps of a list.
  const isOwn = (child: Node, index: number): boolean =>
    child.type !== 'definitionTerm' || list.children[index + 1]?.type !== 'definitionTerm' || /\. /.test(textOf(child))
  if (!terms.every((term, index) => numberOf(term) === start + index) || !list.children.every(isOwn)) return undefined
  const items: ListItem[] = []
  for (const child of list.children) {
    if (child.type === 'definitionTerm') {
      strip(child.children[0], COUNTED)
      const text = joinTexts(child.children)
      const children: Block[] = text.length > 0 ? [{ type: 'paragraph', children: text, position: child.position }] : []
      items.push({
        type: 'listItem',
        spread: false,
        checked: null,
        children,
        position: source.span(startOf(child), endOf(child)),
      })
    } else {
      const item = items[items.length - 1]
      for (const block of child.children) item.children.push(block)
      item.position = source.span(startOf(item), endOf(child))
    }
  }
  return { ...listOf(items, start, undefined), position: list.position }
}
