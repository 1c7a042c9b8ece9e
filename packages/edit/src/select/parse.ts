import { TreemarkError } from '@treemark/text'
import type { AstSelector, Parser } from 'css-selector-parser'
import { createParser } from '#lazy/selector-parser'
import { OPERATORS } from './attributes.ts'
import { plainSelector } from './plain.ts'
import { PLAIN, RANKS } from './pseudo-classes.ts'

export const PSEUDO_CLASSES = {
  NoArgument: Object.keys(PLAIN),
  Formula: Object.keys(RANKS),
  Selector: ['is', 'where', 'matches', 'not', 'has'],
  String: ['contains'],
}

export function selectorError(selector: string, reason: string, offset: number): TreemarkError {
  const caret = `${' '.repeat(Math.max(0, offset))}^`
  return new TreemarkError('selector', `${reason}\n  ${selector.replace(/\s/g, ' ')}\n  ${caret}`)
}

const STRING_OR_ADDITION =
  /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<==\s*)([^\s"'\]\\]+)(?=(?:\s+\w)?\s*\])|(?<=(?:^|,)\s*)([>+~])/g

/** CSS has neither `[depth=2]` with no quotes nor a leading `>`. `added` lists the offsets of what was put in. */
function toStrictCss(selector: string): { css: string; added: number[] } {
  const added: number[] = []
  const css = selector.replace(STRING_OR_ADDITION, (match, value, combinator, offset: number) => {
    const at = offset + added.length
    if (value) added.push(at, at + value.length + 1)
    const isLeading = combinator && !/\([^)]*$/.test(selector.slice(0, offset))
    if (isLeading) added.push(...Array.from(':scope', (_, index) => at + index))
    return value ? `"${value}"` : isLeading ? `:scope${match}` : match
  })
  return { css, added }
}

let parser: Parser | undefined

export const parseSelector = (selector: string): AstSelector => plainSelector(selector) ?? parseInFull(selector)

export function parseInFull(selector: string): AstSelector {
  parser ??= createParser({
    syntax: {
      tag: { wildcard: true },
      ids: true,
      classNames: true,
      combinators: ['>', '+', '~'],
      attributes: { operators: Object.keys(OPERATORS), caseSensitivityModifiers: ['i', 'I', 's', 'S'] },
      pseudoClasses: { unknown: 'accept', definitions: PSEUDO_CLASSES },
    },
  })
  const { css, added } = toStrictCss(selector)
  try {
    return parser(css)
  } catch (error) {
    const { message, position = 0 } = error as Error & { position?: number }
    const cause = message.replace(/^css-selector-parser parse error: | Pos: \d+\.$/g, '')
    const offset = position - added.filter((at) => at < position).length
    throw selectorError(selector, `The selector cannot be read. ${cause}`, offset)
  }
}
