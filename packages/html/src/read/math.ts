import { type Node, report } from '@treemark/tree'
import type { Element } from 'hast'
import { elementsOf, property, textIn } from '../hast.ts'
import { texOfMathml } from './mathml.ts'
import type { ElementReaders, Reader } from './reader.ts'

/** The node for TeX, if there is any. */
export function formula(tex: string, isBlock: boolean, at: Pick<Element, 'position'>, reader: Reader): Node[] {
  const value = tex.trim()
  if (!value) return []
  // On one line, a comment would swallow the rest of the formula.
  const line = value.includes('\n')
    ? value
        .replace(/(?<!\\)%.*/g, '')
        .replace(/\s+/g, ' ')
        .trim()
    : value
  return [reader.from(at, isBlock ? { type: 'math', meta: null, value } : { type: 'inlineMath', value: line })]
}

/** TeX without the delimiters that it stands between, and whether they are those of a block. */
export function undelimited(text: string): [tex: string, isBlock: boolean] | undefined {
  const tex = text.trim()
  if (/^(?:\\\[.*\\\]|\$\$.*\$\$)$/s.test(tex)) return [tex.slice(2, -2), true]
  if (/^\\\(.*\\\)$/s.test(tex)) return [tex.slice(2, -2), false]
  if (/^\$.*\$$/s.test(tex)) return [tex.slice(1, -1), false]
  return /^\\begin\{.*\\end\{[^{}]*\}$/s.test(tex) ? [tex, true] : undefined
}

/** The formula of the MathML in an element: its TeX source if it has one, and else a translation. */
export function mathmlIn(element: Element, reader: Reader, isDisplayed = false): Node[] | undefined {
  const math = element.tagName === 'math' ? element : elementsOf(element).find(({ tagName }) => tagName === 'math')
  if (!math) return undefined
  const source = elementsOf(math).find(
    (part) => part.tagName === 'annotation' && /^(?:.*[-/])?(?:la)?tex$/i.test(property(part, 'encoding')),
  )
  let isKnown = true
  const tex =
    (source ? textIn(source) : property(math, 'alttext')).trim() ||
    texOfMathml(math, () => {
      isKnown = false
    })
  if (!isKnown)
    report(
      reader.settings,
      'lowered',
      'Some of this MathML has no like in TeX, and is spelled out.',
      math.position?.start,
    )
  const isBlock = isDisplayed || property(math, 'display') === 'block' || property(math, 'mode') === 'display'
  return formula(tex, isBlock, element, reader)
}

export const MATH_READERS: ElementReaders = { math: (element, reader) => mathmlIn(element, reader) ?? [] }

/** A formula that is only drawn has its characters in no order, so that 1/2 might read as 21. */
export function drawnFormula(element: Element, reader: Reader): Node[] {
  report(
    reader.settings,
    'dropped',
    'A formula that is only drawn, with no source, is left out.',
    element.position?.start,
  )
  return [reader.from(element, { type: 'text', value: `[${property(element, 'ariaLabel') || 'formula'}]` })]
}
