import { fieldValue, type Node } from '@treemark/tree'
import type { AstAttribute, AstString } from 'css-selector-parser'
import type { Test } from './types.ts'

export const OPERATORS: Readonly<Record<string, (value: string, wanted: string) => boolean>> = {
  '=': (value, wanted) => value === wanted,
  '^=': (value, wanted) => wanted !== '' && value.startsWith(wanted),
  '$=': (value, wanted) => wanted !== '' && value.endsWith(wanted),
  '*=': (value, wanted) => wanted !== '' && value.includes(wanted),
  '~=': (value, wanted) => wanted !== '' && value.split(/\s+/).includes(wanted),
  '|=': (value, wanted) => value === wanted || value.startsWith(`${wanted}-`),
}

/** Of a JSX attribute, only a string counts. One with no value is empty. */
export function attributeOf({ attributes }: Node, name: string): string | undefined {
  if (Array.isArray(attributes)) {
    const found = attributes.findLast((each) => 'name' in each && each.name === name)
    const value = found && (found.value ?? '')
    return typeof value === 'string' ? value : undefined
  }
  return attributes && Object.hasOwn(attributes, name) ? attributes[name] : undefined
}

/** A field of the node, or else one of its `attributes`. */
export function fieldOf(node: Node, name: string): unknown {
  return (Object.hasOwn(node, name) ? fieldValue(node, name) : undefined) ?? attributeOf(node, name)
}

export function attributeTest({ name, operator, value, caseSensitivityModifier }: AstAttribute): Test {
  if (!operator) return ({ node }) => (fieldOf(node, name) ?? false) !== false
  const fold = (text: string): string => (/i/i.test(caseSensitivityModifier ?? '') ? text.toLowerCase() : text)
  const wanted = fold((value as AstString).value)
  const holds = OPERATORS[operator]
  return ({ node }) => {
    const found = fieldOf(node, name)
    return found !== undefined && holds(fold(Array.isArray(found) ? found.join(' ') : String(found)), wanted)
  }
}
