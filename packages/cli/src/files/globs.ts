import { existsSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { isInside } from '@treemark/document/node'
import { globMatcher, scanGlob } from '#lazy/globs'
import { slashed } from './slashed.ts'

export interface Glob {
  /** The folder that it starts from. */
  readonly base: string
  /** The rest, with slashes. */
  readonly glob: string
  matches(path: string): boolean
}

/** As in a shell, parentheses are plain signs, unless they follow one of `?*+@!` or hold a choice. */
const withPlainBrackets = (glob: string): string => glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, '\\($1\\)')

/** Undefined if the pattern is no glob. A folder that exists is taken by its name, as `app/[id]/*.md` wants. */
export function globOf(pattern: string): Glob | undefined {
  const whole = slashed(pattern)
  let end = whole.lastIndexOf('/') + 1
  while (end > 0 && !existsSync(whole.slice(0, end))) end = whole.slice(0, end - 1).lastIndexOf('/') + 1
  const { base: fixed, glob, isGlob } = scanGlob(whole.slice(end), { unescape: true })
  if (!isGlob) return undefined
  const base = whole.slice(0, end) + fixed || '.'
  const isMatch = globMatcher(withPlainBrackets(glob.replace(/\/$/, '')), { dot: true })
  return { base, glob, matches: (path) => isInside(base, path) && isMatch(slashed(relative(base, path))) }
}

/** Tells whether a path is named or matched by one of the patterns, or lies in a folder that is. */
export function excluding(patterns: string[]): (path: string) => boolean {
  if (patterns.length === 0) return () => false
  const tests = patterns.map((pattern) => {
    const glob = existsSync(pattern) ? undefined : globOf(pattern)
    return glob?.matches ?? ((path: string) => relative(pattern, path) === '')
  })
  return (path) => {
    for (let at = resolve(path); at !== dirname(at); at = dirname(at)) if (tests.some((test) => test(at))) return true
    return false
  }
}
