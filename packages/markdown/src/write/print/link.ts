import { normalizeLabel } from '@treemark/text'
import { attributesOf, type Node } from '@treemark/tree'
import type { Image, ImageReference, Link, LinkReference } from 'mdast'
import { newText, withoutFlags } from '../escape/draft.ts'
import type { Drafter } from './inline.ts'
import { identifierOf, printAttributes, printLabel, printTarget } from './strings.ts'

/** The text of a link that shows nothing but its own address. */
export function addressOf({ url, title, children, attributes }: Link): string | undefined {
  const [only] = children
  if (title || attributes || children.length !== 1 || only.type !== 'text') return undefined
  return url === only.value || url === `mailto:${only.value}` ? only.value : undefined
}

const attributeListOf = (drafter: Drafter, node: Node): string =>
  drafter.writer.grammar.keeps('attributes', node) ? '' : drafter.raw(printAttributes(attributesOf(node)))

const targetOf = (drafter: Drafter, node: Link | Image): string =>
  `(${drafter.raw(node.url || node.title ? printTarget(node, drafter.writer.mask, drafter.writer.settings.quote) : '')})${attributeListOf(drafter, node)}`

export function printLink(drafter: Drafter, node: Link): string {
  const { grammar, settings } = drafter.writer
  if (node.label && settings.resolveLinkRef?.(node.label)?.target === node.url) {
    return printReference(drafter, {
      ...node,
      type: 'linkReference',
      identifier: node.label,
      referenceType: 'shortcut',
    })
  }
  const address = addressOf(node)
  if (address !== undefined && settings.useAngleAutolinks && !settings.resourceLink && !/[<>|\0]/.test(address)) {
    const isUrl = grammar.autolinkUrl.test(address)
    if (address === node.url ? isUrl : !isUrl && grammar.autolinkEmail.test(address)) return `<${address}>`
  }
  return `[${drafter.children(node)}]${targetOf(drafter, node)}`
}

export const printImage = (drafter: Drafter, node: Image): string =>
  `![${newText(node.alt ?? '')}]${targetOf(drafter, node)}`

/** The short forms hold only as long as the text spells the label. */
export function printReference(drafter: Drafter, node: LinkReference | ImageReference): string {
  const isImage = node.type === 'imageReference'
  const text = isImage ? newText(node.alt ?? '') : drafter.children(node)
  const label = drafter.raw(printLabel(node))
  const short =
    node.referenceType !== 'full' && !drafter.isCautious && shortText(drafter, node, withoutFlags(text), label)
  const brackets = short ? `[${short}]${node.referenceType === 'collapsed' ? '[]' : ''}` : `[${text}][${label}]`
  return (isImage ? '!' : '') + brackets + attributeListOf(drafter, node)
}

function shortText(
  drafter: Drafter,
  node: LinkReference | ImageReference,
  text: string,
  label: string,
): string | undefined {
  const { rereader, judge } = drafter.writer
  const identifier = identifierOf(node.type, node.identifier)
  return [text, label].find((candidate) => {
    if (normalizeLabel(candidate) !== identifier) return false
    const [read] = rereader.inline(`${node.type === 'imageReference' ? '!' : ''}[${candidate}]()`).nodes
    if (node.type === 'imageReference') return read.type === 'image' && read.alt === (node.alt ?? '')
    return read.type === 'link' && judge.sameAll(node.children, read.children)
  })
}
