import {
  type Attributes,
  type Block,
  blurbLabel,
  type DefinitionList,
  isForTools,
  type Node,
  type Parent,
} from '@treemark/tree'
import type { List, ListItem, PhrasingContent } from 'mdast'
import { boxOf } from '../print/list.ts'
import { html } from './attributes.ts'
import type { Lowering } from './index.ts'
import { paragraph, standingOut, text, titleAbove } from './parts.ts'
import { noteMark } from './phrasing.ts'
import { lowerTable } from './table.ts'

const comment = (value: string): Node => html(`<!-- ${value.trim().replace(/--(?=!?>)/g, '- -')} -->`)

const idOf = ({ attributes }: Node): Attributes | undefined =>
  attributes?.id === undefined ? undefined : { id: attributes.id }

/** Puts words at the start of the first paragraph of some blocks. */
function leadWith(words: PhrasingContent[], blocks: readonly Block[]): Block[] {
  const [first, ...rest] = blocks
  return first?.type === 'paragraph'
    ? [paragraph([...words, text(' '), ...first.children]), ...rest]
    : [paragraph(words), ...blocks]
}

/** What takes the place of a block, if anything has to. */
export function lowerBlock(lowering: Lowering, node: Node, parent: Parent | undefined): Node | Node[] | undefined {
  const { settings, writer } = lowering
  switch (node.type) {
    case 'paragraph':
      if (typeof node.checked !== 'boolean' || settings.allowTaskListMarkers === 'always') return undefined
      return paragraph([text(boxOf(node.checked)), ...node.children])
    case 'listItem': {
      if (typeof node.checked !== 'boolean') return undefined
      const hasText = node.children.find(({ type }) => type !== 'definition')?.type === 'paragraph'
      if (hasText && settings.allowTaskListMarkers !== 'never') return undefined
      return { ...node, checked: null, children: leadWith([text(boxOf(node.checked).trimEnd())], node.children) }
    }
    case 'list':
      // By the older rules, a blank line would end it.
      return settings.uniformLists && node.spread ? { ...node, spread: false } : undefined
    case 'table':
      return lowerTable(lowering, node)
    case 'code':
      if (!settings.useFencedCodeBlocks && (node.lang || node.meta)) {
        lowering.warn('The language of code is left out, since this dialect has no fences.', node)
        return [...titleAbove(node.title), { type: 'code', value: node.value }]
      }
      if (writer.grammar.keeps('figures') || !(node.title || node.resource)) return undefined
      return [...titleAbove(node.title), { ...node, title: undefined, resource: undefined }]
    case 'math':
      if (writer.prints(node.type)) return undefined
      if (settings.mathDelimiters.length > 0) {
        return node.title || node.resource
          ? [...titleAbove(node.title), { ...node, title: undefined, resource: undefined }]
          : undefined
      }
      return [
        ...titleAbove(node.title),
        {
          type: 'code',
          lang: settings.useFencedCodeBlocks ? 'math' : null,
          value: node.value,
          attributes: node.attributes,
        },
      ]
    case 'yaml':
    case 'toml':
      if (!parent || (parent.type === 'root' && parent.children[0] === node)) return undefined
      return { type: 'code', lang: settings.useFencedCodeBlocks ? node.type : null, value: node.value }
    case 'footnoteDefinition':
      return settings.useFootnotes ? undefined : leadWith([noteMark(node.label ?? node.identifier)], node.children)
    case 'definitionList':
      return settings.useDefinitionLists && isWellFormed(node) ? undefined : asBulletList(node)
    case 'abbreviationDefinition':
      if (settings.useAbbreviations) return undefined
      // Each use carries the title in its tag.
      if (settings.rawHtml === 'keep' && lowering.abbreviations.isUsed(node)) return []
      return paragraph([text(node.title ? `${node.label}: ${node.title}` : node.label)])
    case 'containerDirective':
      if (writer.prints(node.type) ? node.name !== '' : settings.useDirectiveBlocks) return undefined
      lowering.warn(`This dialect has no "${node.name}" block, so only its content is written.`, node)
      return node.children.map((child) =>
        child.type === 'paragraph' && child.data?.directiveLabel ? paragraph(standingOut(child.children)) : child,
      )
    case 'htmlContainer':
      if (settings.useMarkdownInHtml) return undefined
      return node.children.map((child) => (child.type === 'paragraph' ? { ...child, naked: undefined } : child))
    case 'aside': {
      if (writer.prints(node.type)) return undefined
      const children = [...titleAbove(blurbLabel(node.attributes)), ...node.children]
      return { type: 'blockquote', children, attributes: idOf(node), position: node.position }
    }
    case 'leafDirective':
      if (writer.prints(node.type)) return undefined
      return [comment(node.name), ...(node.children.length > 0 ? [paragraph(node.children)] : [])]
    case 'documentSettings':
      return writer.prints(node.type) ? undefined : comment(node.value)
    case 'media': {
      if (writer.prints(node.type)) return undefined
      const { url, title, alt } = node
      return {
        ...paragraph([{ type: 'link', url, title: alt ? title : null, children: [text(alt || title || url)] }]),
        attributes: idOf(node),
      }
    }
    case 'podRegion':
      if (node.format === 'text') return { type: 'code', value: node.value }
      if (!isForTools(node.format))
        lowering.warn(`A POD region for "${node.format}" is left out, since only POD has it.`, node)
      return []
    default:
      return undefined
  }
}

/** Markdown needs words for each term, and a term and a description for each entry. */
const isWellFormed = ({ children }: DefinitionList): boolean =>
  children[0]?.type === 'definitionTerm' &&
  children.at(-1)?.type === 'definitionDescription' &&
  children.every(
    (child, index) =>
      child.children.length > 0 || (child.type !== 'definitionTerm' && children[index - 1].type !== 'definitionTerm'),
  )

function asBulletList(node: DefinitionList): List {
  const items: ListItem[] = []
  let takesTerms = false
  for (const entry of node.children) {
    const isTerm = entry.type === 'definitionTerm'
    if (items.length === 0 || (isTerm && !takesTerms)) items.push({ type: 'listItem', spread: true, children: [] })
    const { children } = items[items.length - 1]
    if (!isTerm) {
      for (const block of entry.children) children.push(block)
    } else if (entry.children.length > 0) {
      // Terms that share a description are an item each, as their readers know them from Perl's manual.
      if (children.length > 0) items.push({ type: 'listItem', spread: true, children: [] })
      items[items.length - 1].children.push({ ...paragraph(standingOut(entry.children)), position: entry.position })
    }
    takesTerms = isTerm
  }
  const spread = items.some(({ children }) => children.length > 1)
  return { type: 'list', ordered: false, spread, children: items, position: node.position }
}
