// The grammar of `{name, key: value, #id}`, in both directions.

import { BACKSLASH, matchAt, skipBlanks } from '@treemark/text'
import type { Attributes } from '@treemark/tree'

export interface AttributeList {
  /** The bare word that opens a directive or a container, as in `{blurb, class: tip}`. */
  name: string | undefined
  attributes: Attributes
  /** Keys that were given again. The first value counts. */
  repeated: string[]
  end: number
}

const NAME = /[a-z][\w-]*(?=[ \t]*[,}])/y
const KEY = /([a-z][a-z\d_-]*)[ \t]*:|(?=#)/y
const BARE_VALUE = /[^,{}\r\n]*/y
// Without a bound, lists that start in each other's quotes could each scan to the end of the text.
const MAX_PAIRS = 100

/** The list that opens at `text[start]`, if it is well formed. */
export function attributeListAt(text: string, start: number): AttributeList | undefined {
  let at = skipBlanks(text, start + 1)
  const name = matchAt(NAME, text, at)?.[0]
  const list: AttributeList = { name, attributes: {}, repeated: [], end: 0 }
  for (let count = 0; count < MAX_PAIRS; count++) {
    at = count === 0 && name ? at + name.length : readPair(text, at, list)
    if (at < 0) return undefined
    at = skipBlanks(text, at)
    if (text[at] === ',') at = skipBlanks(text, at + 1)
    else if (text[at] !== '}') return undefined
    if (text[at] === '}') return { ...list, end: at + 1 }
  }
  return undefined
}

function readPair(text: string, start: number, { attributes, repeated }: AttributeList): number {
  const match = matchAt(KEY, text, start)
  const found = match && valueAt(text, skipBlanks(text, start + match[0].length))
  if (!found) return -1
  const [typed, end] = found
  if (!match[1] && !/^#\S+\s*$/.test(typed)) return -1
  const key = match[1] ?? 'id'
  const value = oneLine(typed)
  if (Object.hasOwn(attributes, key)) repeated.push(key)
  else attributes[key] = key === 'id' ? value.replace(/^#/, '') : value
  return end
}

const oneLine = (value: string): string =>
  value
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .join(' ')

/** Backslashes escape only where they stand before a quote. Elsewhere they stay, since index entries need theirs. */
function valueAt(text: string, start: number): [value: string, end: number] | undefined {
  const quote = text[start]
  if (quote !== '"' && quote !== "'") {
    const bare = matchAt(BARE_VALUE, text, start)?.[0]
    return bare ? [bare, start + bare.length] : undefined
  }
  let value = ''
  for (let from = start + 1; ; ) {
    const next = text.indexOf(quote, from)
    if (next < 0) return undefined
    let slashes = 0
    while (text.charCodeAt(next - slashes - 1) === BACKSLASH) slashes++
    value += text.slice(from, next - Math.ceil(slashes / 2))
    if (slashes % 2 === 0) return [value, next + 1]
    value += quote
    from = next + 1
  }
}

export const isKey = (key: string): boolean => /^[a-z][a-z\d_-]*$/.test(key)
export const isName = (name: string): boolean => /^[a-z][\w-]*$/.test(name)
export const isId = (id: string): boolean => /^[a-zA-Z][\w-]*$/.test(id)

function printValue(value: string): string {
  if (/^[\p{L}\p{N}_%-]+$/u.test(value)) return value
  const escaped = oneLine(value).replace(/\\+"?|"/g, (run, at: number, whole: string) => {
    if (run.endsWith('"')) return `${run.slice(0, -1).repeat(2)}\\"`
    return at + run.length === whole.length ? run + run : run
  })
  return `"${escaped}"`
}

/** The list with its braces, or nothing if it would be empty. */
export function printAttributeList(attributes: Attributes, name?: string): string {
  const pairs = Object.entries(attributes)
  if (!name && pairs.length === 1 && pairs[0][0] === 'id' && isId(pairs[0][1])) return `{#${pairs[0][1]}}`
  const parts = [...(name ? [name] : []), ...pairs.map(([key, value]) => `${key}: ${printValue(value)}`)]
  return parts.length > 0 ? `{${parts.join(', ')}}` : ''
}
