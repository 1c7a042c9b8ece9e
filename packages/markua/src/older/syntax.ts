// What Leanpub Flavoured Markdown writes in other ways than Markua does.

import type { BlockReader, BlockSyntax, InlineSyntax, Line } from '@treemark/markdown'
import { type DisplayMath, headingDepth } from '@treemark/tree'
import type { Code, Heading } from 'mdast'
import { kindOf } from '../resources/kinds.ts'

export const MATH_OPENING = '{$$}'
export const MATH_CLOSING = '{/$$}'

const INCLUDE = /^<<(?:\[(.*)\])? ?\(([^()]+)\)[ \t]*$/

/** `<<(code/a.c)` and `<<[Title](code/a.c)`. The file is read once its attributes are known. */
const include: BlockSyntax = {
  type: 'code',
  triggers: '<',
  read(reader) {
    const [, title, typed] = INCLUDE.exec(reader.line.text) ?? []
    const resource = typed?.trim()
    if (!resource) return false
    const { format: lang } = kindOf(resource)
    const node: Code = { type: 'code', lang, meta: null, value: '', ...(title && { title }), resource }
    reader.add(node)
    return true
  },
}

const newMemory = (): { unclosedUntil: number } => ({ unclosedUntil: 0 })

/** A formula that has its lines to itself, and starts or ends with a delimiter on a line of its own. */
const mathBlock: BlockSyntax = {
  type: 'math',
  triggers: '{',
  read(reader) {
    const { text, first } = reader.line
    // A search that failed is not made again from the lines that it passed.
    const memory = reader.state(newMemory)
    if (!text.startsWith(MATH_OPENING) || text.includes(MATH_CLOSING) || first < memory.unclosedUntil) return false
    const lines = [text.slice(MATH_OPENING.length).trim()]
    if (lines[0] && reader.paragraphLength > 0) return false
    for (let line = reader.next(); line; line = reader.next()) {
      const end = line.text.indexOf(MATH_CLOSING)
      lines.push(' '.repeat(line.text ? line.indent : 0) + (end < 0 ? line.text : line.text.slice(0, end)))
      if (end < 0) continue
      if (line.text.trimEnd().length > end + MATH_CLOSING.length) break
      const node: DisplayMath = { type: 'math', meta: null, value: lines.join('\n').replace(/^\n/, '').trimEnd() }
      reader.add(node)
      return true
    }
    memory.unclosedUntil = reader.line.first
    return false
  },
}

export const olderMathSpans: InlineSyntax = {
  type: 'inlineMath',
  triggers: '{',
  read(reader, at) {
    const start = at + MATH_OPENING.length
    const closer = reader.text.startsWith(MATH_OPENING, at) ? reader.find(MATH_CLOSING, start) : -1
    const value = closer < 0 ? '' : reader.text.slice(start, closer).trim()
    if (value) reader.add({ type: 'inlineMath', value }, at, closer + MATH_CLOSING.length)
    return value !== ''
  },
}

function addHeading(reader: BlockReader, node: Heading, line: Line, markerLength: number): true {
  const text = line.text.slice(markerLength)
  const start = line.end - text.trimStart().length
  let end = line.first + line.text.trimEnd().length
  while (end > start && reader.source[end - 1] === '#') end--
  if (node.depth === 1 && !/\s/.test(reader.source[end - 1])) end = line.end
  reader.add(node)
  reader.inline(node, line, start, start + reader.source.slice(start, end).trimEnd().length)
  return true
}

/** `-# Part`, and `##Section` with no space. One `#` with none is more often a tag or a number. */
const headings: BlockSyntax = {
  type: 'heading',
  triggers: '-#',
  read(reader) {
    const { line } = reader
    if (/^-#[ \t]+\S/.test(line.text))
      return addHeading(reader, { type: 'heading', depth: 1, children: [], attributes: { class: 'part' } }, line, 2)
    const depth = /^#{2,6}(?=\p{L})/u.exec(line.text)?.[0].length
    return (
      depth !== undefined &&
      addHeading(reader, { type: 'heading', depth: headingDepth(depth), children: [] }, line, depth)
    )
  },
}

/** A line that starts with `%%` is a comment, which is what HTML is in Markua. */
const comment: BlockSyntax = {
  type: 'html',
  triggers: '%',
  read(reader) {
    const { text } = reader.line
    if (!text.startsWith('%%')) return false
    reader.add({ type: 'html', value: `<!-- ${text.slice(2).trim().replaceAll('-->', '-- >')} -->` })
    return true
  },
}

export const OLDER_BLOCKS: readonly BlockSyntax[] = [include, mathBlock, headings, comment]
