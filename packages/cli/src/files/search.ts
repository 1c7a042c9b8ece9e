import { readdirSync, statSync } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'
import picomatch from 'picomatch'
import { isIgnored, type Rules, rulesAbove, withRulesOf } from './ignored.ts'

const SKIPPED_FOLDERS = new Set(['node_modules', '.git', '.hg', '.svn'])
const GLOB_OPTIONS = { dot: true }

export interface Search {
  /** Whether a file is taken where no pattern says what its name must end in. */
  isWanted(name: string): boolean
  /** A folder that is left out, such as the one that the results go to. */
  skipped: string | undefined
  /** Receives what went wrong with a folder. The search goes on. */
  onError(error: unknown): void
}

const slashed = (path: string): string => path.replaceAll(sep, '/')

/** The files below a folder, in order. Links to folders are not followed, since they can lead in a circle. */
function walk(start: string, depth: number, search: Search, isWanted: (path: string) => boolean): string[] {
  const found: string[] = []
  const skipped = search.skipped && resolve(search.skipped)
  const visit = (folder: string, outer: Rules, left: number): void => {
    const rules = withRulesOf(folder, outer)
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name)
      try {
        if (entry.isDirectory()) {
          const isSkipped = left <= 1 || SKIPPED_FOLDERS.has(entry.name) || resolve(path) === skipped
          if (!isSkipped && !isIgnored(path, true, rules)) visit(path, rules, left - 1)
        } else if (isWanted(path) && !isIgnored(path, false, rules)) {
          if (entry.isFile() || statSync(path).isFile()) found.push(path)
        }
      } catch (error) {
        search.onError(error)
      }
    }
  }
  visit(start, rulesAbove(start), depth)
  return found
}

export const filesIn = (folder: string, search: Search): string[] =>
  walk(folder, Number.POSITIVE_INFINITY, search, search.isWanted)

/** The files that a glob matches, and the folder that it starts from. Undefined if the pattern is no glob. */
export function filesLike(pattern: string, search: Search): { base: string; files: string[] } | undefined {
  const { base: fixed, glob, isGlob } = picomatch.scan(slashed(pattern), { unescape: true })
  if (!isGlob) return undefined
  const base = fixed || '.'
  if (!statSync(base, { throwIfNoEntry: false })?.isDirectory()) return { base, files: [] }
  const matches = picomatch(glob, GLOB_OPTIONS)
  const depth = glob.includes('**') ? Number.POSITIVE_INFINITY : glob.split('/').length
  const isWanted = (path: string): boolean =>
    matches(slashed(relative(base, path))) && (!glob.endsWith('*') || search.isWanted(path))
  return { base, files: walk(base, depth, search, isWanted) }
}

/** Tells whether a path is matched by one of the patterns, or lies in a folder that is. */
export function excluding(patterns: string[]): (path: string) => boolean {
  const globs = patterns.map((pattern) => slashed(relative('.', pattern)))
  const matches = picomatch([...globs, ...globs.map((glob) => `${glob}/**`)], GLOB_OPTIONS)
  return (path) => matches(slashed(relative('.', path)))
}
