import { isRecord } from '@treemark/text'

/** How a value is checked, and how the command line spells it. `code` options exist only in the API. */
export type OptionKind = 'boolean' | 'choice' | 'string' | 'number' | 'pattern' | 'list' | 'map' | 'pairs' | 'code'

export interface OptionSpec<Value = unknown> {
  readonly kind: OptionKind
  /** Its value in the mode `default`. */
  readonly default: Value
  /** The valid values of a `choice`. */
  readonly values?: readonly string[]
  readonly help: string
  /** Says what was expected, if the value is wrong. It takes the place of the kind's own check. */
  readonly check?: (value: unknown) => string | undefined
}

export type Check = OptionSpec['check']

export const flag = (initial: boolean, help: string): OptionSpec<boolean> => ({
  kind: 'boolean',
  default: initial,
  help,
})

/** The first value is the default. */
export const choice = <const Value extends string>(values: readonly Value[], help: string): OptionSpec<Value> => ({
  kind: 'choice',
  default: values[0],
  values,
  help,
})

export const option = <Value>(kind: OptionKind, initial: Value, help: string, check?: Check): OptionSpec<Value> => ({
  kind,
  default: initial,
  help,
  check,
})

export const hook = <Hook>(help: string) => option<Hook | undefined>('code', undefined, help, expectFunction)

export const expecting =
  (expected: string, holds: (value: unknown) => boolean): Check =>
  (value) =>
    holds(value) ? undefined : expected

export const matching = (pattern: RegExp, expected: string): Check =>
  expecting(expected, (value) => typeof value === 'string' && pattern.test(value))

export const recordOf = (expected: string, holds: (value: unknown, key: string) => boolean): Check =>
  expecting(expected, (value) => isRecord(value) && Object.entries(value).every(([key, item]) => holds(item, key)))

export const listOf = (expected: string, holds: (item: unknown) => boolean): Check =>
  expecting(expected, (value) => Array.isArray(value) && value.every(holds))

export const isFunction = (value: unknown): boolean => typeof value === 'function'
const expectFunction = expecting('a function', isFunction)
