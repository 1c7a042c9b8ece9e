import { mapTree, type Node } from '@treemark/tree'
import type { Element, ElementContent } from 'hast'
import { childElements, elementsOf, hasClass, property, textIn } from '../hast.ts'
import type { ElementReader, ElementReaders, Reader } from './reader.ts'

/** What highlighters put beside code. */
export const LINE_NUMBERS = /^(linenos?|lnt?|gutter|rouge-gutter|line-numbers?-rows|line-number)$/
const NO_CODE = /^(button|script|style|template)$/
const OWN_LINE = /^(div|p|li|tr|pre)$/

// CommonMark and Prism, Prettify, GitHub, Sphinx, SyntaxHighlighter and Pandoc.
const LANGUAGE_CLASS =
  /(?:^| )(?:language-|lang-|highlight-source-|highlight-text-|highlight-|brush: ?|sourceCode )([^ ;]+)/
/** Generators wrap a block in a few `div`s, and name the language on the outer one. */
const NEAREST_WRAPPERS = 3

function languageOf(pre: Element, reader: Reader): string | null {
  const code = childElements(pre).find(({ tagName }) => tagName === 'code')
  const written = code && /(?:^| )language-([^ ]+)/.exec(property(code, 'className'))
  if (written) return written[1]
  const wrappers = reader.ancestors.slice(-NEAREST_WRAPPERS).filter(({ tagName }) => /^(div|figure)$/.test(tagName))
  for (const element of [...(code ? [code] : []), pre, ...wrappers.reverse()]) {
    const name =
      LANGUAGE_CLASS.exec(property(element, 'className'))?.[1] ||
      property(element, 'dataLanguage') ||
      property(element, 'dataLang')
    if (name && !/^(default|none|rouge)$/.test(name)) return name.split(/\s/)[0]
  }
  // GitHub writes `<pre lang="js">`. Two letters are as likely to be a human language, so only these count.
  const lang = property(pre, 'lang')
  return /^([\w+#]{3,}|[cr]|js|ts|sh|py|rb|go|md|rs)$/.test(lang) ? lang : null
}

function codeIn(pre: Element): string {
  const parts: string[] = []
  const endLine = (): void => {
    if (parts.length > 0 && !parts[parts.length - 1].endsWith('\n')) parts.push('\n')
  }
  const add = (node: ElementContent): void => {
    if (node.type === 'text' && node.value) parts.push(node.value)
    if (node.type !== 'element' || NO_CODE.test(node.tagName) || hasClass(node, LINE_NUMBERS)) return
    if (node.tagName === 'br') parts.push('\n')
    if (OWN_LINE.test(node.tagName)) endLine()
    node.children.forEach(add)
    if (OWN_LINE.test(node.tagName)) endLine()
  }
  pre.children.forEach(add)
  return parts.join('').replace(/\n$/, '')
}

const block: ElementReader = (element, reader) => {
  const value = codeIn(element)
  if (childElements(element).some((child) => hasClass(child, /^math-display$/))) {
    return [reader.from(element, { type: 'math', meta: null, value })]
  }
  return [reader.from(element, { type: 'code', lang: languageOf(element, reader), meta: null, value })]
}

// Reference manuals put links and emphasis inside code, where Markdown has them around it.
const inline: ElementReader = (element, reader) => {
  if (hasClass(element, /^math-inline$/)) return [reader.from(element, { type: 'inlineMath', value: textIn(element) })]
  if (element.children.every((child) => child.type === 'text')) {
    const value = textIn(element).replace(/[ \t\n]+/g, (space) => (space.includes('\n') ? ' ' : space))
    return [reader.from(element, { type: 'inlineCode', value })]
  }
  const asCode = (node: Node): Node => (node.type === 'text' ? { ...node, type: 'inlineCode' } : node)
  return reader.children(element).flatMap((node) => mapTree(node, asCode))
}

/** MathML, which KaTeX and Wikipedia write with the TeX source inside. */
export function texIn(element: Element, reader: Reader): Node[] | undefined {
  const parts = [element, ...elementsOf(element)]
  const math = parts.find(({ tagName }) => tagName === 'math')
  const source = parts.find((part) => part.tagName === 'annotation' && /tex/.test(property(part, 'encoding')))
  const value = (source ? textIn(source) : math ? property(math, 'alttext') : '').trim()
  if (!math || !value) return undefined
  const isBlock = property(math, 'display') === 'block'
  return [reader.from(element, isBlock ? { type: 'math', meta: null, value } : { type: 'inlineMath', value })]
}

export const CODE_READERS: ElementReaders = {
  'listing plaintext pre xmp': block,
  'code kbd samp tt var': inline,
  math: (element, reader) => texIn(element, reader) ?? reader.children(element),
}
