import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import ignore, { type Ignore } from 'ignore'

/** The `.gitignore` files that bear on a folder, the nearest first. */
export type Rules = ReadonlyArray<{ folder: string; patterns: Ignore }>

export function withRulesOf(folder: string, outer: Rules): Rules {
  const path = join(folder, '.gitignore')
  if (!existsSync(path)) return outer
  return [
    { folder: resolve(folder), patterns: ignore({ ignorecase: false }).add(readFileSync(path, 'utf8')) },
    ...outer,
  ]
}

export function isIgnored(path: string, isFolder: boolean, rules: Rules): boolean {
  for (const { folder, patterns } of rules) {
    const inside = relative(folder, resolve(path)).replaceAll(sep, '/')
    // The library refuses a name of dots alone.
    if (/^\.+(\/|$)/.test(inside)) continue
    const { ignored, unignored } = patterns.test(isFolder ? `${inside}/` : inside)
    if (ignored || unignored) return ignored
  }
  return false
}

/** The rules from above a folder: up to the root of its repository or, outside one, up to the working folder. */
export function rulesAbove(start: string): Rules {
  const chain = [resolve(start)]
  while (!existsSync(join(chain[0], '.git')) && dirname(chain[0]) !== chain[0]) chain.unshift(dirname(chain[0]))
  const top = existsSync(join(chain[0], '.git')) ? 0 : chain.indexOf(process.cwd())
  const rules = chain.slice(top, -1).reduce<Rules>((outer, folder) => withRulesOf(folder, outer), [])
  // A folder that is asked for by name is wanted, even if it is ignored.
  return rules.filter((rule) => !isIgnored(start, true, [rule]))
}
