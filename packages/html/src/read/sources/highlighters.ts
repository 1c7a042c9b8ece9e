// Code that is not in a `pre`, or in one for each line.
import type { Node } from '@treemark/tree'
import type { Element } from 'hast'
import { childElements, elementsOf, hasClass, textIn } from '../../hast.ts'
import { codeBlock } from '../code.ts'
import { isMonospace, styleOf } from '../style.ts'
import { made, type Source } from './source.ts'

/** GitHub and its gists, highlight.js, SyntaxHighlighter and Doxygen. */
const HOLDER = /^(js-file-line-container|highlight|hljs-ln|syntaxhighlighter|fragment)$/
const LINE = /^(blob-code|hljs-ln-code|line)$/

function linesOf(holder: Element): Element[] {
  if (hasClass(holder, /^gutter$/) || holder.tagName === 'pre') return []
  return childElements(holder).flatMap((child) => (hasClass(child, LINE) ? [child] : linesOf(child)))
}

/** What an editor copies, or else lines that are kept as they are. A `span` with this style is only kept from wrapping. */
function isPreformatted(element: Element): boolean {
  const space = /^(div|p|code)$/.test(element.tagName) ? styleOf(element, 'white-space') : ''
  if (!/^(pre|pre-wrap|break-spaces)$/.test(space)) return false
  const tags = elementsOf(element).map(({ tagName }) => tagName)
  if (tags.some((tag) => /^(pre|h[1-6]|table|[uo]l|img|math)$/.test(tag))) return false
  const hasLines = textIn(element).trim().includes('\n') || tags.some((tag) => /^(div|br)$/.test(tag))
  return element.tagName === 'code' ? hasLines : isMonospace(element) || (space === 'pre' && hasLines)
}

/** Outside a `pre`, code is indented with spaces that do not break, which no compiler takes. */
const withPlainSpaces = (nodes: Node[]): Node[] =>
  nodes.map((node) => (node.type === 'code' ? { ...node, value: node.value.replaceAll('\u00a0', ' ') } : node))

export const highlighters: Source = {
  read(element, reader) {
    // VuePress and VitePress put the numbers after the code.
    if (
      element.tagName === 'div' &&
      hasClass(element, /^line-numbers(-wrapper)?$/) &&
      /^[\d\s]*$/.test(textIn(element))
    )
      return []
    if (isPreformatted(element)) return withPlainSpaces(codeBlock(element, reader))
    const lines = /^(div|table)$/.test(element.tagName) && hasClass(element, HOLDER) ? linesOf(element) : []
    if (lines.length === 0) return undefined
    const children = lines.map((line) => made('div', {}, textIn(line) ? line.children : [made('br')]))
    return withPlainSpaces(codeBlock({ ...element, children }, reader))
  },
}
