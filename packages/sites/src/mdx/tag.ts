import { htmlValueOf, matchAt, skipBlanks } from '@treemark/text'
import type { JsxAttribute } from '../node-types.ts'
import { expressionEnd } from '../scan/javascript.ts'
import { CUT_OFF, NO_MATCH } from '../scan/lines.ts'

export interface JsxTag {
  /** Null for a fragment. */
  readonly name: string | null
  readonly kind: 'open' | 'close' | 'lone'
  readonly attributes: JsxAttribute[]
  /** Where each attribute starts and ends. */
  readonly ranges: Array<[start: number, end: number]>
  readonly end: number
}

const IDENTIFIER = '[\\p{ID_Start}$_][\\p{ID_Continue}$-]*'
const TAG_NAME = new RegExp(`${IDENTIFIER}(?::${IDENTIFIER}|(?:\\.${IDENTIFIER})*)`, 'uy')
const ATTRIBUTE_NAME = new RegExp(`${IDENTIFIER}(?::${IDENTIFIER})?`, 'uy')

/** As in remark-mdx, the later lines of an expression lose up to two spaces. */
export const expressionOf = (text: string, start: number, end: number): string =>
  text.slice(start + 1, end - 1).replace(/(?<=[\r\n])[ \t]{1,2}/g, '')

/** The attribute at `at` and its end, or else why there is none. */
function attributeAt(text: string, at: number): [JsxAttribute, number] | number {
  if (text[at] === '{') {
    const end = expressionEnd(text, at)
    return end < 0 ? end : [{ type: 'mdxJsxExpressionAttribute', value: expressionOf(text, at, end) }, end]
  }
  const name = matchAt(ATTRIBUTE_NAME, text, at)?.[0]
  if (!name) return NO_MATCH
  const equals = skipBlanks(text, at + name.length)
  if (text[equals] !== '=') return [{ type: 'mdxJsxAttribute', name, value: null }, at + name.length]
  const start = skipBlanks(text, equals + 1)
  if (text[start] === '{') {
    const end = expressionEnd(text, start)
    if (end < 0) return end
    const value = { type: 'mdxJsxAttributeValueExpression', value: expressionOf(text, start, end) } as const
    return [{ type: 'mdxJsxAttribute', name, value }, end]
  }
  if (text[start] !== '"' && text[start] !== "'") return start < text.length ? NO_MATCH : CUT_OFF
  const closer = text.indexOf(text[start], start + 1)
  if (closer < 0) return CUT_OFF
  const typed = text.slice(start + 1, closer).replace(/(?<=[\r\n])[ \t]+/g, '')
  return [{ type: 'mdxJsxAttribute', name, value: typed.includes('&') ? htmlValueOf(typed) : typed }, closer + 1]
}

/** The tag whose `<` is at `start`, or else why there is none. */
export function jsxTagAt(text: string, start: number): JsxTag | number {
  const closes = text[start + 1] === '/'
  let at = closes ? skipBlanks(text, start + 2) : start + 1
  const name = matchAt(TAG_NAME, text, at)?.[0] ?? null
  const attributes: JsxAttribute[] = []
  const ranges: JsxTag['ranges'] = []
  for (at = name ? skipBlanks(text, at + name.length) : at; at < text.length; at = skipBlanks(text, at)) {
    const isLone = text[at] === '/' && !closes && name !== null
    const last = isLone ? skipBlanks(text, at + 1) : at
    if (text[last] === '>')
      return { name, kind: closes ? 'close' : isLone ? 'lone' : 'open', attributes, ranges, end: last + 1 }
    const found = closes || !name ? NO_MATCH : attributeAt(text, at)
    if (typeof found === 'number') return found
    attributes.push(found[0])
    ranges.push([at, found[1]])
    at = found[1]
  }
  return CUT_OFF
}
