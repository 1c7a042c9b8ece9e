import { existsSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { type Format, formatOfName } from '@treemark/document'
import { identityOf } from '@treemark/document/node'
import { describe, UsageError } from '../errors.ts'
import type { Reporter } from '../output/reporter.ts'
import { isTerminal } from '../output/streams.ts'
import { excluding } from './globs.ts'
import { filesIn, filesLike, type Search } from './search.ts'

export const STANDARD_INPUT = '-'

export interface Input {
  readonly path: string
  /** The folder that its argument names or starts from. */
  readonly base: string
  /** Whether a search gave it, rather than its own name. */
  readonly isFound?: boolean
}

export interface Wanted {
  /** The one format that folders are searched for. Without it they give every kind of document. */
  format?: Format | undefined
  /** With no `format`, folders give only what can be edited in place: Markdown, and the POD of modules and scripts. */
  isForEditing?: boolean
  skipped?: string | undefined
}

/** In a repository, files with these names are seldom documents. */
const SELDOM_DOCUMENTS = /\.(txt|json|pl|t)$/i

function isWanted(name: string, { format: only, isForEditing }: Wanted): boolean {
  const format = formatOfName(name)
  if (only) return format === only
  if (isForEditing) return format === 'markdown' || (format === 'pod' && !/\.t$/i.test(name))
  return format !== undefined && !SELDOM_DOCUMENTS.test(name)
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory()

export const identityOfInput = (path: string): string => identityOf(path === STANDARD_INPUT ? 0 : path)

export function distinct(inputs: Input[], keyOf: (path: string) => string): Input[] {
  const seen = new Set<string>()
  return inputs.filter(({ path }) => seen.size < seen.add(keyOf(path)).size)
}

/** The files that the arguments name, through folders and globs. No argument at all means standard input. */
export function findInputs(words: string[], wanted: Wanted, reporter: Reporter): Input[] {
  if (words.length === 0) {
    if (isTerminal('stdin')) throw new UsageError('Name a file, or pipe text in. See --help.')
    return [{ path: STANDARD_INPUT, base: '.' }]
  }
  const isExclusion = (word: string): boolean => /^!./.test(word) && !existsSync(word)
  const exclusions = words.filter(isExclusion).map((word) => word.slice(1))
  if (exclusions.length === words.length) throw new UsageError('Name the files too that the ! patterns are taken from.')
  const search: Search = {
    isWanted: (name) => isWanted(name, wanted),
    skipped: wanted.skipped,
    isExcluded: excluding(exclusions),
    onError: (error) => reporter.fail(describe(error)),
  }
  const groups: Input[][] = []
  for (const word of words.filter((word) => !isExclusion(word))) {
    try {
      groups.push(inputsFor(word, search, reporter))
    } catch (error) {
      search.onError(error)
    }
  }
  return distinct(groups.flat(), (path) => resolve(path))
}

function inputsFor(word: string, search: Search, reporter: Reporter): Input[] {
  const single = search.isExcluded(word) ? [] : [{ path: word, base: dirname(word) }]
  if (word === STANDARD_INPUT || (existsSync(word) && !isFolder(word))) return single
  const found = isFolder(word) ? filesIn(word, search) : filesLike(word, search)
  if (!found) return single
  if (found.files.length === 0 && !found.hasExcluded) reporter.fail(`${word}: No documents were found.`)
  return found.files.map((path) => ({ path, base: found.base, isFound: true }))
}
