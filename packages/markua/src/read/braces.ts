// Lines in braces: attribute lists, directives, and the two ends of a container.

import type { BlockReader, BlockSyntax } from '@treemark/markdown'
import { didYouMean } from '@treemark/text'
import type { LeafDirective, Node, Parent } from '@treemark/tree'
import { type AttributeList, attributeListAt } from '../attribute-list.ts'
import { olderListOf } from '../older/attribute-line.ts'
import { MATH_OPENING } from '../older/syntax.ts'
import { isEmpty, warnOfFaults } from './attributes.ts'

export const CONTINUED = 'continued-para'
export const CONTAINERS = ['aside', 'blurb', 'blockquote', 'quiz', 'exercise']
const DIRECTIVES = `pagebreak frontmatter mainmatter backmatter half-title series-title title-page copyright dedication
  epigraph toc figures equations tables listings index exercise-answers quiz-answers begin-hanging-paragraphs
  end-hanging-paragraphs rtl ltr`.split(/\s+/)

const CLOSER = /^\{\/[\w-]+\}$/

interface Fence {
  readonly name: string
  readonly node: Parent
  /** The container that it stands directly in, if that has braces too. */
  readonly outer: Fence | undefined
  isClosed: boolean
}

const openFences = (): Map<Parent, Fence> => new Map()
const closerIndex = (): { last?: Map<string, number> } => ({})

/** An attribute line waits in the tree as a directive with no name, until the block below it is known. */
export const isAttributeLine = (node: Node): node is LeafDirective => node.type === 'leafDirective' && node.name === ''

export const braces: BlockSyntax = {
  type: 'leafDirective',
  triggers: '{',
  read(reader) {
    const { line } = reader
    const text = line.text.trimEnd()
    if (!text.endsWith('}')) return false
    if (CLOSER.test(text)) return close(reader, text.slice(2, -1))
    const list = attributeListAt(text, 0) ?? olderListOf(text)
    if (!list) return !text.startsWith(MATH_OPENING) && keepAsText(reader)
    if (list.end < text.length) return false
    const node = nodeFor(reader, list)
    if (list.name && !reader.allows(node.type)) return false
    if (!isEmpty(list.attributes)) node.attributes = list.attributes
    if (node.type === 'leafDirective') addDirective(reader, node)
    else open(reader, list.name ?? '', node)
    warnOfFaults(reader, list, node)
    return true
  },
}

function nodeFor(reader: BlockReader, { name = '' }: AttributeList): Parent {
  if (name === 'aside' || name === 'blurb') return { type: 'aside', kind: name, children: [] }
  if (name === 'blockquote') return { type: 'blockquote', children: [] }
  const holdsBlocks = CONTAINERS.includes(name) || (name !== '' && isClosedLater(reader, name))
  return { type: holdsBlocks ? 'containerDirective' : 'leafDirective', name, children: [] }
}

function isClosedLater(reader: BlockReader, name: string): boolean {
  const index = reader.state(closerIndex)
  index.last ??= new Map(Array.from(reader.source.matchAll(/\{\/([\w-]+)\}[ \t]*$/gm), (end) => [end[1], end.index]))
  return (index.last.get(name) ?? -1) > reader.line.first
}

function addDirective(reader: BlockReader, node: LeafDirective): void {
  const { name } = node
  reader.add(node)
  if (name === '' || name.startsWith('lang-') || DIRECTIVES.includes(name) || !reader.settings.onMessage) return
  reader.warn(
    'directive',
    `Markua has no directive "${name}". ${didYouMean(name, [...DIRECTIVES, ...CONTAINERS])}`,
    node,
  )
}

// The closing line is found as a block of its own, so one in a code block, or of an inner container, closes nothing.
function open(reader: BlockReader, name: string, node: Parent): void {
  const fences = reader.state(openFences)
  const fence: Fence = { name, node, outer: fences.get(reader.parent), isClosed: false }
  fences.set(node, fence)
  reader.open(node, { continues: () => !fence.isClosed && 0 })
  reader.afterwards(() => {
    if (!fence.isClosed) reader.warn('directive', `This {${name}} has no {/${name}} to close it.`, node)
  })
}

function close(reader: BlockReader, name: string): boolean {
  let fence = reader.state(openFences).get(reader.parent)
  while (fence && fence.name !== name) fence = fence.outer
  if (!fence) {
    const stray: LeafDirective = { type: 'leafDirective', name: `/${name}`, children: [] }
    reader.add(stray)
    reader.warn('directive', 'This line closes nothing that is open here, so it is kept as text.', stray)
    return true
  }
  const { line } = reader
  reader.takeLines(0)
  fence.isClosed = true
  reader.extend(fence.node, line, line.end)
  return true
}

function keepAsText(reader: BlockReader): false {
  const { number, start, first } = reader.line
  const place = { line: number, column: first - start + 1 }
  reader.warn('attributes', 'This line is in braces but is no valid attribute list, so it is kept as text.', place)
  return false
}

/** A lone `^` stands for `{class: continued-para}`. */
export const continuation: BlockSyntax = {
  type: 'leafDirective',
  triggers: '^',
  read(reader) {
    if (reader.line.text.trimEnd() !== '^') return false
    reader.add({ type: 'leafDirective', name: '', children: [], attributes: { class: CONTINUED } })
    return true
  },
}
