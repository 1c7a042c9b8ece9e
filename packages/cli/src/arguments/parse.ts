import { type ParseArgsConfig, parseArgs } from 'node:util'
import { OPTIONS, type Options, resolveOptions } from '@treemark/document'
import { didYouMean, encodingNamed } from '@treemark/text'
import { checkUsage, UsageError } from '../errors.ts'
import { assignmentFrom, booleanOf, camelCase, kebabCase, valueFrom } from './values.ts'

export interface FlagSpec {
  /** A `list` may be given several times. An `assignment` sets an option of the table: `name=value`. */
  readonly kind: 'boolean' | 'string' | 'list' | 'assignment'
  readonly short?: string
  /** The option of the table that it is another name for. */
  readonly sets?: keyof Options
}

interface Values {
  boolean: boolean
  string: string
  list: string[]
  assignment: never
}

export interface Arguments<Specs extends Record<string, FlagSpec>> {
  /** The command's own flags. */
  flags: { [Name in keyof Specs]?: Values[Specs[Name]['kind']] }
  /** Options of the readers and writers. */
  options: Options
  words: string[]
}

function tokensOf(
  args: string[],
  specs: Record<string, FlagSpec>,
): NonNullable<ReturnType<typeof parseArgs>['tokens']> {
  const options: ParseArgsConfig['options'] = {}
  const kindOf = (name: string): string | undefined =>
    (Object.hasOwn(specs, name) ? specs[name] : OPTIONS.get(name))?.kind
  for (const [name, { kind, short }] of Object.entries(specs)) {
    if (short) options[kebabCase(name)] = { type: kind === 'boolean' ? 'boolean' : 'string', short }
  }
  // Each name has three spellings, so only those that were typed are declared.
  for (const typed of args.flatMap((arg) => /^--([\w-]+)$/.exec(arg)?.[1] ?? [])) {
    if ((kindOf(camelCase(typed)) ?? 'boolean') !== 'boolean') options[typed] ??= { type: 'string' }
  }
  return parseArgs({ args, options, strict: false, tokens: true }).tokens
}

/** Reads a command's own flags, and every option of the table as a flag in kebab, snake or camel case. */
export function parseArguments<Specs extends Record<string, FlagSpec>>(args: string[], specs: Specs): Arguments<Specs> {
  const flags: Record<string, unknown> = {}
  const options: Record<string, unknown> = {}
  const words: string[] = []
  const own = new Map(Object.entries(specs))
  for (const token of tokensOf(args, specs)) {
    if (token.kind === 'positional' && token.value === '') throw new UsageError('An argument is empty.')
    if (token.kind === 'positional') words.push(token.value)
    if (token.kind !== 'option') continue
    const { rawName, value } = token
    const isNegated = /^no[-_]/.test(token.name)
    const name = camelCase(isNegated ? token.name.slice(3) : token.name)
    const flag = own.get(name)
    const kind = flag?.kind ?? OPTIONS.get(name)?.kind
    if (!kind || (isNegated && (kind !== 'boolean' || value !== undefined))) throw unknownFlag(rawName, own.keys())
    const target = flag && !flag.sets ? flags : options
    const key = flag?.sets ?? name
    if (kind === 'boolean') target[key] = value === undefined ? !isNegated : booleanOf(value, rawName)
    else if (value === undefined || (flag && value === '') || (!token.inlineValue && /^--[a-z]/.test(value))) {
      throw new UsageError(`${rawName} needs a value.`)
    } else if (kind === 'assignment') Object.assign(options, Object.fromEntries([assignmentFrom(value)]))
    else if (flag && kind === 'list') flags[key] = [...((flags[key] as string[] | undefined) ?? []), value]
    else target[key] = valueFrom(value, kind, rawName)
  }
  checkOptions(options)
  return { flags: flags as Arguments<Specs>['flags'], options, words }
}

export function checkOptions(options: Options): void {
  checkUsage(() => resolveOptions(options))
  const { encoding } = options
  if (encoding !== undefined) checkUsage(() => encodingNamed(encoding))
}

function unknownFlag(typed: string, own: Iterable<string>): UsageError {
  const known = [...own, ...OPTIONS.keys()].map((name) => `--${kebabCase(name)}`)
  return new UsageError(`Unknown option ${typed}. ${typed.startsWith('--') ? didYouMean(typed, known) : 'See --help.'}`)
}
