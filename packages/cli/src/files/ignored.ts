import { lstatSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import type { Ignore } from 'ignore'
import { ignore } from '#lazy/ignore'
import { isRepository, repositoryAt, textOrNothing } from './git.ts'
import { slashed } from './slashed.ts'

/** The patterns of one file, and the folder that they start from. */
interface Patterns {
  readonly folder: string
  readonly patterns: Ignore
}

/** What bears on the entries of a folder. */
export interface Rules {
  /** The strongest first, which is the nearest. */
  readonly lists: readonly Patterns[]
  readonly ignoresCase: boolean
}

const NO_RULES: Rules = { lists: [], ignoresCase: false }

const newPatterns = ({ ignoresCase }: Rules): Ignore => ignore({ ignorecase: ignoresCase, allowRelativePaths: true })
const pathWithin = ({ folder }: Patterns, path: string): string => slashed(relative(folder, resolve(path)))

function withFile(rules: Rules, path: string, folder: string): Rules {
  const text = textOrNothing(path)
  return text ? { ...rules, lists: [{ folder, patterns: newPatterns(rules).add(text) }, ...rules.lists] } : rules
}

/** No rule from outside reaches into a repository. */
function rulesOfRepository(root: string): Rules {
  const { excludeFiles, ignoresCase } = repositoryAt(root)
  return excludeFiles.reduce<Rules>((rules, path) => withFile(rules, path, root), { lists: [], ignoresCase })
}

/** The library takes all in a folder for ignored if a list ignores the folder, though a nearer list took it back. */
function takingBack(folder: string, rules: Rules): Rules {
  const lists = rules.lists.map((list) => {
    const way = pathWithin(list, folder)
    if (!list.patterns.ignores(`${way}/`)) return list
    const pattern = `!/${way.replace(/[\\*?[\]]/g, '\\$&')}/`
    return { ...list, patterns: newPatterns(rules).add(list.patterns).add({ pattern }) }
  })
  return { ...rules, lists }
}

/** The rules inside a folder, from those that bear on the folder itself. */
export function rulesInside(path: string, outer: Rules): Rules {
  const folder = resolve(path)
  const rules = isRepository(folder) ? rulesOfRepository(folder) : takingBack(folder, outer)
  const own = join(folder, '.gitignore')
  // Git follows no symbolic link to one.
  return lstatSync(own, { throwIfNoEntry: false })?.isFile() ? withFile(rules, own, folder) : rules
}

export function isIgnored(path: string, isFolder: boolean, { lists }: Rules): boolean {
  for (const list of lists) {
    const { ignored, unignored } = list.patterns.test(pathWithin(list, path) + (isFolder ? '/' : ''))
    if (ignored || unignored) return ignored
  }
  return false
}

/** The rules from above a folder: up to the root of its repository or, outside one, up to the working folder. */
export function rulesAbove(start: string): Rules {
  const chain = [resolve(start)]
  while (!isRepository(chain[0]) && dirname(chain[0]) !== chain[0]) chain.unshift(dirname(chain[0]))
  const way = chain.slice(isRepository(chain[0]) ? 0 : chain.indexOf(process.cwd()))
  let rules = NO_RULES
  for (const [index, folder] of way.slice(1).entries()) {
    rules = rulesInside(way[index], rules)
    if (!isIgnored(folder, true, rules)) continue
    // A folder that is asked for by name is wanted, even if it is ignored, and so is what those lists say is in it.
    const outer = rules
    rules = { ...rules, lists: rules.lists.filter((list) => !isIgnored(folder, true, { ...outer, lists: [list] })) }
  }
  return rules
}
