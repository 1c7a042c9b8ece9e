import { unixLines } from '@treemark/text'
import {
  blurbLabel,
  type FrontMatterNode,
  frontMatterTexts,
  isForTools,
  type Node,
  type NodeOf,
  type Parent,
  textOf,
} from '@treemark/tree'
import { BLOCK_INDENT, CENTRED_HEADING_DEPTH, CODE, HEADING_CODES } from '../codes.ts'
import { cleanUrl, collapse } from './escape.ts'
import { BOLD, ITALIC } from './flow.ts'
import { definitionList, item, list } from './lists.ts'
import { preformatted } from './preformatted.ts'
import { blocksOfHtml } from './raw-html.ts'
import { table } from './table.ts'
import { wrapPlain } from './wrap.ts'
import type { Writer } from './writer.ts'

/** Writes one block, with no regard to a handler for it. */
export function writeBlock(writer: Writer, node: Node): void {
  switch (node.type) {
    case 'paragraph':
      paragraph(writer, node)
      break
    case 'heading':
      heading(writer, node)
      break
    case 'list':
      list(writer, node)
      break
    case 'code':
    case 'math':
      label(writer, node.title, ITALIC)
      if (node.resource && node.value === '') linkTo(writer, node.resource)
      else verbatim(writer, node.value)
      if (node.type === 'code' && node.lang) writer.lose('the language of code', node)
      break
    case 'table':
      label(writer, node.title, ITALIC)
      if (node.resource && node.children.length === 0) linkTo(writer, node.resource)
      else table(writer, node)
      break
    case 'blockquote':
      quote(writer, node)
      break
    case 'aside':
      quote(writer, node, blurbLabel(node.attributes))
      break
    case 'containerDirective':
      quote(writer, node, node.name)
      break
    case 'definitionList':
      definitionList(writer, node)
      break
    case 'thematicBreak':
      writer.rule()
      break
    case 'root':
    case 'htmlContainer':
    case 'definitionDescription':
      writer.blocks(node)
      break
    case 'html':
      html(writer, node)
      break
    case 'yaml':
    case 'toml':
      frontMatter(writer, node)
      break
    case 'footnoteDefinition':
      writer.notes.keep(node)
      break
    case 'definition':
    case 'abbreviationDefinition':
      // Their content is written where it is used.
      break
    case 'media':
      media(writer, node)
      break
    case 'leafDirective':
      if (node.children.length > 0) phrase(writer, node, CODE.paragraph)
      else if (node.name === 'pagebreak') writer.rule()
      else writer.lose(`the directive ${node.name}`, node)
      break
    case 'podRegion':
      if (node.format === 'text') verbatim(writer, node.value)
      else if (node.format === 'html') html(writer, node)
      else if (!isForTools(node.format)) writer.lose(`POD regions for ${node.format}`, node)
      break
    case 'documentSettings':
      writer.lose('document settings', node)
      break
    case 'tableCaption':
      phrase(writer, node, CODE.paragraph, ITALIC)
      break
    case 'listItem':
      writer.page.block('bullets', () => item(writer, node, '*'))
      break
    case 'tableRow':
      table(writer, { type: 'table', children: [node] })
      break
    case 'tableCell':
    case 'definitionTerm':
      phrase(writer, node, CODE.paragraph)
      break
    default:
      phrase(writer, { type: 'paragraph', children: [node] }, CODE.paragraph)
  }
}

function phrase(writer: Writer, node: Parent, code: string, marks = 0): void {
  const flow = writer.flow(code)
  flow.marks = marks
  writer.inlines(node, flow)
  flow.end()
}

function label(writer: Writer, text: string | null | undefined, marks: number): void {
  if (!text) return
  const flow = writer.flow(CODE.paragraph)
  flow.marks = marks
  flow.text(text)
  flow.end()
}

const isCentred = (node: Node): boolean => node.attributes?.align === 'center'

function placed(writer: Writer, node: Parent, code: string): void {
  if (writer.takeAnchor(node)) writer.page.line('', CODE.anchor)
  if (isCentred(node) && code !== CODE.centredHeading) writer.page.block('centred', () => phrase(writer, node, code))
  else phrase(writer, node, code)
}

function paragraph(writer: Writer, node: NodeOf<'paragraph'>): void {
  if (typeof node.checked === 'boolean') writer.taskBox = node.checked
  const only = writer.settings.images && node.children.length === 1 ? node.children[0] : undefined
  if (only?.type === 'image' && only.url && !only.title && !writer.hasHandler(only) && writer.taskBox === undefined) {
    if (only.alt) writer.lose('alt text beside an image', only)
    writer.gap()
    writer.page.line(cleanUrl(only.url), CODE.image)
  } else placed(writer, node, CODE.paragraph)
}

function heading(writer: Writer, node: NodeOf<'heading'>): void {
  if (node === writer.titleHeading) placed(writer, node, CODE.titleHeading)
  else if (node.depth === CENTRED_HEADING_DEPTH && isCentred(node)) placed(writer, node, CODE.centredHeading)
  else placed(writer, node, HEADING_CODES[Math.min(node.depth, HEADING_CODES.length) - 1])
}

function verbatim(writer: Writer, value: string): void {
  preformatted(writer.page, unixLines(value))
}

function quote(writer: Writer, node: Parent, name?: string): void {
  const { page } = writer
  page.block('quote', () =>
    page.indented(BLOCK_INDENT, () => {
      label(writer, name && `${name[0].toUpperCase()}${name.slice(1)}`, BOLD)
      label(writer, node.attributes?.title, BOLD)
      writer.blocks(node)
    }),
  )
}

function html(writer: Writer, node: NodeOf<'html' | 'podRegion'>): void {
  writer.lose('HTML markup', node)
  writer.writeAll(writer.madeUp(blocksOfHtml(node.value), node))
}

function media(writer: Writer, { url, title, alt }: NodeOf<'media'>): void {
  linkTo(writer, url, title && alt && title !== alt ? `${title} (${alt})` : title || alt || '')
}

/** What cannot be shown, such as a video or an included file that was not read, is a link to it. */
function linkTo(writer: Writer, url: string, text = ''): void {
  const flow = writer.flow(CODE.paragraph)
  flow.openLink(url)
  flow.text(text)
  flow.end()
}

function frontMatter(writer: Writer, node: FrontMatterNode): void {
  const texts = frontMatterTexts(node)
  const found = texts.get('title') ?? ''
  const isTitleAlone = texts.size === 1 && found !== ''
  if (!isTitleAlone && node.value.trim()) writer.lose('front matter other than a title', node)
  const lines = wrapPlain(collapse(found).trim(), Math.ceil(writer.width))
  // One line can be both the title and the heading that repeats it.
  const next = writer.parent?.children[0] === node ? writer.parent.children[1] : undefined
  const isPlain = next?.type === 'heading' && next.children.length === 1 && next.children[0].type === 'text'
  if (isPlain && next.depth === 1 && !writer.hasHandler(next) && textOf(next) === found && lines[0] === found) {
    if (!/[*_#]/.test(found)) {
      writer.titleHeading = next
      return
    }
  }
  writer.gap()
  for (const [index, line] of lines.entries()) writer.page.line(line, index === 0 ? CODE.title : CODE.continuation)
}
