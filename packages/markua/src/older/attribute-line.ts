// The attribute line of Leanpub Flavoured Markdown, `{lang="c", linenos=off}`, in both directions.

import { matchAt } from '@treemark/text'
import type { Attributes } from '@treemark/tree'
import type { AttributeList } from '../attribute-list.ts'

/** The older name of each attribute that Markua has renamed. */
const OLDER_KEYS = new Map([
  ['format', 'lang'],
  ['number-from', 'starting-line-number'],
  ['crop-start', 'crop-start-line'],
  ['crop-end', 'crop-end-line'],
])
const KEYS = new Map([
  ...Array.from(OLDER_KEYS, ([key, older]) => [older, key] as const),
  ['linenos', 'line-numbers'],
  ['language', 'format'],
])
const SWITCHES = new Map(Object.entries({ on: 'true', yes: 'true', off: 'false', no: 'false' }))

// A bare value runs to a comma, or to the next pair.
const PART =
  /[\s,]*(?:([a-z][\w-]*) ?= ?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|“([^”]*)”|((?:(?! [a-z][\w-]*=)[^,{}])*))|([#.])([\w-]+))/iy

/** The list that a line is, with Markua's names for its attributes. kramdown's `{:lang="c"}` counts too. */
export function olderListOf(line: string): AttributeList | undefined {
  const text = line.trimEnd()
  // Each part scans a run of blanks once, and each step of a bare value one word.
  if (!text.startsWith('{') || !text.includes('=') || text.length > 2000) return undefined
  const list: AttributeList = { name: undefined, attributes: {}, repeated: [], end: text.length }
  let at = text[1] === ':' ? 2 : 1
  for (let part = matchAt(PART, text, at); part; part = matchAt(PART, text, at)) {
    const [whole, typed, double, single, curly, bare, mark, name] = part
    const key = mark ? (mark === '#' ? 'id' : 'class') : (KEYS.get(typed.toLowerCase()) ?? typed.toLowerCase())
    const value = double?.replace(/\\(["\\])/g, '$1') ?? single ?? curly ?? bare?.trim() ?? name
    if (Object.hasOwn(list.attributes, key)) list.repeated.push(key)
    else if (value) list.attributes[key] = (key === 'line-numbers' && SWITCHES.get(value)) || value
    at += whole.length
  }
  return /^[\s,]*\}$/.test(text.slice(at)) && Object.keys(list.attributes).length > 0 ? list : undefined
}

/** The older list that a block was typed with. */
export const olderListAbove = (typed: string | undefined): AttributeList | undefined =>
  typed?.startsWith('{') ? olderListOf(typed.split(/[\r\n]/, 1)[0]) : undefined

export function printOlderList(attributes: Attributes): string {
  const pairs = Object.entries(attributes).map(([key, value]) => {
    const text = key === 'line-numbers' ? value.replace(/^true$/, 'on').replace(/^false$/, 'off') : value
    const quoted = `"${text.replace(/["\\]/g, '\\$&').replace(/\s*[\r\n]\s*/g, ' ')}"`
    return `${OLDER_KEYS.get(key) ?? key}=${/^[\w%-]+$/.test(text) ? text : quoted}`
  })
  return `{${pairs.join(', ')}}`
}

/** Whether an older list can hold these attributes, none of which it would rename or leave out. */
export const fitsOlderList = (attributes: Attributes): boolean =>
  Object.keys(attributes).length > 0 && Object.entries(attributes).every(([key, value]) => value && !KEYS.has(key))
