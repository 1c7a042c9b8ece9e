import { unixLines } from '@treemark/text'
import {
  attributesOf,
  calloutTitle,
  type FrontMatterNode,
  frontMatterTexts,
  isFigure,
  isPhrasing,
  lowerFigure,
  type Node,
  type NodeOf,
  type Parent,
  textOf,
} from '@treemark/tree'
import { BLOCK_INDENT, CENTRED_HEADING_DEPTH, CODE, HEADING_CODES } from '../codes.ts'
import { cleanUrl, collapse } from './escape.ts'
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
    case 'table':
      if (isFigure(node)) writer.writeInstead(node, lowerFigure(node))
      else if (node.type === 'table') table(writer, node)
      else verbatim(writer, node)
      break
    case 'blockquote':
      quote(writer, node)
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
    case 'leafDirective':
      // A page of ProleText has no end, and a rule is the nearest thing.
      if (node.name === 'pagebreak' && node.children.length === 0) writer.rule()
      else writer.writeInstead(node, writer.lower(node))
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
      if (isPhrasing(node)) phrase(writer, { type: 'paragraph', children: [node] }, CODE.paragraph)
      else writer.writeInstead(node, writer.lower(node))
  }
}

function phrase(writer: Writer, node: Parent, code: string): void {
  const flow = writer.flow(code)
  writer.inlines(node, flow)
  flow.end()
}

const isCentred = (node: Node): boolean => attributesOf(node)?.align === 'center'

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

function verbatim(writer: Writer, node: NodeOf<'code' | 'math'>): void {
  preformatted(writer.page, unixLines(node.value))
  if (node.type === 'code' && node.lang) writer.lose('the language of code', node)
}

function quote(writer: Writer, node: NodeOf<'blockquote'>): void {
  const { page } = writer
  page.block('quote', () =>
    page.indented(BLOCK_INDENT, () => {
      writer.writeAll(writer.madeUp(calloutTitle(node), node))
      writer.blocks(node)
    }),
  )
}

function html(writer: Writer, node: NodeOf<'html'>): void {
  writer.lose('HTML markup', node)
  writer.writeAll(writer.madeUp(blocksOfHtml(node.value), node))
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
