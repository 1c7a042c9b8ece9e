// Attribute lists in running text, and the markers that make math of a code span.

import type { InlineReader, InlineSyntax } from '@treemark/markdown'
import { skipSpacesBack } from '@treemark/text'
import type { Span } from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import { type AttributeList, attributeListAt } from '../attribute-list.ts'
import { markAsMath, mathFormatOf } from '../resources/kinds.ts'
import { addAttributes, takeAttribute, warnOfFaults } from './attributes.ts'

/** Where `_` means italics, this class is the one way to underline. */
export const UNDERLINE = 'underline'

const IN_WORD = /[^\s\p{P}<>=|~^`$]|[-_'’./#]/u
const STARTS_WORD = /[^-_'’./#]/

function listAt({ text, block }: InlineReader, at: number): AttributeList | undefined {
  const list = text[at] === '{' ? attributeListAt(text, at) : undefined
  if (!list || list.name) return undefined
  if (block.type === 'tableCell') {
    for (const [key, value] of Object.entries(list.attributes)) list.attributes[key] = value.replaceAll('\\|', '|')
  }
  return list
}

/** `[some words]{key: value}` */
export const bracketedSpans: InlineSyntax = {
  type: 'span',
  triggers: ']',
  read(reader, at) {
    const list = reader.bracket < 0 ? undefined : listAt(reader, at + 1)
    if (!list) return false
    const node: Span = { type: 'span', attributes: list.attributes, children: [] }
    if (list.attributes.class === UNDERLINE) takeAttribute(Object.assign(node, { type: 'underline' }), 'class')
    reader.closeBracket(node, at, list.end)
    warnOfFaults(reader, list, node)
    return true
  },
}

/** A list belongs to the node or the word before it. An id or an index entry can also mark a bare place. */
export const trailingLists: InlineSyntax = {
  type: 'span',
  triggers: '{',
  read(reader, at) {
    const list = listAt(reader, at)
    if (!list) return false
    const { attributes, end } = list
    if (readHeadingId(reader, at, list)) return true
    if (followsNode(reader, at)) {
      reader.attach((node) => decorate(reader, node, list), at, end)
      return true
    }
    const start = wordStart(reader, at)
    if (start === at && attributes.i === undefined && attributes.id === undefined) return false
    if (reader.block.type === 'heading' && end === reader.text.length && attributes.i === undefined) {
      reader.warn(
        'attributes',
        'This attribute list is ignored. It belongs on the line above the heading.',
        reader.literal(at, end),
      )
      reader.replace('', skipSpacesBack(reader.text, reader.floor, at), end)
      return true
    }
    const node: Span = { type: 'span', attributes, children: start < at ? [reader.literal(start, at)] : [] }
    reader.add(node, start, end)
    warnOfFaults(reader, list, node)
    return true
  },
}

/** `# Title {#id}`, as the older syntax has it. */
function readHeadingId(reader: InlineReader, at: number, list: AttributeList): boolean {
  const { block, text, floor } = reader
  const isId = /^\{#[^\s,]+\s*\}$/.test(text.slice(at, list.end))
  if (block.type !== 'heading' || list.end < text.length || reader.isNested || !isId || !/\s/.test(text.charAt(at - 1)))
    return false
  block.attributes = { ...block.attributes, ...list.attributes }
  const words = text.slice(floor, at).trimEnd()
  reader.replace('', floor + words.replace(/\s#{1,6}$/, '').trimEnd().length, list.end)
  return true
}

function followsNode({ text, floor }: InlineReader, at: number): boolean {
  if (at === 0 || text[at - 2] === '\\') return at === floor && text[at - 1] === '`'
  return '*_~^'.includes(text[at - 1]) || (at === floor && '`)]>}$@'.includes(text[at - 1]))
}

function wordStart({ text, floor }: InlineReader, end: number): number {
  let start = end
  while (start > floor && IN_WORD.test(text[start - 1])) start--
  while (start < end && !STARTS_WORD.test(text[start])) start++
  return start
}

function decorate(reader: InlineReader, node: PhrasingContent, list: AttributeList): boolean {
  if (node.type === 'html') return false
  addAttributes(reader, node, list.attributes)
  warnOfFaults(reader, list, node)
  const { type, format = type === 'math' ? 'latexmath' : '' } = list.attributes
  const math = node.type === 'inlineCode' && type !== 'code' && mathFormatOf(format)
  if (math) markAsMath(node, 'inlineMath', math)
  return true
}

/** `$` after a code span makes it LaTeX, and `@` AsciiMath. */
export const mathSpans: InlineSyntax = {
  type: 'inlineMath',
  triggers: '$@',
  read(reader, at) {
    const { text } = reader
    if (at !== reader.floor || text[at - 1] !== '`') return false
    const apply = (node: PhrasingContent): boolean => {
      if (node.type !== 'inlineCode') return false
      markAsMath(node, 'inlineMath', text[at] === '@' ? 'asciimath' : 'latexmath')
      return true
    }
    reader.attach(apply, at, at + 1)
    return true
  },
}
