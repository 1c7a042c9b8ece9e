import { oneLine } from '@treemark/text'
import { isOneWord, type Node, type NodeOf, type Parent, textOf } from '@treemark/tree'
import type { Hint } from '../hints/kinds.ts'
import { SIGNS } from '../signs.ts'
import { escapeText, inlineCode } from './escape.ts'
import type { PodWriter } from './writer.ts'

const ROLE_LETTERS = { file: 'F', nonBreaking: 'S', code: 'C' } as const

/** What POD has a formatting code for. */
export function writeNative(writer: PodWriter, node: NodeOf<'inlineCode' | 'emphasis' | 'strong'>): string {
  const { attributes } = node
  if (attributes)
    return ranged(writer, node, { name: 'with', attributes }, () =>
      writeNative(writer, { ...node, attributes: undefined }),
    )
  if (node.type === 'inlineCode') return inlineCode(node.value, writer.run.inLink)
  return coded(writer, node.type === 'strong' ? 'B' : 'I', node)
}

export function writeStyled(
  writer: PodWriter,
  node: NodeOf<'delete' | 'insert' | 'underline' | 'subscript' | 'superscript'>,
): string {
  const { type, attributes } = node
  const hint: Hint = { name: type, attributes }
  if (type === 'underline') return ranged(writer, node, hint, () => coded(writer, 'I', node))
  if (type === 'insert') return ranged(writer, node, hint, () => writer.phrasing(node))
  if (type === 'superscript' && isOneWord(node)) return ranged(writer, node, hint, () => `^${writer.phrasing(node)}`)
  const [before, after] = SIGNS[type]
  return ranged(writer, node, { ...hint, shown: true }, () => before + writer.phrasing(node) + after)
}

export const writeBreak = (writer: PodWriter, node: Node): string => `${markerFor(writer, node, { name: 'break' })}\n`

export function writeNoteReference(writer: PodWriter, node: NodeOf<'footnote' | 'footnoteReference'>): string {
  const number = writer.notes.use(node)?.number
  if (number) return `${writer.writesMarkers ? writer.run.open({ name: 'note' }) : ''}[${number}]`
  return escapeText(`[^${node.identifier}]`, writer.run.context)
}

export const writeFormula = (writer: PodWriter, node: NodeOf<'inlineMath'>): string =>
  ranged(writer, node, { name: 'formula', attributes: node.attributes }, () =>
    inlineCode(node.value, writer.run.inLink),
  )

export function writeAbbreviationUse(writer: PodWriter, node: NodeOf<'abbreviation'>): string {
  // Version 1 of the hints finds a definition only by its very label.
  const isDefined = writer.abbreviations.definitionOf(node)?.label === textOf(node)
  // The definition shows the title, so nothing is lost without the hint.
  if (isDefined && !writer.writesMarkers) return writer.phrasing(node)
  const hint: Hint = { name: 'abbr', title: isDefined ? undefined : node.title, attributes: node.attributes }
  return ranged(writer, node, hint, () => writer.phrasing(node))
}

export function coded(writer: PodWriter, letter: string, node: Parent): string {
  const { run } = writer
  const outer = run.context
  run.context = run.inLink ? 'link' : 'code'
  const inner = writer.phrasing(node)
  run.context = outer
  return `${letter}<${inner}>`
}

export function writeSpan(writer: PodWriter, node: NodeOf<'span'>): string {
  const { i: index, ...rest } = node.attributes ?? {}
  const entry = oneLine(index ?? '') && `X<${escapeText(oneLine(index), writer.run.inLink ? 'link' : 'code')}>`
  const attributes = Object.keys(rest).length > 0 ? rest : undefined
  const letter = node.role && ROLE_LETTERS[node.role]
  const content = (): string => (letter ? coded(writer, letter, node) : writer.phrasing(node)) + entry
  const isNative = letter ? !entry : Boolean(entry) && node.children.length === 0
  if (isNative && !attributes && !node.tag) return content()
  return ranged(
    writer,
    node,
    { name: 'span', tag: node.tag, role: node.role, indexed: entry !== '', attributes },
    content,
  )
}

const markerFor = (writer: PodWriter, node: Node, hint: Hint): string =>
  writer.keepsInline(node, hint) ? writer.run.open(hint) : ''

export const ranged = (writer: PodWriter, node: Node, hint: Hint, content: () => string): string =>
  writer.keepsInline(node, hint) ? writer.run.around(hint, content) : content()
