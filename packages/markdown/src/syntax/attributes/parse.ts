import { CLOSE_BRACE, codeAt, endOfMatch, isSpaceOrTab, lazyPattern, OPEN_BRACE, skipSpaces } from '@treemark/text'
import type { Attributes } from '@treemark/tree'
import { decode } from '../../read/decode.ts'

export interface AttributeBlock {
  attributes: Attributes
  /** The offset after the `}`. */
  end: number
}

// A dot before a digit starts no class, so `#v1.2` is one id.
const shorthandPattern = lazyPattern(String.raw`[#.](?:[\p{L}\p{M}\p{N}_:-]|\.(?=\d)){1,999}`, 'uy')
const PAIR = /([a-zA-Z][\w:.-]*)(?:=(?:"((?:[^"\\\r\n]|\\.){0,9999})"|'((?:[^'\\\r\n]|\\.){0,9999})'|([^\s"'{}]+)))?/y

/** Reads `{#id .class key=value}` on one line. With `isLax`, `{}` and a key with no value count too. */
export function attributesAt(text: string, start: number, isLax = false): AttributeBlock | undefined {
  if (codeAt(text, start) !== OPEN_BRACE) return undefined
  const attributes: Attributes = {}
  let index = skipSpaces(text, start + 1, text.length)
  if (codeAt(text, index) === CLOSE_BRACE && !isLax) return undefined
  while (codeAt(text, index) !== CLOSE_BRACE) {
    const end = readShorthand(text, index, attributes) ?? readPair(text, index, attributes, isLax)
    if (end === undefined) return undefined
    index = skipSpaces(text, end, text.length)
  }
  return { attributes, end: index + 1 }
}

function readShorthand(text: string, start: number, attributes: Attributes): number | undefined {
  const end = endOfMatch(shorthandPattern(), text, start)
  if (end < 0) return undefined
  setAttribute(attributes, text[start] === '#' ? 'id' : 'class', text.slice(start + 1, end))
  return end
}

function readPair(text: string, start: number, attributes: Attributes, isLax: boolean): number | undefined {
  PAIR.lastIndex = start
  const found = PAIR.exec(text)
  const value = found?.[2] ?? found?.[3] ?? found?.[4]
  if (!found || (value === undefined && !isLax)) return undefined
  const end = PAIR.lastIndex
  if (!isSpaceOrTab(codeAt(text, end)) && codeAt(text, end) !== CLOSE_BRACE) return undefined
  setAttribute(attributes, found[1], decode(value ?? ''))
  return end
}

/** Classes add up. Of any other attribute, the last value holds. */
export function setAttribute(attributes: Attributes, name: string, value: string): void {
  attributes[name] = name === 'class' && attributes.class ? `${attributes.class} ${value}` : value
}
