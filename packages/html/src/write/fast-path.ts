import { type Escape, escapeAttribute, escaping } from '@treemark/text'
import type { Node, Parent } from '@treemark/tree'
import type { Code, Definition, Link, List, ListItem, Table, TableRow } from 'mdast'
import { encodeUrl } from './escape.ts'
import type { Markup } from './markup.ts'
import { languageOf, spanText } from './shapes/code.ts'
import { definitionFor } from './shapes/links.ts'
import { isLoose, isTask } from './shapes/lists.ts'
import { isPlainTable } from './shapes/tables.ts'

type Shaped = (node: Node, parent: Parent | undefined) => string

const HEADING_STARTS = ['', '<h1>', '<h2>', '<h3>', '<h4>', '<h5>', '<h6>']
const HEADING_ENDS = ['', '</h1>', '</h2>', '</h3>', '</h4>', '</h5>', '</h6>']

/**
 * The hot loop. Nearly all nodes are plain CommonMark, and these go straight to text: no pieces are made, and each
 * field is read inside its type's own case, where the engine sees one kind of object. Any other node, and any that
 * an attribute or an option changes, is left to its shape. A test holds both ways to the same text.
 */
export class FastPath {
  private readonly markup: Markup
  private readonly shaped: Shaped
  private readonly escapeText: Escape
  private readonly escapeCode: Escape

  constructor(markup: Markup, shaped: Shaped) {
    this.markup = markup
    this.shaped = shaped
    this.escapeText = escaping(markup.settings.htmlEscapedCharacters)
    this.escapeCode = escaping(markup.settings.htmlEscapedCodeCharacters)
  }

  write(node: Node, parent: Parent | undefined): string {
    const { settings } = this.markup
    switch (node.type) {
      case 'text':
        return this.escapeText(node.value)
      case 'inlineCode':
        if (node.attributes) break
        return `<code>${this.escapeCode(spanText(node.value))}</code>`
      case 'paragraph':
        if (node.attributes || node.naked || typeof node.checked === 'boolean') break
        return `<p>${this.inlines(node.children, node)}</p>`
      case 'heading':
        if (node.attributes || settings.headingIds) break
        return HEADING_STARTS[node.depth] + this.inlines(node.children, node) + HEADING_ENDS[node.depth]
      case 'link':
        if (node.attributes || node.content !== undefined || settings.obfuscateEmail) break
        return `${anchorStart(node)}${this.inlines(node.children, node)}</a>`
      case 'code':
        if (node.attributes || node.title || node.resource) break
        return this.code(node)
      case 'list':
        if (node.attributes || !node.children.every(isPlainItem)) break
        return this.list(node)
      case 'emphasis':
        if (node.attributes) break
        return `<em>${this.inlines(node.children, node)}</em>`
      case 'strong':
        if (node.attributes) break
        return `<strong>${this.inlines(node.children, node)}</strong>`
      case 'linkReference': {
        const definition = !node.attributes && !settings.obfuscateEmail && definitionFor(node, this.markup)
        if (!definition || definition.attributes) break
        return `${anchorStart(definition)}${this.inlines(node.children, node)}</a>`
      }
      case 'definition':
        return ''
      case 'html':
        return this.markup.rawHtml(this.markup.withSlugs(node))
      case 'table':
        if (settings.cssGrid || !node.align?.length || !isPlainTable(node)) break
        return this.table(node, node.align)
      case 'root':
        return this.blocks(node.children, node)
    }
    return this.shaped(node, parent)
  }

  private inlines(nodes: readonly Node[], parent: Parent): string {
    let html = ''
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index]
      html += node.type === 'text' ? this.escapeText(node.value) : this.write(node, parent)
    }
    return html
  }

  private blocks(nodes: readonly Node[], parent: Parent): string {
    let html = ''
    for (let index = 0; index < nodes.length; index++) {
      const block = this.write(nodes[index], parent)
      if (block !== '') html = html === '' ? block : `${html}\n${block}`
    }
    return html
  }

  private code({ lang, value }: Code): string {
    const start =
      lang && this.markup.settings.codeBlocksInfo === 'language'
        ? `<pre><code class="language-${escapeAttribute(languageOf(lang))}">`
        : '<pre><code>'
    return value ? `${start}${this.escapeCode(value)}\n</code></pre>` : `${start}</code></pre>`
  }

  private list(node: List): string {
    const { ordered, start, children } = node
    const loose = isLoose(node)
    let html = !ordered ? '<ul>' : typeof start === 'number' && start !== 1 ? `<ol start="${start}">` : '<ol>'
    for (let at = 0; at < children.length; at++) {
      const item = children[at]
      let content = ''
      let before = '\n<li>\n'
      let after = '\n</li>'
      for (let index = 0; index < item.children.length; index++) {
        const block = item.children[index]
        const isText = block.type === 'paragraph' && (!loose || block.naked)
        const line = isText ? this.inlines(block.children, block) : this.write(block, item)
        if (line !== '') content = content === '' ? line : `${content}\n${line}`
        if (isText && index === 0) before = '\n<li>'
        after = isText ? '</li>' : '\n</li>'
      }
      html += content === '' ? '\n<li></li>' : before + content + after
    }
    return html + (children.length > 0 ? '\n' : '') + (ordered ? '</ol>' : '</ul>')
  }

  private table(node: Table & { children: TableRow[] }, align: NonNullable<Table['align']>): string {
    const rows: TableRow[] = node.children
    if (rows.length === 0 || rows[0].children.length > align.length) return this.shaped(node, undefined)
    const startsOf = (name: string): string[] =>
      align.map((side) => (side ? `\n<${name} align="${escapeAttribute(side)}">` : `\n<${name}>`))
    const row = (index: number, starts: string[], end: string): string => {
      const cells = rows[index].children
      const written = Math.min(cells.length, starts.length)
      const width = written + this.markup.fill(starts.length - written)
      let html = '\n<tr>'
      for (let column = 0; column < width; column++) {
        html += starts[column] + (column < written ? this.inlines(cells[column].children, cells[column]) : '') + end
      }
      return width > 0 ? `${html}\n</tr>` : `${html}</tr>`
    }
    let html = `<table>\n<thead>${row(0, startsOf('th'), '</th>')}\n</thead>`
    if (rows.length === 1) return `${html}\n</table>`
    const starts = startsOf('td')
    html += '\n<tbody>'
    for (let index = 1; index < rows.length; index++) html += row(index, starts, '</td>')
    return `${html}\n</tbody>\n</table>`
  }
}

function anchorStart({ url, title }: Link | Definition): string {
  const href = escapeAttribute(encodeUrl(url))
  return typeof title === 'string' ? `<a href="${href}" title="${escapeAttribute(title)}">` : `<a href="${href}">`
}

function isPlainItem(item: ListItem): boolean {
  if (item.type !== 'listItem' || item.attributes || isTask(item)) return false
  return item.children.every(
    (block) => block.type !== 'paragraph' || !(block.attributes || typeof block.checked === 'boolean'),
  )
}
