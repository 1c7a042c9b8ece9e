import { mapTree, type Node } from '@treemark/tree'
import type { Element, ElementContent } from 'hast'
import { childElements, classesOf, elementsOf, hasClass, property, textIn } from '../hast.ts'
import type { ElementReader, ElementReaders, Reader } from './reader.ts'
import { styleOf } from './style.ts'

/** What highlighters put beside code. */
export const LINE_NUMBERS = /^(linenos?|lnt?|gutter|rouge-gutter|line-numbers?-rows|line-number)$/
const NO_CODE = /^(button|script|style|template)$/
const OWN_LINE = /^(div|p|li|tr|pre)$/

// CommonMark and Prism, Prettify, GitHub, Sphinx, SyntaxHighlighter and Pandoc.
const LANGUAGE_CLASS =
  /(?:^| )(?:language-|lang-|highlight-source-|highlight-text-|highlight-|brush: ?|sourceCode )([^ ;]+)/
/** rustdoc and older Pandoc give a language's name as a class, among others that name none. */
const BARE_LANGUAGE = /^(bash|cpp|css|haskell|html|java|javascript|json|perl|php|python|ruby|rust|sql|toml|xml|yaml)$/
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
  const bare = classesOf(pre).find((name) => BARE_LANGUAGE.test(name))
  if (bare) return bare
  // GitHub writes `<pre lang="js">`. Two letters are as likely to be a human language, so only these count.
  const lang = property(pre, 'lang')
  return /^([\w+#]{3,}|[cr]|js|ts|sh|py|rb|go|md|rs)$/.test(lang) ? lang : null
}

/** Highlighters name their line numbers in many ways, or only keep them from being selected. */
function isLineNumber(element: Element): boolean {
  if (hasClass(element, LINE_NUMBERS)) return true
  const isMarked =
    hasClass(element, /line-?n(o|um|r)|ln-num|gutter/i) ||
    ['user-select', '-webkit-user-select'].some((name) => styleOf(element, name) === 'none')
  return isMarked && /^\d[\d\s]*[:|.]?$/.test(textIn(element).trim())
}

function codeIn(pre: Element): string {
  const parts: string[] = []
  const endLine = (): void => {
    if (parts.length > 0 && !parts[parts.length - 1].endsWith('\n')) parts.push('\n')
  }
  const add = (node: ElementContent): void => {
    if (node.type === 'text' && node.value) parts.push(node.value)
    if (node.type !== 'element' || NO_CODE.test(node.tagName) || isLineNumber(node)) return
    if (node.tagName === 'br') parts.push('\n')
    // A power would otherwise run into its base, and 10³ read as 103.
    const power = node.tagName === 'sup' && /\w$/.test(parts.at(-1) ?? '') ? textIn(node) : ''
    if (power) return void parts.push(/^-?\w+$/.test(power) ? `^${power}` : `^(${power})`)
    const isLine = OWN_LINE.test(node.tagName) || /^(block|flex)$/.test(styleOf(node, 'display'))
    if (isLine) endLine()
    node.children.forEach(add)
    if (isLine) endLine()
  }
  pre.children.forEach(add)
  return parts.join('').replace(/\n$/, '')
}

export const codeBlock: ElementReader = (element, reader) => {
  const value = codeIn(element)
  if (childElements(element).some((child) => hasClass(child, /^math-display$/))) {
    return [reader.from(element, { type: 'math', meta: null, value })]
  }
  if (value.trim() === '' && elementsOf(element).some(isLineNumber)) return []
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

export const CODE_READERS: ElementReaders = {
  'listing plaintext pre xmp': codeBlock,
  'code kbd samp tt var': inline,
}
