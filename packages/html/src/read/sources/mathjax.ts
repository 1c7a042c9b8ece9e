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

interface Delimited {
  readonly pattern: RegExp
  /** What the TeX must have in it, to be taken for TeX. */
  readonly sign: RegExp
}

/**
 * What a page takes for math in its text. One that loads no typesetter may have been cut from one that does, so there
 * a command or a script in braces must show it. No part can pass a second opener, which keeps the search linear.
 */
function delimitedIn(elements: readonly Element[]): Delimited {
  const scripts = elements.filter(({ tagName }) => tagName === 'script')
  const setup = scripts
    .map((script) => `${property(script, 'src')} ${property(script, 'onLoad')} ${codeOf(script)}`)
    .filter((text) => /mathjax|auto-render|renderMathInElement/i.test(text))
  const hasDollars = setup.some((text) => /\[\s*(["'])\$\1\s*,|left:\s*(["'])\$\2/.test(text))
  const forms = [
    /\\\((?:(?!\\\().)+?\\\)/,
    /(?<!\\)\\\[(?:(?!(?<!\\)\\\[).)+?\\\]/,
    /\$\$.+?\$\$/,
    /\\begin\{(?<name>[a-z]+\*?)\}(?:(?!\\begin\{\k<name>\}).){1,20000}?\\end\{\k<name>\}/,
    ...(hasDollars ? [/(?<!\\)\$(?:[^$\\]|\\.)+\$/] : []),
  ]
  const pattern = new RegExp(forms.map(({ source }) => source).join('|'), 'gs')
  return { pattern, sign: setup.length > 0 ? /\S/ : /\\[a-z]{2}|[\^_]\{|\w\^\w/i }
}

function withScripts(node: Text, { pattern, sign }: Delimited): ElementContent[] {
  const parts: ElementContent[] = []
  let from = 0
  for (const { 0: found, index } of node.value.matchAll(pattern)) {
    const [value, isBlock] = undelimited(found) ?? [found, false]
    if (!sign.test(value)) continue
    const script = made('script', { type: isBlock ? 'math/tex; mode=display' : 'math/tex' }, [{ type: 'text', value }])
    parts.push({ ...node, value: node.value.slice(from, index) }, { ...script, position: node.position })
    from = index + found.length
  }
  return [...parts, { ...node, value: node.value.slice(from) }]
}

function markDelimited(element: Element, delimited: Delimited): void {
  if (SKIPPED.test(element.tagName) || hasClass(element, /^(math|arithmatex|(tex2jax|mathjax)_ignore)$/)) return
  for (const child of childElements(element)) markDelimited(child, delimited)
  const mayHoldTex = (child: ElementContent): child is Text => child.type === 'text' && /[\\$]/.test(child.value)
  if (!element.children.some(mayHoldTex)) return
  element.children = element.children.flatMap((child) => (mayHoldTex(child) ? withScripts(child, delimited) : child))
}

export const mathJax: Source = {
  repair(elements) {
    if (elements.some(isTexScript)) elements.forEach(dropDrawings)
    const delimited = delimitedIn(elements)
    // Within a part that is ignored, one can ask to be processed again.
    const roots = elements.filter(
      (element) => element.tagName === 'body' || hasClass(element, /^(tex2jax|mathjax)_process$/),
    )
    for (const root of roots) markDelimited(root, delimited)
  },

  read(element, reader) {
    if (isTexScript(element)) {
      // kramdown wraps TeX that has a `<` or `&` in it.
      const tex = codeOf(element).replace(/^\s*%\s*<!\[CDATA\[|%\]\]>\s*$/g, '')
      return formula(tex, /mode=display/.test(property(element, 'type')), element, reader)
    }
    // AsciiMath is no TeX, but reads well as it is.
    if (element.tagName === 'script' && property(element, 'type').startsWith('math/'))
      return [reader.from(element, { type: 'inlineCode', value: codeOf(element).trim() })]
    if (element.tagName !== 'mjx-container' && !hasClass(element, DRAWING)) return undefined
    if (hasClass(element, /^MathJax_Preview$/) || elementsOf(element).some(isTexScript)) return reader.children(element)
    const isBlock = /^(true|block)$/.test(property(element, 'display')) || hasClass(element, /display$/i)
    // Version 4 notes the source of each part, the whole first.
    const noted = elementsOf(element).find((part) => property(part, 'dataLatex'))
    if (noted) return formula(property(noted, 'dataLatex'), isBlock, element, reader)
    return mathmlIn(element, reader, isBlock) ?? drawnFormula(element, reader)
  },
}
