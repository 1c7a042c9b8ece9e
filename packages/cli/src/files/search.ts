import { readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { globOf } from './globs.ts'
import { isIgnored, type Rules, rulesAbove, rulesInside } from './ignored.ts'

const SKIPPED_FOLDERS = new Set(['node_modules', '.git', '.hg', '.svn', '__MACOSX', '.AppleDouble'])
/** Named after a document, but none: the companion files of macOS, and the locks of Emacs. */
const COMPANION = /^\.[_#]/

export interface Search {
  /** Whether a file is taken where no pattern says what its name must end in. */
  isWanted(name: string): boolean
  /** A folder that is left out, such as the one that the results go to. */
  skipped: string | undefined
  /** Whether the user has left a path out. */
  isExcluded(path: string): boolean
  /** Receives what went wrong with a folder. The search goes on. */
  onError(error: unknown): void
}

export interface Found {
  /** The folder that the search started from. */
  readonly base: string
  readonly files: string[]
  /** Whether an exclusion took out anything that the search would have looked at. */
  hasExcluded: boolean
}

/** The files below a folder, in order. Links to folders are not followed, since they can lead in a circle. */
function walk(start: string, depth: number, search: Search, isWanted: (path: string) => boolean): Found {
  const found: Found = { base: start, files: [], hasExcluded: false }
  const skipped = search.skipped && resolve(search.skipped)
  const visit = (folder: string, outer: Rules, left: number): void => {
    const rules = rulesInside(folder, outer)
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name)
      if (COMPANION.test(entry.name) || !(entry.isDirectory() || isWanted(path))) continue
      try {
        if (search.isExcluded(path)) {
          found.hasExcluded = true
        } else if (entry.isDirectory()) {
          const isSkipped = left <= 1 || SKIPPED_FOLDERS.has(entry.name) || resolve(path) === skipped
          if (!isSkipped && !isIgnored(path, true, rules)) visit(path, rules, left - 1)
        } else if (!isIgnored(path, false, rules)) {
          if (entry.isFile() || statSync(path).isFile()) found.files.push(path)
        }
      } catch (error) {
        search.onError(error)
      }
    }
  }
  visit(start, rulesAbove(start), depth)
  return found
}

export const filesIn = (folder: string, search: Search): Found =>
  walk(folder, Number.POSITIVE_INFINITY, search, search.isWanted)

/** The files that a glob matches. Undefined if the pattern is no glob. */
export function filesLike(pattern: string, search: Search): Found | undefined {
  const found = globOf(pattern)
  if (!found) return undefined
  const { base, glob, matches } = found
  if (!statSync(base, { throwIfNoEntry: false })?.isDirectory()) return { base, files: [], hasExcluded: false }
  const depth = glob.includes('**') ? Number.POSITIVE_INFINITY : glob.split('/').length
  const isWanted = (path: string): boolean => matches(path) && (!glob.endsWith('*') || search.isWanted(path))
  return walk(base, depth, search, isWanted)
}
