import { didYouMean, isRecord, TreemarkError } from '@treemark/text'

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

export type OptionTable = Readonly<Record<string, OptionSpec>>

/** Each option of a table with its value. */
export type ValuesOf<Table extends OptionTable> = { readonly [Name in keyof Table]: Table[Name]['default'] }

/** The values of a table's options where nobody has set any. */
export const defaultsOf = <Table extends OptionTable>(table: Table): ValuesOf<Table> =>
  Object.fromEntries(Object.entries(table).map(([name, spec]) => [name, spec.default])) as ValuesOf<Table>

const isPattern = (value: unknown): boolean => {
  try {
    return value instanceof RegExp || (typeof value === 'string' && Boolean(new RegExp(value)))
  } catch {
    return false
  }
}

const KINDS: Partial<Record<OptionKind, [expected: string, holds: (value: unknown) => boolean]>> = {
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  string: ['a string', (value) => typeof value === 'string'],
  number: ['a positive number', (value) => typeof value === 'number' && value > 0],
  pattern: ['a regular expression', isPattern],
  list: ['a list of strings', (value) => Array.isArray(value) && value.every((item) => typeof item === 'string')],
}

/** Throws unless the value is one that the option takes. */
export function checkOption(name: string, spec: OptionSpec, value: unknown): void {
  if (spec.values) {
    if (spec.values.some((valid) => valid === value)) return
    const advice = `${didYouMean(String(value), spec.values)} Valid values: ${spec.values.join(', ')}.`
    throw new TreemarkError('option', `Unknown ${name} "${String(value)}". ${advice}`)
  }
  const kind = KINDS[spec.kind]
  const expected = spec.check ? spec.check(value) : kind && !kind[1](value) && kind[0]
  if (expected) throw new TreemarkError('option', `The option ${name} takes ${expected}.`)
}
