import { FORMATS, type Format, formatOfName } from '@treemark/document'
import { didYouMean, keysOf } from '@treemark/text'
import { UsageError } from '../errors.ts'
import type { Arguments, FlagSpec } from './parse.ts'

/** What every command but the ProleText filters takes. */
export const BASIC_FLAGS = {
  mode: { kind: 'string', short: 'm', sets: 'mode' },
  strict: { kind: 'boolean' },
  quiet: { kind: 'boolean', short: 'q' },
  color: { kind: 'boolean' },
  listOptions: { kind: 'boolean' },
  help: { kind: 'boolean', short: 'h' },
  version: { kind: 'boolean', short: 'v' },
} as const satisfies Record<string, FlagSpec>

export const TREEMARK_FLAGS = {
  ...BASIC_FLAGS,
  from: { kind: 'string', short: 'f' },
  to: { kind: 'string', short: 't' },
  toMode: { kind: 'string' },
  toEncoding: { kind: 'string' },
  output: { kind: 'string', short: 'o' },
  outDir: { kind: 'string', short: 'd' },
  write: { kind: 'boolean', short: 'w' },
  update: { kind: 'boolean' },
  check: { kind: 'boolean' },
  playground: { kind: 'boolean' },
  json: { kind: 'boolean' },
  use: { kind: 'list', short: 'u' },
  jobs: { kind: 'string', short: 'j' },
  option: { kind: 'assignment', short: 'O' },
  config: { kind: 'string', short: 'c' },
} as const satisfies Record<string, FlagSpec>

export type Call = Arguments<typeof TREEMARK_FLAGS>

/** A format by its name, or by one of its extensions. */
export function formatNamed(name: string): Format {
  const names = keysOf(FORMATS)
  const format = names.find((known) => known === name.toLowerCase()) ?? formatOfName(`name.${name}`)
  if (format) return format
  throw new UsageError(`Unknown format "${name}". ${didYouMean(name, names)} Valid values: ${names.join(', ')}.`)
}
