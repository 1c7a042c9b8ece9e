// The little HTML that POD carries for browsers: paragraphs with images, and tables.
import { escaping } from '@treemark/text'
import { headerRowsOf, type Node, type Parent, placedCells, rowsOf, STYLE_TAGS } from '@treemark/tree'
import type { Paragraph, Table, TableRow } from 'mdast'
import type { PodWriter } from './writer.ts'

const escapeHtml = escaping('"&<>')

const attribute = (name: string, value: string | number | null | undefined): string =>
  value === null || value === undefined ? '' : ` ${name}="${escapeHtml(String(value))}"`

const inner = (writer: PodWriter, node: Parent): string => node.children.map((child) => inline(writer, child)).join('')

function inline(writer: PodWriter, node: Node): string {
  switch (node.type) {
    case 'html':
      return node.value
    case 'break':
      return '<br>'
    case 'inlineCode':
    case 'inlineMath':
      return `<code>${escapeHtml(node.value)}</code>`
    case 'footnote':
    case 'footnoteReference':
      return `[${writer.notes.use(node)?.number ?? escapeHtml(node.identifier ?? '')}]`
    case 'link':
    case 'linkReference':
    case 'image':
    case 'imageReference': {
      const source = 'url' in node ? node : writer.definition(node.identifier)
      const title = attribute('title', source?.title)
      if ('children' in node) return `<a${attribute('href', source?.url)}${title}>${inner(writer, node)}</a>`
      const size = attribute('width', node.attributes?.width) + attribute('height', node.attributes?.height)
      return `<img${attribute('src', source?.url)}${attribute('alt', node.alt ?? '')}${title}${size}>`
    }
    default: {
      if (!('children' in node)) return 'value' in node ? escapeHtml(String(node.value)) : ''
      const tag = node.type === 'tableCaption' ? 'caption' : STYLE_TAGS.get(node.type)
      return tag ? `<${tag}>${inner(writer, node)}</${tag}>` : inner(writer, node)
    }
  }
}

export const paragraphHtml = (writer: PodWriter, node: Paragraph, prefix: string): string =>
  `<p>${prefix}${inner(writer, node)}</p>`

export function tableHtml(writer: PodWriter, node: Table): string {
  const rowHtml = (row: TableRow, index: number): string => {
    const tag = index < headerRowsOf(node) ? 'th' : 'td'
    const cells = placedCells(row).map(({ cell, column, span }) => {
      const attributes = attribute('align', node.align?.[column]) + attribute('colspan', span > 1 ? span : undefined)
      return `<${tag}${attributes}>${inner(writer, cell)}</${tag}>`
    })
    return `<tr>${cells.join('')}</tr>`
  }
  const captions = node.children.filter((child) => child.type === 'tableCaption').map((child) => inline(writer, child))
  const rows = rowsOf(node).map(rowHtml)
  return ['<table>', ...captions, ...rows, '</table>'].join('\n')
}
