import { didYouMean, isRecord, TreemarkError } from '@treemark/text'
import { DEFAULT_LIMITS, type Limits } from '../limits.ts'
import { COMMON_OPTIONS } from './common.ts'
import { HTML_OPTIONS } from './html.ts'
import { MARKDOWN_READ_OPTIONS, MARKDOWN_WRITE_OPTIONS } from './markdown.ts'
import { MODE_ALIASES, MODES, type Mode } from './modes.ts'
import { POD_OPTIONS } from './pod.ts'
import { PROLETEXT_OPTIONS } from './proletext.ts'
import type { OptionKind, OptionSpec } from './spec.ts'

/** The option table by topic. Validation, the command line and the reference page all come from it. */
export const OPTION_GROUPS = {
  General: COMMON_OPTIONS,
  'Reading Markdown': MARKDOWN_READ_OPTIONS,
  'Writing Markdown': MARKDOWN_WRITE_OPTIONS,
  HTML: HTML_OPTIONS,
  POD: POD_OPTIONS,
  ProleText: PROLETEXT_OPTIONS,
}

type Table = typeof COMMON_OPTIONS &
  typeof MARKDOWN_READ_OPTIONS &
  typeof MARKDOWN_WRITE_OPTIONS &
  typeof HTML_OPTIONS &
  typeof POD_OPTIONS &
  typeof PROLETEXT_OPTIONS
type Values = { [Name in keyof Table]: Table[Name]['default'] }

/** Every option with its value. Each reader and writer looks at its own. */
export type Settings = Readonly<Values> & { readonly mode: Mode }

/** Every reader and writer takes every option, so one object can serve a whole conversion. */
export type Options = { [Name in Exclude<keyof Values, 'limits'>]?: Values[Name] | undefined } & {
  limits?: Partial<Limits> | undefined
}

export const OPTIONS: ReadonlyMap<string, OptionSpec> = new Map(
  Object.values(OPTION_GROUPS).flatMap((group) => Object.entries<OptionSpec>(group)),
)

const DEFAULTS = Object.fromEntries([...OPTIONS].map(([name, spec]) => [name, spec.default]))
const PRESETS = new Map(
  Object.entries(MODES).map(([mode, values]) => [mode, { ...DEFAULTS, ...values, mode } as Settings]),
)
for (const [alias, mode] of Object.entries(MODE_ALIASES)) PRESETS.set(alias, PRESETS.get(mode) as Settings)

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

function checkOption(name: string, value: unknown): void {
  const spec = OPTIONS.get(name)
  if (!spec) throw new TreemarkError('option', `Unknown option "${name}". ${didYouMean(name, [...OPTIONS.keys()])}`)
  if (value === undefined) return
  if (spec.values) {
    if (spec.values.includes(value as string)) return
    const advice = `${didYouMean(String(value), spec.values)} Valid values: ${spec.values.join(', ')}.`
    throw new TreemarkError('option', `Unknown ${name} "${String(value)}". ${advice}`)
  }
  const kind = KINDS[spec.kind]
  const expected = spec.check ? spec.check(value) : kind && !kind[1](value) && kind[0]
  if (expected) throw new TreemarkError('option', `The option ${name} takes ${expected}.`)
}

/** Checks the caller's options and lays them over the values of their mode. */
export function resolveOptions(options?: Options): Settings {
  if (options === undefined) return PRESETS.get('default') as Settings
  if (!isRecord(options)) throw new TreemarkError('option', 'Options must be an object.')
  const given = Object.entries(options)
  for (const [name, value] of given) checkOption(name, value)
  const preset = PRESETS.get(options.mode ?? 'default') as Settings
  let settings: Record<string, unknown> | undefined
  for (const [name, value] of given) {
    if (value === undefined || name === 'mode') continue
    settings ??= { ...preset }
    settings[name] = name === 'limits' ? { ...DEFAULT_LIMITS, ...options.limits } : value
  }
  return (settings as Settings | undefined) ?? preset
}
