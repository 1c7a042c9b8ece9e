import { type Node, type NodeOf, type Parent, textOf } from '@treemark/tree'
import type { Heading, Paragraph, PhrasingContent } from 'mdast'
import { firstWords } from '../hints/anchors.ts'
import { entity } from './escape.ts'
import { paragraphHtml } from './html.ts'
import { writeTwin } from './regions.ts'
import type { PodWriter } from './writer.ts'

export const taskBox = (checked: boolean): string => (checked ? '[x] ' : '[ ] ')

export function writeParagraph(writer: PodWriter, node: Paragraph): string {
  const task = typeof node.checked === 'boolean'
  const caption = node.data?.directiveLabel === true
  const { naked, attributes } = node
  const isPlain = !task && !caption && !naked && !attributes
  const hint = isPlain ? '' : writer.hint(node, { name: 'paragraph', task, naked, caption, attributes })
  const { box } = writer
  writer.box = undefined
  const prefix = (box ?? '') + (task ? taskBox(node.checked === true) : '')

  const lines = caption || writer.hasHandlers ? undefined : splitAtBreaks(node)
  let pod = ''
  let hasImage = false
  for (const line of lines ?? [node]) {
    const isFirst = pod === ''
    const run = writer.inlineRun(line, caption ? 'B' : '', isFirst ? prefix : '')
    if (run.text === '') continue
    const isFalseBox = isFirst && box === '' && /^\[[ xX]\]/.test(run.text)
    pod += isFirst ? hint : writer.quietHint({ name: 'paragraph', continued: true })
    pod += `${isFalseBox ? entity('[') + run.text.slice(1) : run.text}\n\n${run.hints}`
    hasImage ||= run.hasImage
  }
  return hasImage ? writeTwin(writer, paragraphHtml(writer, node, prefix), pod) : pod
}

/** POD has no line break, and a new paragraph is the nearest thing. */
function splitAtBreaks({ children }: Paragraph): Parent[] | undefined {
  let lines: Paragraph[] | undefined
  let start = 0
  for (let index = 1; index < children.length - 1; index++) {
    if (children[index].type !== 'break' || index === start) continue
    if (isBlank(children[index - 1]) || isBlank(children[index + 1])) continue
    lines ??= []
    lines.push({ type: 'paragraph', children: children.slice(start, index) })
    start = index + 1
  }
  lines?.push({ type: 'paragraph', children: children.slice(start) })
  return lines
}

const isBlank = (node: PhrasingContent): boolean => node.type === 'text' && node.value.trim() === ''

export function writeHeading(writer: PodWriter, node: Heading): string {
  const { depth, attributes } = node
  // POD allows no heading inside `=over`, and none that is empty.
  if (writer.indent > 0 || !hasWords(node)) {
    const { text, hints } = writer.inlineRun(node, 'B')
    return `${writer.hint(node, { name: 'heading', depth, attributes })}${text}\n\n${hints}`
  }
  const { text, hints } = writer.inlineRun(node)
  const words = (attributes && firstWords(text)) || undefined
  const hint =
    depth > 4 || attributes
      ? writer.hint(node, { name: 'heading', depth: depth > 4 ? depth : undefined, attributes, words })
      : ''
  return `${hint}=head${Math.min(depth, 4)} ${text.replaceAll('\n', ' ')}\n\n${hints}`
}

function hasWords(node: Heading): boolean {
  const [first] = node.children
  return /\S/.test(first?.type === 'text' ? first.value : '') || /\S/.test(textOf(node))
}

/** Paragraphs that a lowering made. */
export const writeParagraphs = (writer: PodWriter, nodes: readonly Node[]): string =>
  nodes.map((node) => (node.type === 'paragraph' ? writeParagraph(writer, node) : '')).join('')

export function writeAbbreviation(
  writer: PodWriter,
  { attributes, ...bare }: NodeOf<'abbreviationDefinition'>,
): string {
  return writer.quietHint({ name: 'abbreviation', attributes }) + writeParagraphs(writer, writer.lower(bare))
}

export function writeMedia(writer: PodWriter, node: NodeOf<'media'>): string {
  const { attributes, ...bare } = node
  const shown = writer.lower(bare)
  const title = writeParagraphs(writer, shown.slice(0, -1))
  const hint = writer.hint(node, { name: 'media', subject: node.kind, titled: title !== '', attributes })
  return title + hint + writeParagraphs(writer, shown.slice(-1))
}

export function writeLeafDirective(writer: PodWriter, node: NodeOf<'leafDirective'>): string {
  const { text, hints } = writer.inlineRun(node)
  const hint = writer.hint(node, { name: 'leaf', subject: node.name, empty: text === '', attributes: node.attributes })
  return text === '' ? hint : `${hint}${text}\n\n${hints}`
}
