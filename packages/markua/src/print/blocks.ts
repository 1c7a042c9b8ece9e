import type { PrintContext, Printers } from '@treemark/markdown'
import { indent } from '@treemark/text'
import { type Aside, type Node, type Parent, schemaOf } from '@treemark/tree'
import type { Heading, List, Paragraph } from 'mdast'
import { isId, isName } from '../attribute-list.ts'
import { BLURB_CLASSES } from '../read/asides.ts'
import { CONTAINERS, CONTINUED } from '../read/braces.ts'
import { loneImage } from '../resources/read.ts'
import { above, listOf } from './context.ts'
import { printFigure } from './resources.ts'

const block = (node: Node, context: PrintContext): string => above(listOf(node, context), context.fallback(node))

function fenced(node: Parent, name: string, context: PrintContext): string {
  // Raw HTML can run on to the next blank line.
  const gap = node.children.at(-1)?.type === 'html' ? '\n' : ''
  return [listOf(node, context, {}, name), context.children(node) + gap, `{/${name}}`].filter(Boolean).join('\n')
}

function wasFenced(node: Node, context: PrintContext): boolean | undefined {
  const typed = context.typed(node)
  return typed === undefined ? undefined : /^\{\s*(?:aside|blurb|blockquote)\s*[,}]/.test(typed)
}

function aside(node: Aside, context: PrintContext): string {
  // With no blank line after them, as in a tight list, lines with a prefix would take in what follows.
  const isTight = context.parent?.type === 'listItem' || context.parent?.type === 'definitionDescription'
  const name = node.kind === 'blurb' ? 'blurb' : 'aside'
  if (wasFenced(node, context) ?? (node.children.length !== 1 || isTight)) return fenced(node, name, context)
  const kind = node.kind === 'blurb' ? node.attributes?.class : undefined
  const sugar = Object.keys(BLURB_CLASSES).find((letter) => BLURB_CLASSES[letter] === kind)
  const plain = /^(?:\{.*\s+)?G>/.test(context.typed(node) ?? '') ? 'G' : 'B'
  const marker = `${sugar ?? (node.kind === 'blurb' ? plain : 'A')}>`
  const body = indent(context.children(node), `${marker} `)
  return above(listOf(node, context, sugar ? { class: false } : {}), body ? `${marker} ${body}` : marker)
}

function paragraph(node: Paragraph, context: PrintContext): string {
  const image = loneImage(node)
  if (image) return printFigure(node, image, context)
  const list = listOf(node, context)
  return above(list === `{class: ${CONTINUED}}` ? '^' : list, context.fallback(node))
}

/** One that was typed as `-# Part` or with its id at the end stays so. */
function heading(node: Heading, context: PrintContext): string {
  const typed = context.typed(node) ?? ''
  const text = context.fallback(node)
  const { id = '', class: kind } = node.attributes ?? {}
  const isPart = typed.startsWith('-#') && kind === 'part' && /^# \S/.test(text)
  const endsInId = /\s\{#\S+\}\s*$/.test(typed) && isId(id) && /^#+ \S.*$/.test(text)
  const list = listOf(node, context, { ...(isPart && { class: false }), ...(endsInId && { id: false }) })
  return above(list, `${isPart ? '-' : ''}${text}${endsInId ? ` {#${id}}` : ''}`)
}

/** A reversed list has to count down, since one that counts up is read as having no start. */
function list(node: List, context: PrintContext): string {
  const { start, children } = node
  if (!node.ordered || node.attributes?.reversed !== 'true' || typeof start !== 'number') return block(node, context)
  const items = children.map((item, index) =>
    context.fallback({ ...node, start: Math.max(start - index, 0), children: [item] }),
  )
  return above(listOf(node, context), items.join(node.spread ? '\n\n' : '\n'))
}

/** The nearest name that Markua can read. */
function nameOf(node: Node & { name: string }, context: PrintContext): string {
  if (isName(node.name)) return node.name
  const plain = node.name.toLowerCase().replace(/[^\w-]+/g, '-')
  const name = isName(plain) ? plain : `div${plain && `-${plain}`}`
  context.warn('dropped', `Markua cannot hold a directive named "${node.name}", so it is named "${name}".`, node)
  return name
}

function withoutAttributes(node: Node, context: PrintContext): string {
  if (listOf(node, context))
    context.warn('dropped', `Markua has no attributes on a ${node.type}, so they are left out.`, node)
  return context.fallback(node)
}

export const BLOCK_PRINTERS: Printers = {
  aside,
  list,
  paragraph,
  blockquote: (node, context) =>
    wasFenced(node, context) ? fenced(node, 'blockquote', context) : block(node, context),
  definition: block,
  definitionList: block,
  footnoteDefinition: block,
  heading,
  html: (node, context) =>
    (schemaOf(context.parent?.type ?? '')?.holds === 'block' ? block : withoutAttributes)(node, context),
  thematicBreak: block,
  definitionDescription: withoutAttributes,
  definitionTerm: withoutAttributes,
  listItem: withoutAttributes,
  documentSettings: (node) => node.value,
  containerDirective: (node, context) => fenced(node, nameOf(node, context), context),

  leafDirective(node, context) {
    const name = node.name && nameOf(node, context)
    const words = node.children.length > 0 ? context.render({ type: 'paragraph', children: node.children }) : ''
    const line = listOf(node, context, {}, name)
    return CONTAINERS.includes(name)
      ? above(above(line, words), `{/${name}}`)
      : [line, words].filter(Boolean).join('\n\n')
  },
}
