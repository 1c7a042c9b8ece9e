import { childElements, hasClass, textIn } from '../../hast.ts'
import { formula, undelimited } from '../math.ts'
import type { Source } from './source.ts'

/** Sphinx, Pandoc and MkDocs leave TeX in an element of its own, for a script to typeset. */
export const sphinx: Source = {
  read(element, reader) {
    if (!hasClass(element, /^(math|arithmatex|math-container)$/)) return undefined
    const [number, ...others] = childElements(element)
    if (others.length > 0 || (number && !hasClass(number, /^eqno$/))) return undefined
    const text = element.children.flatMap((child) => (child.type === 'text' ? child.value : [])).join('')
    const isBlock = element.tagName === 'div' || hasClass(element, /^(math-)?display$/)
    // With no delimiters, this may be a formula that is set as plain HTML.
    const isBareTex = /[\\^_]/.test(text) || hasClass(element, /^math-(inline|display)$/)
    const [tex, isDisplayed] = undelimited(text) ?? (isBareTex ? [text, false] : [])
    if (tex === undefined) return undefined
    const label = number && /^\((.+)\)/.exec(textIn(number).trim())?.[1]
    return formula(label ? `${tex.trim()} \\tag{${label}}` : tex, isBlock || Boolean(isDisplayed), element, reader)
  },
}
