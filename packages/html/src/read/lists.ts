import { type Block, childrenOf, type DefinitionList, type Node, report } from '@treemark/tree'
import type { Element, ElementContent } from 'hast'
import type { List, ListItem } from 'mdast'
import { childElements, property } from '../hast.ts'
import { flow } from './blocks.ts'
import { blocks, phrasing } from './fit.ts'
import type { ElementReader, ElementReaders, Reader } from './reader.ts'

/** The most digits that Markdown lets an item's number have. */
const HIGHEST_START = 999_999_999

const hasParagraph = (element: Element): boolean => childElements(element).some(({ tagName }) => tagName === 'p')

/** Whether Markdown needs a blank line between two of these blocks. */
const needsBlankLine = (children: Block[]): boolean =>
  children.some(
    (block, index) =>
      index > 0 && block.type === 'paragraph' && !/^(code|heading|thematicBreak)$/.test(children[index - 1].type),
  )

/** The checkbox that an item opens with. */
function taskBox(parent: Element): Element | undefined {
  const first = parent.children.find(
    (child) => child.type === 'element' || (child.type === 'text' && child.value.trim()),
  )
  if (first?.type !== 'element') return undefined
  if (first.tagName === 'input') return property(first, 'type').toLowerCase() === 'checkbox' ? first : undefined
  return /^(p|label|span|div)$/.test(first.tagName) ? taskBox(first) : undefined
}

function item(element: Element, reader: Reader): ListItem {
  const box = taskBox(element)
  // Editors that draw their own boxes say it on the item.
  const state = property(element, 'ariaChecked') || property(element, 'dataChecked')
  // The library reads no text from a control that is disabled.
  if (box) box.properties.disabled = true
  const children = blocks(reader.children(element), reader)
  const spread = (children.length > 1 && hasParagraph(element)) || needsBlankLine(children)
  return reader.from(element, {
    type: 'listItem',
    spread,
    checked: box ? Boolean(box.properties.checked) : state === 'true' || (state === 'false' ? false : null),
    children,
  })
}

/** The children of a list with the wrappers taken off that hold its entries, such as a `div` around a term. */
function unwrapped(parent: Element, entry: RegExp): ElementContent[] {
  const isWrapper = (node: Element): boolean =>
    !entry.test(node.tagName) &&
    !/^([uod]l|menu|dir|a)$/.test(node.tagName) &&
    childElements(node).some(({ tagName }) => entry.test(tagName))
  return parent.children.flatMap((child) =>
    child.type === 'element' && isWrapper(child) ? unwrapped(child, entry) : [child],
  )
}

/** Reads a list's entries in turn. What stands between them goes to `stray`, as blocks. */
function readEntries(
  list: Element,
  tags: RegExp,
  reader: Reader,
  entry: (element: Element) => void,
  stray: (content: Block[]) => void,
): void {
  let between: Node[] = []
  const flush = (): void => {
    const content = blocks(between, reader).filter((block) => block.type !== 'html')
    if (content.length > 0) stray(content)
    between = []
  }
  reader.ancestors.push(list)
  for (const child of unwrapped(list, tags)) {
    if (child.type === 'element' && tags.test(child.tagName)) {
      flush()
      if (!reader.notes.isApparatus(child)) entry(child)
    } else for (const node of reader.read(child)) between.push(node)
  }
  flush()
  reader.ancestors.pop()
}

const list: ElementReader = (element, reader) => {
  const children: ListItem[] = []
  const values = new Map<ListItem, number>()
  let isLoose = false
  const entry = (child: Element): void => {
    isLoose ||= hasParagraph(child)
    const read = item(child, reader)
    children.push(read)
    if ('value' in child.properties) values.set(read, Number.parseInt(property(child, 'value'), 10))
  }
  // Editors write a nested list beside the item that it belongs to, not inside it.
  const stray = (content: Block[]): void => {
    const last = children.at(-1)
    if (last && content.every((block) => block.type === 'list')) for (const block of content) last.children.push(block)
    else children.push({ type: 'listItem', spread: needsBlankLine(content), checked: null, children: content })
  }
  readEntries(element, /^li$/, reader, entry, stray)
  if (children.length === 0) return []
  const ordered = element.tagName === 'ol'
  const runs = ordered ? numberedRuns(element, children, values, reader) : [{ start: null, children }]
  return runs.map((run) =>
    reader.from(element, {
      type: 'list',
      ordered,
      start: run.start,
      spread: isLoose && run.children.length > 1,
      children: run.children,
    }),
  )
}

/** A list in the tree counts up by one, so a new one starts wherever the numbers do anything else. */
function numberedRuns(
  list: Element,
  items: ListItem[],
  values: Map<ListItem, number>,
  reader: Reader,
): Array<Pick<List, 'start' | 'children'>> {
  const warn = (reason: string): void => report(reader.settings, 'lowered', reason, list.position?.start)
  if (/^[ai]$/i.test(property(list, 'type')))
    warn('A list that counts in letters or Roman numerals gets plain numbers.')
  const step = list.properties.reversed ? -1 : 1
  const written = Number.parseInt(property(list, 'start'), 10)
  let number = Number.isNaN(written) ? (step < 0 ? items.length : 1) : written
  const runs: Array<{ start: number; children: ListItem[] }> = []
  let isLost = false
  for (const item of items) {
    const value = values.get(item) ?? Number.NaN
    if (!Number.isNaN(value)) number = value
    const fits = number >= 0 && number <= HIGHEST_START
    isLost ||= !fits
    const last = runs.at(-1)
    if (last && (!fits || last.start + last.children.length === number)) last.children.push(item)
    else runs.push({ start: fits ? number : 1, children: [item] })
    number += step
  }
  if (isLost) warn('An item whose number is negative or has over nine digits gets another.')
  return runs
}

const definitionList: ElementReader = (element, reader) => {
  const children: DefinitionList['children'] = []
  const describe = (content: Block[], child?: Element): void => {
    const spread = (child && hasParagraph(child)) || needsBlankLine(content)
    children.push(reader.from(child ?? {}, { type: 'definitionDescription', spread, children: content }))
  }
  const entry = (child: Element): void => {
    const content = reader.children(child)
    if (child.tagName === 'dd') describe(blocks(content, reader), child)
    else
      children.push(
        reader.from(child, { type: 'definitionTerm', children: phrasing(content, { type: 'text', value: ' ' }) }),
      )
  }
  readEntries(element, /^d[td]$/, reader, entry, describe)
  // Descriptions with no term above them are how older pages indent.
  const firstTerm = children.findIndex(({ type }) => type === 'definitionTerm')
  const indented = children.splice(0, firstTerm < 0 ? children.length : firstTerm).flatMap(childrenOf)
  return children.length > 0 ? [...indented, reader.from(element, { type: 'definitionList', children })] : indented
}

export const LIST_READERS: ElementReaders = {
  'dir menu ol ul': list,
  dl: definitionList,
  'dd dt': flow,
  li: (element, reader) => [item(element, reader)],
}
