import { type Node, type NodeOf, type Parent, textOf } from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import { oneLine } from '../conventions.ts'
import type { Hint } from '../hints/kinds.ts'
import { escapeText, inlineCode } from './escape.ts'
import { writeLink } from './links.ts'
import type { PodWriter } from './writer.ts'

const ROLE_LETTERS = { file: 'F', nonBreaking: 'S', code: 'C' } as const

export function writeInline(writer: PodWriter, node: PhrasingContent): string {
  const { run } = writer
  switch (node.type) {
    case 'text':
      return escapeText(node.value, run.context)
    case 'inlineCode':
    case 'emphasis':
    case 'strong':
      if (!node.attributes) return writeNative(writer, node)
      return ranged(writer, node, { name: 'with', attributes: node.attributes }, () => writeNative(writer, node))
    case 'link':
    case 'linkReference':
    case 'image':
    case 'imageReference':
      return writeLink(writer, node)
    case 'break':
      return `${marked(writer, node, { name: 'break' })}\n`
    case 'html':
      if (writer.sections.isAnchor(node, writer.parent)) return ''
      if (/^<img\b/i.test(node.value)) run.hasImage = true
      return marked(writer, node, { name: 'tag', subject: node.value.replace(/\r\n?/g, '\n') }) + gapOf(node.value)
    case 'footnote':
    case 'footnoteReference': {
      const number = writer.notes.numberOf(node)
      if (number) return `${writer.canMark ? run.open({ name: 'note' }) : ''}[${number}]`
      return escapeText(`[^${node.type === 'footnote' ? '' : (node.label ?? node.identifier)}]`, run.context)
    }
    case 'inlineMath':
      return ranged(writer, node, { name: 'formula', attributes: node.attributes }, () =>
        inlineCode(node.value, run.inLink),
      )
    case 'abbreviation': {
      const title = writer.abbreviations.get(textOf(node)) === node.title ? undefined : node.title
      return ranged(writer, node, { name: 'abbr', title, attributes: node.attributes }, () => writer.children(node))
    }
    case 'span':
      return writeSpan(writer, node)
    default:
      return ranged(writer, node, { name: node.type, attributes: node.attributes }, () => {
        if (node.type === 'underline') return coded(writer, 'I', node)
        return (node.type === 'superscript' ? '^' : '') + writer.children(node)
      })
  }
}

/** `<br>` parts the words round it. */
const gapOf = (html: string): string => (/^<br\b/i.test(html) ? ' ' : '')

function writeNative(writer: PodWriter, node: NodeOf<'inlineCode' | 'emphasis' | 'strong'>): string {
  if (node.type === 'inlineCode') return inlineCode(node.value, writer.run.inLink)
  return coded(writer, node.type === 'strong' ? 'B' : 'I', node)
}

export function coded(writer: PodWriter, letter: string, node: Parent): string {
  const { run } = writer
  const outer = run.context
  run.context = run.inLink ? 'link' : 'code'
  const inner = writer.children(node)
  run.context = outer
  return `${letter}<${inner}>`
}

function writeSpan(writer: PodWriter, node: NodeOf<'span'>): string {
  const { i: index, ...rest } = node.attributes ?? {}
  const entry = oneLine(index ?? '') && `X<${escapeText(oneLine(index), writer.run.inLink ? 'link' : 'code')}>`
  const attributes = Object.keys(rest).length > 0 ? rest : undefined
  const letter = node.role && ROLE_LETTERS[node.role]
  const content = (): string => (letter ? coded(writer, letter, node) : writer.children(node)) + entry
  const isNative = letter ? !entry : Boolean(entry) && node.children.length === 0
  if (isNative && !attributes && !node.tag) return content()
  return ranged(
    writer,
    node,
    { name: 'span', tag: node.tag, role: node.role, indexed: entry !== '', attributes },
    content,
  )
}

const marked = (writer: PodWriter, node: Node, hint: Hint): string =>
  writer.keepsInline(node, hint) ? writer.run.open(hint) : ''

export const ranged = (writer: PodWriter, node: Node, hint: Hint, content: () => string): string =>
  writer.keepsInline(node, hint) ? writer.run.around(hint, content) : content()
