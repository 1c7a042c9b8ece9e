import { closest } from '#lazy/levenshtein'
import type { ErrorCode } from './error-codes.ts'

/** A place in the input. */
export interface Place {
  /** Counted from 1. */
  line?: number | undefined
  /** Counted from 1. */
  column?: number | undefined
  /** The name of the file. */
  file?: string | undefined
}

/** Where an error is, and what led to it. */
export interface ErrorDetails extends Place {
  /** The whole text that `line` counts in, for the excerpt. */
  source?: string | undefined
  /** The error that led to this one. */
  cause?: unknown
}

const EXCERPT_WIDTH = 72

/** What treemark throws for a fault in the input, the options or an edit. */
export class TreemarkError extends Error {
  override readonly name = 'TreemarkError'
  /** The kind of fault. */
  readonly code: ErrorCode
  /** The cause alone, with no place and no excerpt. */
  readonly reason: string
  /** The line of the fault, from 1. */
  readonly line: number | undefined
  /** The column of the fault, from 1. */
  readonly column: number | undefined
  /** The file that has the fault. */
  readonly file: string | undefined

  /** Makes one whose `message` starts with the place, and shows the line if it has the `source`. */
  constructor(code: ErrorCode, reason: string, details: ErrorDetails = {}) {
    const { file, line, column, source, cause } = details
    const place = [file, line, line && column].filter(Boolean).join(':')
    const shown = source !== undefined && line ? excerpt(source, line, column ?? 1) : ''
    super(`${place && `${place}: `}${reason}${shown}`, cause === undefined ? undefined : { cause })
    this.code = code
    this.reason = reason
    this.line = line
    this.column = column
    this.file = file
  }
}

function excerpt(source: string, line: number, column: number): string {
  const lineEnd = /\r\n?|\n/g
  let start = 0
  for (let passed = 1; passed < line && lineEnd.test(source); passed++) start = lineEnd.lastIndex
  const skipped = Math.max(0, column - 1 - EXCERPT_WIDTH / 2)
  const [text = ''] = source.slice(start + skipped, start + skipped + EXCERPT_WIDTH).split(/[\r\n]/)
  const lead = skipped > 0 ? '…' : ''
  return `\n  ${lead}${text.replace(/\p{Cc}/gu, ' ')}\n  ${' '.repeat(lead.length + column - 1 - skipped)}^`
}

/** A sentence that names the valid word nearest to a wrong one. */
export function didYouMean(wrong: string, valid: readonly string[]): string {
  const lowered = valid.map((word) => word.toLowerCase())
  return `Did you mean "${valid[lowered.indexOf(closest(wrong.slice(0, 100).toLowerCase(), lowered))]}"?`
}

/** The cause of anything that was thrown, in words. */
export const reasonOf = (thrown: unknown): string =>
  thrown instanceof TreemarkError ? thrown.reason : thrown instanceof Error ? thrown.message : String(thrown)

/** What `treemark/core` says of anything that only the full entry has. */
export const lackedByCore = (what: string): string => `treemark/core lacks ${what}. Import from "treemark" for that.`
