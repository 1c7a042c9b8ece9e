import { parse, patch, type TomlFormat } from '@decimalturn/toml-patch'
import { isRecord } from '@treemark/text'
import { build, type Metadata, plainToml, readFrontMatter } from '@treemark/tree'
import type { Language } from './language.ts'
import { isDeepEqual } from './values.ts'

const isTable = (value: unknown): value is Metadata => isRecord(value) && !(value instanceof Date)

const mapTable = (table: Metadata, map: (value: unknown, key: string) => unknown): Metadata =>
  Object.fromEntries(
    Object.entries(table)
      .map(([key, value]) => [key, value === undefined ? value : map(value, key)])
      .filter(([, value]) => value !== undefined),
  )

const isSame = (one: unknown, other: unknown): boolean => isDeepEqual(plainToml(one), plainToml(other))

const entryOf = (table: unknown, key: string): unknown =>
  isTable(table) && Object.hasOwn(table, key) ? table[key] : undefined

/** The value as the library takes it. Callers see dates as text, so what takes the place of a date is one again. */
function typed(value: unknown, old: unknown, path: string): unknown {
  if (Array.isArray(value)) {
    const olds: unknown[] = Array.isArray(old) ? old : []
    return value.map((item, index) => {
      const same = olds.find((one) => isSame(one, item))
      return same ?? typed(item, olds[index] ?? olds.at(-1), `${path}[${index}]`)
    })
  }
  if (value instanceof Date) return value
  if (isTable(value))
    return mapTable(value, (item, key) => typed(item, entryOf(old, key), path ? `${path}.${key}` : key))
  if (typeof value === 'string') return (old instanceof Date && dateIn(value)) || value
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') return value
  throw new Error(`TOML has no ${value === null ? 'null' : typeof value}, which "${path}" holds`)
}

function dateIn(text: string): Date | undefined {
  const isDate = /^\d\d[\d:. TZ+-]+$/i.test(text) && readFrontMatter(build.toml(`date = ${text}`)).data?.date === text
  return isDate ? parse(`date = ${text}`).date : undefined
}

/** The old value with a stand-in wherever a single value is to change. */
function blanked(old: unknown, value: unknown): unknown {
  if (isTable(old)) return mapTable(old, (item, key) => blanked(item, entryOf(value, key) ?? item))
  if (!Array.isArray(old)) return isSame(old, value) ? old : 0
  const items: unknown[] = Array.isArray(value) ? value : []
  return old.map((item, index) => (items.some((one) => isSame(item, one)) ? item : blanked(item, items[index] ?? item)))
}

/** The text after a patch to each of the steps in turn, if it reads back as the data. */
function patched(
  text: string,
  steps: readonly unknown[],
  data: Metadata,
  format: Partial<TomlFormat>,
): string | undefined {
  try {
    const result = steps.reduce<string>((last, step) => patch(last, step, format), `${text}\n`).replace(/\n$/, '')
    const closesEarly = /^\+\+\+[ \t]*$/m.test(result)
    return !closesEarly && isDeepEqual(readFrontMatter(build.toml(result)).data, data) ? result : undefined
  } catch {
    return undefined
  }
}

export const TOML: Language = {
  plain: (given) => plainToml(typed(given, undefined, '')) as Metadata,

  rewrite(text, { given, data }) {
    const old: Metadata = parse(text)
    const table = typed(given, old, '')
    const format = { bracketSpacing: /[[{] /.test(text) }
    // The library forces a date or a string into the form of the one that it replaces, which may not hold it.
    const inTwoSteps = [blanked(old, table), table]
    return (
      patched(text, [table], data, format) ??
      patched(text, inTwoSteps, data, format) ??
      // It can add a list of tables only as an inline one.
      patched(text, inTwoSteps, data, { ...format, inlineTableStart: 0 })
    )
  },
}
