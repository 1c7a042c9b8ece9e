import {
  type DefinitionDescription,
  type DefinitionList,
  type DefinitionTerm,
  listStart,
  listStep,
  type Node,
} from '@treemark/tree'
import type { List, ListItem } from 'mdast'
import { needsBlankLines } from '../conventions.ts'
import { MARKER } from '../hints/anchors.ts'
import type { Hint } from '../hints/kinds.ts'
import { hasFields } from '../hints/syntax.ts'
import { entity } from './escape.ts'
import { taskBox } from './paragraphs.ts'
import type { PodWriter } from './writer.ts'

/** What an item needs to know of the list that is being written. */
export interface ListState {
  /** The next item's number, in an ordered list. */
  number: number | undefined
  step: 1 | -1
  /** Pod::Simple wants numbers to start at 1, so any others are written as terms. */
  asTerms: boolean
  hasTasks: boolean
  tight: boolean
  previous: Node | undefined
}

export const newListState = (): ListState => ({
  number: undefined,
  step: 1,
  asTerms: false,
  hasTasks: false,
  tight: false,
  previous: undefined,
})

export const isList = (node: Node): node is List | DefinitionList =>
  node.type === 'list' || node.type === 'definitionList'

/** The state at the first child of a list. */
export function listStateOf(node: List | DefinitionList): ListState {
  if (node.type === 'definitionList') {
    const descriptions = node.children.filter((child) => child.type === 'definitionDescription')
    return { ...newListState(), tight: descriptions.length > 0 && descriptions.every((child) => !child.spread) }
  }
  const items = node.children.filter((item) => item.type === 'listItem')
  const step = listStep(node.attributes)
  const number = node.ordered ? listStart(node) : undefined
  const asTerms = number !== undefined && (number !== 1 || step < 0 || items.length === 0)
  const hasTasks = items.some((item) => typeof item.checked === 'boolean')
  return { number, step, asTerms, hasTasks, tight: false, previous: undefined }
}

export const listStateAt = (first: ListState, list: List | DefinitionList, index: number): ListState => ({
  ...first,
  number: first.number === undefined ? undefined : first.number + index * first.step,
  previous: list.children[index - 1],
})

export const over = (content: string): string => `=over 4\n\n${content}=back\n\n`

function writeItems(writer: PodWriter, node: List | DefinitionList, state: ListState): string {
  const outer = writer.list
  writer.list = state
  const items = writer.children(node)
  writer.list = outer
  return over(items)
}

export function writeList(writer: PodWriter, node: List): string {
  const items = node.children.filter((item) => item.type === 'listItem')
  const loose = node.spread === true || items.some((item) => item.spread ?? item.children.length > 1)
  const assumed = items.some(needsBlankLines)
  const state = listStateOf(node)
  const hint: Hint = {
    name: 'list',
    loose: loose && !assumed,
    tight: !loose && assumed,
    tasks: state.hasTasks,
    numbered: state.asTerms,
    attributes: node.attributes,
  }
  const before = hasFields(hint) || items.length === 0 ? writer.quietHint(hint, node) : ''
  return before + writeItems(writer, node, state)
}

export function writeItem(writer: PodWriter, node: ListItem): string {
  const { list } = writer
  const marker = list.number === undefined ? '*' : `${list.asTerms ? MARKER : ''}${list.number}.`
  if (list.number !== undefined) list.number += list.step
  const hint = node.attributes ? writer.hint(node, { name: 'item', attributes: node.attributes }) : ''
  const box = typeof node.checked === 'boolean' ? taskBox(node.checked) : ''
  const leads = node.children[0]?.type === 'paragraph'
  if (leads && list.hasTasks) writer.box = box
  const alone = box && !leads ? `${box.trimEnd()}\n\n` : ''
  const content = alone + writer.indented(node)
  return `=item ${marker}\n\n${hint}${content}`
}

export function writeDefinitionList(writer: PodWriter, node: DefinitionList): string {
  const state = listStateOf(node)
  const { tight } = state
  const { attributes } = node
  // With no hint, terms that count are read as a numbered list.
  const isUsual = !tight && !attributes && node.children.length > 0 && !startsWithDigit(node.children[0])
  const hint = isUsual ? '' : writer.quietHint({ name: 'terms', tight, attributes }, node)
  return hint + writeItems(writer, node, state)
}

const startsWithDigit = ({ children: [first] }: DefinitionTerm | DefinitionDescription): boolean =>
  first?.type === 'text' && /^\s*\d+(?:\.|\s*$)/.test(first.value)

/** Such a term would be read as a bullet or a number. */
export const LIKE_MARKER = /^(?:\d+\.?$|\*(?:\s|$)|$)/

export function writeTerm(writer: PodWriter, node: DefinitionTerm): string {
  writer.list.previous = node
  const { text, hints, hasMarkers } = writer.inlineRun(node)
  let term = text.replaceAll('\n', ' ')
  if (LIKE_MARKER.test(term)) term = hasMarkers ? entity(term[0]) + term.slice(1) : MARKER + term
  const hint = node.attributes ? writer.hint(node, { name: 'item', attributes: node.attributes }) : ''
  return `=item ${term}\n\n${hints}${hint}`
}

export function writeDescription(writer: PodWriter, node: DefinitionDescription): string {
  const { previous, tight } = writer.list
  writer.list.previous = node
  const content = writer.indented(node)
  const { attributes } = node
  const isUsual = previous?.type === 'definitionTerm' && tight === !node.spread && content !== '' && !attributes
  const hint = isUsual ? '' : writer.quietHint({ name: 'description', tight: !node.spread, attributes }, node)
  return `${previous ? '' : `=item ${MARKER}\n\n`}${hint}${content}`
}
