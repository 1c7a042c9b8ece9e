import { sameField, sameFields } from '@treemark/patch'
import { isParent, isStandardType, type Node, type Parent } from '@treemark/tree'
import type { Code, Definition, Heading } from 'mdast'
import { definitionParts } from '../../read/block/definition.ts'
import { clean } from '../escape/draft.ts'
import type { Setting } from '../escape/lines.ts'
import { CODE_PREFIX, canUnderline, fenceFor, hasLines, printAbbreviation, printInfo } from '../print/blocks.ts'
import { printPhrasing } from '../print/inline.ts'
import { printLabel } from '../print/strings.ts'
import type { MarkdownWriter } from '../writer.ts'
import { withOldIndents } from './margin.ts'
import type { Original } from './original.ts'
import type { Place } from './place.ts'
import { rewriteTable } from './table.ts'
import { rewriteTarget } from './target.ts'

/** The text of a changed block that holds no blocks, as near to the old one as it can be. */
export function rewriteLeaf(original: Original, node: Node, old: Place): string | undefined {
  const { writer } = original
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
      return rewriteDefinition(writer, node, old)
    case 'abbreviationDefinition': {
      const gap = /^\*\[(?:\\.|[^\]])*\]( ?:?[ \t]*)/.exec(old.local())?.[1]
      return gap?.includes(':') && node.title ? printAbbreviation(node, gap) : undefined
    }
    case 'table':
      return rewriteTable(original, node, old)
    default:
      return isParent(node) && !isStandardType(node.type)
        ? rewriteContent(writer, node, old, 'term')
        : rewriteValue(node, old)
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
  const { depth } = old.twinOf(node)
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
    old.head.replace(/#+(?=[ \t]*$)/, hashes) +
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
    return withOldIndents(value.split('\n'), clean(old.twinOf(node).value).split('\n'), lines, CODE_PREFIX)
  }
  const [usual] = /^(?:`{3,}|~{3,})/.exec(lines[0]) ?? []
  if (!usual || node.resource || !sameFields(node, old.node, true, ['value', 'lang', 'meta']))
    return rewriteValue(node, old)
  const typed = lines[0].slice(usual.length)
  const info = keepsInfo ? typed : rewriteInfo(writer, node, old.twinOf(node), typed)
  const closer = new RegExp(`^ {0,3}${usual}${usual[0]}*[ \\t]*$`, 'm')
  const isTrusted = writer.original?.trusts(node) && !closer.test(value) && !info.includes('`')
  const fence = isTrusted ? usual : fenceFor(usual, info, value)
  const last = lines[lines.length - 1]
  const isClosed = lines.length > 1 && closer.test(last)
  const open = last === '' && lines.length > 1 ? [''] : []
  const closing = isClosed && fence === usual ? [last] : !isClosed && isTrusted ? open : [fence]
  const hasBody = value !== '' || (sameField(node, old.node, 'value') && lines.length > 1 + closing.length)
  return [fence + info, ...(hasBody ? [value] : []), ...closing].join('\n')
}

/** A new language leaves the rest of the line as it was typed, and a new `meta` the language. */
function rewriteInfo(writer: MarkdownWriter, node: Code, old: Code, typed: string): string {
  const [, before, lang, gap, meta, after] = /^([ \t]*)([^ \t]*)([ \t]*)(.*?)([ \t]*)$/s.exec(typed) ?? []
  if (!node.lang || !old.lang || node.attributes) return `${before}${printInfo(writer, node)}`.trimEnd()
  const name = node.lang === old.lang ? lang : printInfo(writer, { ...node, meta: null })
  if (sameField(node, old, 'meta')) return before + name + gap + meta + after
  return before + name + (node.meta ? (gap || ' ') + printInfo(writer, { ...node, lang: null }) : '') + after
}

/** For a node whose value stands in its text as it is, such as HTML, front matter or math. */
function rewriteValue(node: Node, old: Place): string | undefined {
  if (!('value' in node && 'value' in old.node) || !sameFields(node, old.node, true, ['value'])) return undefined
  const [text, value] = [old.local(), clean(old.node.value)]
  const closing = node.type === 'html' ? text.length : Math.max(0, text.lastIndexOf('\n') - value.length)
  const at = value === '' || node.value === '' ? -1 : text.lastIndexOf(value, closing)
  return at < 0 ? undefined : text.slice(0, at) + clean(node.value) + text.slice(at + value.length)
}

function rewriteDefinition({ settings, mask }: MarkdownWriter, node: Definition, old: Place): string | undefined {
  const text = old.local()
  const parts = definitionParts(mask(text), 0, settings)
  if (!parts || !sameField(node, old.node, 'attributes')) return undefined
  const keepsLabel = sameFields(node, old.node, true, ['url', 'title'])
  const patched = rewriteTarget(text, parts, node, old.twinOf(node), true, mask)
  return keepsLabel ? patched : `[${printLabel(node)}]${patched.slice(parts.labelEnd)}`
}
