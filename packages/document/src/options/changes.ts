import { isRecord, TreemarkError } from '@treemark/text'
import { checkOption, DEFAULT_LIMITS, type OptionSpec, type Suggest } from '@treemark/tree'
import { FEATURE, type Feature } from './feature.ts'
import type { Options } from './table.ts'

/**
 * Checks the caller's options against a table, and gives those that are to be laid over their mode's values, if any.
 * `advice` is what an error says of an unknown name.
 */
export function changesIn(
  options: Options,
  table: ReadonlyMap<string, OptionSpec>,
  advice: Suggest | string,
): Record<string, unknown> | undefined {
  if (!isRecord(options)) throw new TreemarkError('option', 'Options must be an object.')
  const suggest = typeof advice === 'string' ? undefined : advice
  let changes: Record<string, unknown> | undefined
  for (const [name, value] of Object.entries(options)) {
    const spec = table.get(name)
    if (!spec)
      throw new TreemarkError('option', `Unknown option "${name}". ${suggest?.(name, [...table.keys()]) ?? advice}`)
    if (value === undefined) continue
    checkOption(name, spec, value, suggest)
    if (name === 'mode') continue
    changes ??= {}
    changes[name] = name === 'limits' ? { ...DEFAULT_LIMITS, ...options.limits } : value
  }
  const features: readonly Feature[] | undefined = options.extensions
  return features ? Object.assign({}, ...features.map((each) => each[FEATURE]?.settings), changes) : changes
}
