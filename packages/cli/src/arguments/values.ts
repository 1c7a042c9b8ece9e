// How the command line spells the names and values of the option table.

import { OPTIONS } from '@treemark/document'
import { didYouMean } from '@treemark/text'
import type { OptionKind, OptionSpec } from '@treemark/tree'
import { UsageError } from '../errors.ts'
import { fromPerlPattern } from './perl-pattern.ts'

const BOOLEANS = new Map([
  ['0', false],
  ['false', false],
  ['1', true],
  ['true', true],
])

export const camelCase = (name: string): string =>
  name.replace(/[-_]([a-z])/g, (_, letter: string) => letter.toUpperCase())
export const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

export function booleanOf(text: string, shown: string): boolean {
  const value = BOOLEANS.get(text.toLowerCase())
  if (value === undefined) throw new UsageError(`${shown} takes 0, 1, true or false, not "${text}".`)
  return value
}

/** Text that is no number is left for the option's own check to refuse. */
function numberOf(text: string): number | string {
  const [, digits, unit] = /^(\d+(?:\.\d+)?(?:e\d+)?)(?:([KMG])i?B?)?$/i.exec(text) ?? []
  return digits ? Number(digits) * 1024 ** (unit ? 'KMG'.indexOf(unit.toUpperCase()) + 1 : 0) : text
}

const itemsOf = (text: string): string[] => (text.trim() === '' ? [] : text.split(',').map((item) => item.trim()))

/** The last `=` separates the two, since a key may be made of them: `===mark`. */
function pairOf(item: string, shown: string): [string, string] {
  const at = item.lastIndexOf('=')
  if (at <= 0) throw new UsageError(`${shown} takes pairs such as a=b,c=d, or JSON, not "${item}".`)
  return [item.slice(0, at), item.slice(at + 1)]
}

function jsonOf(text: string): unknown {
  try {
    return /^[[{]/.test(text) ? JSON.parse(text) : undefined
  } catch {
    return undefined
  }
}

export function valueFrom(text: string, kind: OptionKind, shown: string): unknown {
  const pairs = (): Array<[string, string]> => itemsOf(text).map((item) => pairOf(item, shown))
  switch (kind) {
    case 'boolean':
      return booleanOf(text, shown)
    case 'number':
      return numberOf(text)
    case 'pattern':
      return fromPerlPattern(text)
    case 'list':
      return jsonOf(text) ?? itemsOf(text)
    case 'pairs':
      return jsonOf(text) ?? pairs()
    case 'map':
      return jsonOf(text) ?? Object.fromEntries(pairs().map(([key, value]) => [key, numberOf(value)]))
    case 'code':
      throw new UsageError(`${shown} takes code. Set it in a module, and name that with treemark's --config.`)
    default:
      return text
  }
}

/** A value as it would be typed. */
export function spelled(value: unknown, { kind }: OptionSpec): string {
  const pairs = kind === 'map' ? Object.entries(value as object) : kind === 'pairs' && (value as string[][])
  return pairs ? pairs.map((pair) => pair.join('=')).join() : String(value)
}

export function splitAtEquals(text: string): [name: string, value: string | undefined] {
  const at = text.indexOf('=')
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)]
}

/** `name=value`. A name alone turns a boolean on, and no value, which is how Perl prints false, turns it off. */
export function assignmentFrom(text: string): [name: string, value: unknown] {
  const [typed, value] = splitAtEquals(text)
  const name = camelCase(typed)
  const spec = OPTIONS.get(name)
  if (!spec) {
    const respell = (known: string): string =>
      /[A-Z]/.test(typed) ? known : kebabCase(known).replaceAll('-', typed.includes('-') ? '-' : '_')
    throw new UsageError(`Unknown option "${typed}". ${didYouMean(typed, [...OPTIONS.keys()].map(respell))}`)
  }
  if (value === undefined && spec.kind !== 'boolean') throw new UsageError(`${typed} needs a value: ${typed}=VALUE.`)
  return [name, valueFrom(spec.kind === 'boolean' && value === '' ? '0' : (value ?? '1'), spec.kind, typed)]
}
