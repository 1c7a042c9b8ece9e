// MathJax's pages come as they were served, with TeX in the text or in scripts, or as saved after it has drawn that.
import type { Element, ElementContent, Text } from 'hast'
import { childElements, elementsOf, hasClass, property, textIn } from '../../hast.ts'
import { drawnFormula, formula, mathmlIn, undelimited } from '../math.ts'
import { blank, made, type Source } from './source.ts'

const DRAWING = /^MathJax(_(Preview|Display|SVG|SVG_Display|CHTML|MathML))?$|^MJXc-display$/
const SKIPPED = /^(script|style|textarea|pre|code|kbd|samp|tt|math|annotation|title|option)$/

const isTexScript = (element: Element | undefined): boolean =>
  element?.tagName === 'script' && /^math\/tex/.test(property(element, 'type'))

const codeOf = (script: Element): string => script.children.map(textIn).join('')

/** Version 2 puts a preview and a drawing before each script. */
function dropDrawings(parent: Element): void {
  let isBeforeScript = false
  for (const child of childElements(parent).reverse()) {
    if (isBeforeScript && (hasClass(child, DRAWING) || child.tagName === 'noscript')) blank(child)
    else isBeforeScript = isTexScript(child)
  }
}

/** What a page that loads a typesetter takes for math in its text. No part can pass a second opener, which keeps it linear. */
function delimitedPattern(elements: readonly Element[]): RegExp | undefined {
  const scripts = elements.filter(({ tagName }) => tagName === 'script')
  const setup = scripts
    .map((script) => `${property(script, 'src')} ${property(script, 'onLoad')} ${codeOf(script)}`)
    .filter((text) => /mathjax|auto-render|renderMathInElement/i.test(text))
  if (setup.length === 0) return undefined
  const hasDollars = setup.some((text) => /\[\s*(["'])\$\1\s*,|left:\s*(["'])\$\2/.test(text))
  const forms = [
    /\\\((?:(?!\\\().)+?\\\)/,
    /(?<!\\)\\\[(?:(?!(?<!\\)\\\[).)+?\\\]/,
    /\$\$.+?\$\$/,
    /\\begin\{(?<name>[a-z]+\*?)\}(?:(?!\\begin\{\k<name>\}).){1,20000}?\\end\{\k<name>\}/,
    ...(hasDollars ? [/(?<!\\)\$(?:[^$\\]|\\.)+\$/] : []),
  ]
  return new RegExp(forms.map(({ source }) => source).join('|'), 'gs')
}

function withScripts(node: Text, pattern: RegExp): ElementContent[] {
  const parts: ElementContent[] = []
  let from = 0
  for (const { 0: found, index } of node.value.matchAll(pattern)) {
    const [value, isBlock] = undelimited(found) ?? [found, false]
    const script = made('script', { type: isBlock ? 'math/tex; mode=display' : 'math/tex' }, [{ type: 'text', value }])
    parts.push({ ...node, value: node.value.slice(from, index) }, { ...script, position: node.position })
    from = index + found.length
  }
  return [...parts, { ...node, value: node.value.slice(from) }]
}

function markDelimited(element: Element, pattern: RegExp): void {
  if (SKIPPED.test(element.tagName) || hasClass(element, /^(math|arithmatex|(tex2jax|mathjax)_ignore)$/)) return
  for (const child of childElements(element)) markDelimited(child, pattern)
  element.children = element.children.flatMap((child) =>
    child.type === 'text' && /[\\$]/.test(child.value) ? withScripts(child, pattern) : child,
  )
}

export const mathJax: Source = {
  repair(elements) {
    if (elements.some(isTexScript)) elements.forEach(dropDrawings)
    const pattern = delimitedPattern(elements)
    if (!pattern) return
    // Within a part that is ignored, one can ask to be processed again.
    const roots = elements.filter(
      (element) => element.tagName === 'body' || hasClass(element, /^(tex2jax|mathjax)_process$/),
    )
    for (const root of roots) markDelimited(root, pattern)
  },

  read(element, reader) {
    if (isTexScript(element)) {
      // kramdown wraps TeX that has a `<` or `&` in it.
      const tex = codeOf(element).replace(/^\s*%\s*<!\[CDATA\[|%\]\]>\s*$/g, '')
      return formula(tex, /mode=display/.test(property(element, 'type')), element, reader)
    }
    if (element.tagName !== 'mjx-container' && !hasClass(element, DRAWING)) return undefined
    if (hasClass(element, /^MathJax_Preview$/) || elementsOf(element).some(isTexScript)) return reader.children(element)
    const isBlock = /^(true|block)$/.test(property(element, 'display')) || hasClass(element, /display$/i)
    // Version 4 notes the source of each part, the whole first.
    const noted = elementsOf(element).find((part) => property(part, 'dataLatex'))
    if (noted) return formula(property(noted, 'dataLatex'), isBlock, element, reader)
    return mathmlIn(element, reader, isBlock) ?? drawnFormula(element, reader)
  },
}
