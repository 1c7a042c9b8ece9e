import { isRecord, TreemarkError } from '@treemark/text'

/** How a value is checked, and how the command line spells it. `code` options exist only in the API. */
export type OptionKind = 'boolean' | 'choice' | 'string' | 'number' | 'pattern' | 'list' | 'map' | 'pairs' | 'code'

/** Gives a sentence that names the valid word nearest to a wrong one. */
export type Suggest = (wrong: string, valid: readonly string[]) => string

export interface OptionSpec<Value = unknown> {
  readonly kind: OptionKind
  /** Its value in the mode `default`. */
  readonly default: Value
  /** The valid values of a `choice`. */
  readonly values?: readonly string[]
  /** Says what was expected, if the value is wrong. It takes the place of the kind's own check. */
  readonly check?: (value: unknown, suggest?: Suggest) => string | undefined
}

export type Check = OptionSpec['check']

export const flag = (initial: boolean): OptionSpec<boolean> => ({ kind: 'boolean', default: initial })

/** The first value is the default. */
export const choice = <const Value extends string>(values: readonly Value[]): OptionSpec<Value> => ({
  kind: 'choice',
  default: values[0],
  values,
})

export const option = <Value>(kind: OptionKind, initial: Value, check?: Check): OptionSpec<Value> => ({
  kind,
  default: initial,
  check,
})

export const hook = <Hook>() => option<Hook | undefined>('code', undefined, expectFunction)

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
export function checkOption(name: string, spec: OptionSpec, value: unknown, suggest?: Suggest): void {
  if (spec.values) {
    if (spec.values.some((valid) => valid === value)) return
    const advice = suggest ? `${suggest(String(value), spec.values)} ` : ''
    throw new TreemarkError(
      'option',
      `Unknown ${name} "${String(value)}". ${advice}Valid values: ${spec.values.join(', ')}.`,
    )
  }
  const kind = KINDS[spec.kind]
  const expected = spec.check ? spec.check(value, suggest) : kind && !kind[1](value) && kind[0]
  if (expected) throw new TreemarkError('option', `The option ${name} takes ${expected}.`)
}
