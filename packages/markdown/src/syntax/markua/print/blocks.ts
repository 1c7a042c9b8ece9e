import type { Aside, Handlers, Node, Parent, RenderContext } from '@treemark/tree'
import type { List, Paragraph } from 'mdast'
import { BLURB_CLASSES } from '../asides.ts'
import { isName } from '../attribute-list.ts'
import { CONTAINERS, CONTINUED } from '../braces.ts'
import { above, listOf, reportDropped } from './context.ts'

const block = (node: Node, context: RenderContext): string => above(listOf(node, context), context.fallback(node))

function fenced(node: Parent, name: string, context: RenderContext): string {
  return [listOf(node, context, {}, name), context.children(node), `{/${name}}`].filter(Boolean).join('\n')
}

function aside(node: Aside, context: RenderContext): string {
  // With no blank line after them, as in a tight list, lines with a prefix would take in what follows.
  const isTight = context.parent?.type === 'listItem' || context.parent?.type === 'definitionDescription'
  if (node.children.length !== 1 || isTight) return fenced(node, node.kind === 'blurb' ? 'blurb' : 'aside', context)
  const sort = node.kind === 'blurb' ? node.attributes?.class : undefined
  const sugar = Object.keys(BLURB_CLASSES).find((letter) => BLURB_CLASSES[letter] === sort)
  const marker = `${sugar ?? (node.kind === 'blurb' ? 'B' : 'A')}>`
  const lines = context.children(node).split(/(?<=\n|\r(?!\n))/)
  const prefixed = lines.map((line) => (/^[\r\n]*$/.test(line) ? marker + line : `${marker} ${line}`))
  return above(listOf(node, context, sugar ? { class: false } : {}), prefixed.join(''))
}

function paragraph(node: Paragraph, context: RenderContext): string {
  const list = listOf(node, context)
  return above(list === `{class: ${CONTINUED}}` ? '^' : list, context.fallback(node))
}

/** A reversed list has to count down, since one that counts up is read as having no start. */
function list(node: List, context: RenderContext): string {
  const { start, children } = node
  if (!node.ordered || node.attributes?.reversed !== 'true' || typeof start !== 'number') return block(node, context)
  const items = children.map((item, index) =>
    context.fallback({ ...node, start: Math.max(start - index, 0), children: [item] }),
  )
  return above(listOf(node, context), items.join(node.spread ? '\n\n' : '\n'))
}

/** The nearest name that Markua can read. */
function nameOf(node: Node & { name: string }, context: RenderContext): string {
  if (isName(node.name)) return node.name
  const plain = node.name.toLowerCase().replace(/[^\w-]+/g, '-')
  const name = isName(plain) ? plain : `div${plain && `-${plain}`}`
  reportDropped(context, `Markua cannot hold a directive named "${node.name}", so it is named "${name}".`, node)
  return name
}

function withoutAttributes(node: Node, context: RenderContext): string {
  if (listOf(node, context))
    reportDropped(context, `Markua has no attributes on a ${node.type}, so they are left out.`, node)
  return context.fallback(node)
}

export const BLOCK_PRINTERS: Handlers = {
  aside,
  list,
  paragraph,
  blockquote: block,
  definition: block,
  definitionList: block,
  footnoteDefinition: block,
  heading: block,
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
