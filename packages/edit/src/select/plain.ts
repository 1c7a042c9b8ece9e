import type { AstRule, AstSelector } from 'css-selector-parser'

const PLAIN = /^([a-z]+)(?:\[([a-z]+)(?:([$*^]?=)(?:(\w+)|"([!#-[\]-~]*)"))?\])?$/i

/** Most selectors are a type with at most one test, as `heading[depth=2]` is. Those need not load the library. */
export function plainSelector(selector: string): AstSelector | undefined {
  const [, type, field, operator, bare, quoted] = PLAIN.exec(selector) ?? []
  if (type === undefined) return undefined
  const items: AstRule['items'] = [{ type: 'TagName', name: type }]
  if (operator)
    items.push({ type: 'Attribute', name: field, operator, value: { type: 'String', value: bare ?? quoted } })
  else if (field) items.push({ type: 'Attribute', name: field })
  return { type: 'Selector', rules: [{ type: 'Rule', items }] }
}
