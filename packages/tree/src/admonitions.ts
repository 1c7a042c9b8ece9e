// An admonition is a containerDirective whose name is its kind, and whose label is its title.
import { keysOf } from '@treemark/text'
import type { Blockquote, Paragraph, PhrasingContent } from 'mdast'
import { build } from './build.ts'
import type { ContainerDirective } from './nodes.ts'

export type AlertKind = 'note' | 'tip' | 'important' | 'warning' | 'caution'

/** The kinds that documentation sites have, by the nearest of GitHub's five alerts. */
const KINDS: Readonly<Record<AlertKind, string>> = {
  note: 'note info abstract summary tldr todo question help faq example quote cite seealso details',
  tip: 'tip hint success check done',
  important: 'important',
  warning: 'warning attention',
  caution: 'caution danger error failure fail missing bug',
}

export const alertKindOf = (name: string): AlertKind | undefined =>
  keysOf(KINDS).find((kind) => KINDS[kind].split(' ').includes(name.toLowerCase()))

export function labelOf({ children: [first] }: ContainerDirective): Paragraph | undefined {
  return first?.type === 'paragraph' && first.data?.directiveLabel ? first : undefined
}

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()

/** With no label, the kind is the title. */
export const admonitionTitle = (node: ContainerDirective): PhrasingContent[] =>
  labelOf(node)?.children ?? [{ type: 'text', value: capitalised(node.name) }]

const MARKER = /^\[!(note|tip|important|warning|caution)\][ \t]*(\r\n?|\n|$)/i

/** GitHub's alert is a quote with the marker alone on its first line, and something below it. */
export function admonitionOfAlert(quote: Blockquote): ContainerDirective | undefined {
  const [first, ...blocks] = quote.children
  if (first?.type !== 'paragraph') return undefined
  const [opening, ...inlines] = first.children
  const marker = opening?.type === 'text' && MARKER.exec(opening.value)
  if (!marker) return undefined
  const [whole, written, lineEnd] = marker
  if (whole.length < opening.value.length) inlines.unshift({ type: 'text', value: opening.value.slice(whole.length) })
  else if (!lineEnd && inlines.length > 0 && inlines.shift()?.type !== 'break') return undefined
  if (inlines.length > 0) blocks.unshift({ ...first, children: inlines })
  if (blocks.length === 0) return undefined
  const { attributes = {}, position } = quote
  return { type: 'containerDirective', name: written.toLowerCase(), attributes, children: blocks, position }
}

/** The nearest alert. A title that says more than its kind stays in bold. */
export function alertOfAdmonition(node: ContainerDirective): Blockquote | undefined {
  const kind = alertKindOf(node.name)
  if (!kind) return undefined
  const label = labelOf(node)
  const title = label || kind !== node.name.toLowerCase() ? admonitionTitle(node) : []
  const blocks = [
    ...(title.length > 0 ? [build.paragraph(build.strong(title))] : []),
    ...node.children.slice(label ? 1 : 0),
  ]
  const marker = `[!${kind.toUpperCase()}]`
  const [first, ...rest] = blocks
  const children =
    first?.type === 'paragraph'
      ? [{ ...first, children: [build.text(`${marker}\n`), ...first.children] }, ...rest]
      : [build.paragraph(marker), ...blocks]
  return { type: 'blockquote', children, attributes: node.attributes, position: node.position }
}
