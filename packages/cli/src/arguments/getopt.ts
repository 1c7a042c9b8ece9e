// The spellings that Perl's Getopt::Long allows, with `bundling` and `no_ignore_case`.

import { UsageError } from '../errors.ts'

/** Each name and alias of the original's options, with the flag that it stands for here. */
export type Aliases = Readonly<Record<string, string>>

/**
 * Spells out each long option that is given by an alias, by the start of a name, or with `+` for `--`. Bundles of
 * letters need no help. Values, and the options that `isOwn` knows, stay as they are.
 */
export function spelledOut(
  args: readonly string[],
  aliases: Aliases,
  isOwn: (name: string) => boolean,
  takesValue: (flag: string) => boolean,
): string[] {
  const spelled: string[] = []
  for (const [index, arg] of args.entries()) {
    const isValue = index > 0 && takesValue(spelled[index - 1])
    if (arg === '--' && !isValue) return [...spelled, ...args.slice(index)]
    const [, name, value] = (!isValue && /^(?:--|\+)([\w-]+)(=.*)?$/s.exec(arg)) || []
    const flag = name && (Object.hasOwn(aliases, name) ? aliases[name] : !isOwn(name) && completed(name, aliases))
    spelled.push(flag ? `--${flag}${value ?? ''}` : arg)
  }
  return spelled
}

function completed(start: string, aliases: Aliases): string | undefined {
  const names = Object.keys(aliases).filter((name) => name.startsWith(start))
  if (new Set(names.map((name) => aliases[name])).size <= 1) return aliases[names[0]]
  throw new UsageError(`--${start} may be any of ${names.map((name) => `--${name}`).join(', ')}.`)
}
