import type { BlockSyntax, InlineReader, InlineSyntax } from '@treemark/markdown'
import { codeAt, isBlank, isLineEnd, matchAt, skipSpaces } from '@treemark/text'
import type { Node } from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import { expressionEnd, isComplete } from '../scan/javascript.ts'
import { CUT_OFF, Lines, NO_MATCH, scanInline } from '../scan/lines.ts'
import { nodeForTag } from './elements.ts'
import { expressionOf, type JsxTag, jsxTagAt } from './tag.ts'

const BLANK_LINE = /(?:\r\n?|\n)[ \t]*(?=[\r\n]|$)/g
const HEADING_ID = /\{#[^\s{}]+\}$/y

/** `import` and `export` run to the first blank line at which they are complete. */
export const modules: BlockSyntax = {
  type: 'mdxjsEsm',
  triggers: 'ie',
  read(reader) {
    const { source, first } = reader
    if (!source.startsWith('import ', first) && !source.startsWith('export ', first)) return false
    if (reader.parent.type !== 'root' || reader.line.indent > 0 || reader.paragraphLength > 0) return false
    const lines = new Lines(reader)
    const ends = (text: string): number[] => Array.from(text.matchAll(BLANK_LINE), ({ index }) => index)
    // Trying each blank line of a long script from its start would be quadratic.
    const isEnd = (text: string, end: number, index: number): boolean =>
      (index < 50 || /^\S/.test(text.slice(text.lastIndexOf('\n', end - 1) + 1, end))) && isComplete(text.slice(0, end))
    const found = lines.scan(
      (text) =>
        ends(text)
          .slice(0, 1000)
          .find((end, index) => isEnd(text, end, index)) ?? CUT_OFF,
    )
    const { text } = lines
    const isWhole = found >= 0 || isComplete(text)
    const end = found >= 0 ? found : isWhole ? text.length : (ends(text)[0] ?? text.length)
    const node: Node = { type: 'mdxjsEsm', value: text.slice(0, end) }
    lines.add(node, 0, end)
    if (!isWhole)
      reader.warn('mdx', 'This JavaScript is never closed, so it is taken to end at the first blank line.', node)
    return true
  },
}

interface Part {
  readonly start: number
  readonly end: number
  readonly tag: JsxTag | undefined
}

/** The tags and expressions that fill the rest of a line. */
function partsOf(text: string): Part[] | number {
  const parts: Part[] = []
  for (let start = 0; !isLineEnd(codeAt(text, start)); ) {
    const mayBeExpression = text[start] === '{' && (parts.length === 0 || parts[parts.length - 1].tag)
    const found = text[start] === '<' ? jsxTagAt(text, start) : mayBeExpression ? expressionEnd(text, start) : NO_MATCH
    if (typeof found === 'number' && found < 0) return found
    const part =
      typeof found === 'number' ? { start, end: found, tag: undefined } : { start, end: found.end, tag: found }
    parts.push(part)
    start = skipSpaces(text, part.end, text.length)
  }
  return parts
}

export const flow: BlockSyntax = {
  type: 'mdxJsxFlowElement',
  triggers: '<{',
  read(reader) {
    const lines = new Lines(reader)
    let parts: Part[] = []
    const end = lines.scan((text) => {
      const found = partsOf(text)
      if (typeof found !== 'number') parts = found
      return typeof found === 'number' ? found : found[found.length - 1].end
    })
    if (end < 0) return false
    const { text } = lines
    const { parent } = reader
    for (const { start, end, tag } of parts) {
      const node: Node = tag
        ? nodeForTag(reader, 'mdxJsxFlowElement', parent, tag, text.slice(start, end))
        : { type: 'mdxFlowExpression', value: expressionOf(text, start, end) }
      lines.add(node, start, end)
    }
    return true
  },
}

/** MDX refuses it, so it must not pass for text, which a script may change and a writer leaves bare. */
function keepBroken(reader: InlineReader, at: number, reason: string): true {
  const node: PhrasingContent = { type: 'templateTag', value: reader.text[at] }
  reader.add(node, at, at + 1)
  reader.warn('mdx', `${reason} Write \\${reader.text[at]} for the character itself.`, node)
  return true
}

export const textElements: InlineSyntax = {
  type: 'mdxJsxTextElement',
  triggers: '<',
  read(reader, at) {
    const { text } = reader
    if (isBlank(codeAt(text, at + 1))) return false
    const found: JsxTag[] = []
    const end = scanInline(reader, at, (rest) => {
      const tag = jsxTagAt(rest, 0)
      return typeof tag === 'number' ? tag : found[found.push(tag) - 1].end
    })
    if (end < 0) return keepBroken(reader, at, 'This "<" starts no valid JSX tag.')
    const node = nodeForTag(reader, 'mdxJsxTextElement', reader.block, found[0], text.slice(at, end))
    if (node.type === 'mdxJsxTextElement') reader.add(node, at, end)
    return true
  },
}

export const textExpressions: InlineSyntax = {
  type: 'mdxTextExpression',
  triggers: '{',
  read(reader, at) {
    const { text, block, settings } = reader
    if (block.type === 'heading' && settings.useAttributes !== 'none' && matchAt(HEADING_ID, text, at)) return false
    const end = scanInline(reader, at, (rest) => expressionEnd(rest, 0))
    if (end < 0) return keepBroken(reader, at, 'This "{" starts an expression that is never closed.')
    reader.add({ type: 'mdxTextExpression', value: expressionOf(text, at, end) }, at, end)
    return true
  },
}
