import type { Node, Parent } from '@treemark/tree'
import type { Code, Definition, Heading } from 'mdast'
import { definitionParts } from '../../read/block/definition.ts'
import { sameField, sameFields } from '../compare.ts'
import { clean } from '../escape/draft.ts'
import type { Setting } from '../escape/lines.ts'
import { canUnderline, fenceFor, hasLines, indentCode, printInfo } from '../print/blocks.ts'
import { printPhrasing } from '../print/inline.ts'
import { printLabel } from '../print/strings.ts'
import type { MarkdownWriter } from '../writer.ts'
import type { Place } from './place.ts'
import { rewriteTable } from './table.ts'
import { rewriteTarget } from './target.ts'

/** The text of a changed block that holds no blocks, as near to the old one as it can be. */
export function rewriteLeaf(writer: MarkdownWriter, node: Node, old: Place): string | undefined {
  switch (node.type) {
    case 'paragraph':
      return rewriteContent(writer, node, old, 'lines')
    case 'definitionTerm':
      return rewriteContent(writer, node, old, 'term')
    case 'heading':
      return rewriteHeading(writer, node, old)
    case 'code':
      return rewriteCode(writer, node, old)
    case 'definition':
      return rewriteDefinition(node, old)
    case 'table':
      return rewriteTable(writer, node, old)
    default:
      return rewriteValue(node, old)
  }
}

function rewriteContent(
  writer: MarkdownWriter,
  node: Parent,
  old: Place,
  setting: Setting,
  ignored?: string[],
): string | undefined {
  if (old.nodes.length === 0 || node.children.length === 0 || !sameFields(node, old.node, true, ignored))
    return undefined
  return old.head + printPhrasing(writer, node, setting) + old.tail
}

function rewriteHeading(writer: MarkdownWriter, node: Heading, old: Place): string | undefined {
  if (old.nodes.length === 0) return undefined
  const { depth } = old.node as Heading
  if (/\n[ \t]*(?:=+|-+)[ \t]*$/.test(old.tail)) {
    const text = canUnderline(writer, node) ? rewriteContent(writer, node, old, 'underlined', ['depth']) : undefined
    const underline = text?.lastIndexOf('\n')
    return text && text.slice(0, underline) + text.slice(underline).replace(/[=-]/g, node.depth === 1 ? '=' : '-')
  }
  if (hasLines(node) && canUnderline(writer, node)) return undefined
  const text = rewriteContent(writer, node, old, 'heading', ['depth'])
  if (text === undefined || depth === node.depth) return text
  const hashes = '#'.repeat(node.depth)
  const body = text.slice(old.head.length, text.length - old.tail.length)
  return (
    old.head.replace(/#+(?=[ \t]+$)/, hashes) +
    body +
    old.tail.replace(new RegExp(`^([ \\t]+)#{${depth}}(?!#)`), `$1${hashes}`)
  )
}

function rewriteCode(writer: MarkdownWriter, node: Code, old: Place): string | undefined {
  const lines = old.local().split('\n')
  const value = clean(node.value)
  const keepsInfo = sameFields(node, old.node, true, ['value'])
  if (/^[ \t]/.test(lines[0])) {
    // Indented code cannot start or end with a blank line.
    if (!keepsInfo || /^[ \t]*(?:\n|$)|\n[ \t]*$/.test(value)) return undefined
    return withOldIndents(indentCode(value), lines)
  }
  const [, usual, space] = /^(`{3,}|~{3,})([ \t]*)/.exec(lines[0]) ?? []
  if (!usual || node.resource || !sameFields(node, old.node, true, ['value', 'lang', 'meta']))
    return rewriteValue(node, old)

  const info = keepsInfo ? lines[0].slice(usual.length) : `${space}${printInfo(writer, node)}`.trimEnd()
  const fence = fenceFor(usual, info, value)
  const last = lines[lines.length - 1]
  const isClosed = lines.length > 1 && new RegExp(`^ {0,3}${usual}${usual[0]}*[ \\t]*$`).test(last)
  return [fence + info, ...(value ? [value] : []), isClosed && fence === usual ? last : fence].join('\n')
}

/** Lines of indented code keep a tab where they had one, and blank lines their white space. */
function withOldIndents(text: string, olds: readonly string[]): string {
  const lines = text.split('\n')
  const usual = /^(?: {0,3}\t| {4})/.exec(olds[0])?.[0] ?? '    '
  const byContent = new Map(olds.map((line) => [line.replace(/^(?: {0,3}\t| {0,4})/, ''), line]))
  return lines
    .map((line, index) => {
      const old = lines.length === olds.length ? olds[index] : undefined
      if (line === '') return old !== undefined && /^(?: {0,3}\t| {0,4})$/.test(old) ? old : ''
      const content = line.slice(4)
      const indent = old && /^(?: {0,3}\t| {4})/.exec(old)?.[0]
      return indent ? indent + content : (byContent.get(content) ?? usual + content)
    })
    .join('\n')
}

/** For a node whose value stands in its text as it is, such as HTML, front matter or math. */
function rewriteValue(node: Node, old: Place): string | undefined {
  if (!('value' in node && 'value' in old.node) || !sameFields(node, old.node, true, ['value'])) return undefined
  const [text, value] = [old.local(), clean(old.node.value)]
  const closing = node.type === 'html' ? text.length : Math.max(0, text.lastIndexOf('\n') - value.length)
  const at = value === '' || node.value === '' ? -1 : text.lastIndexOf(value, closing)
  return at < 0 ? undefined : text.slice(0, at) + clean(node.value) + text.slice(at + value.length)
}

function rewriteDefinition(node: Definition, old: Place): string | undefined {
  const text = old.local()
  const parts = definitionParts(text, 0)
  if (!parts || !sameField(node, old.node, 'attributes')) return undefined
  const keepsLabel = sameFields(node, old.node, true, ['url', 'title'])
  const patched = rewriteTarget(text, parts, node, old.node as Definition, true)
  return keepsLabel ? patched : `[${printLabel(node)}]${patched.slice(parts.labelEnd)}`
}
