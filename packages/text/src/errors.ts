import { closest } from '#lazy/levenshtein'

export interface Place {
  line?: number | undefined
  column?: number | undefined
  file?: string | undefined
}

export interface ErrorDetails extends Place {
  /** The whole text that `line` counts in, for the excerpt. */
  source?: string | undefined
  cause?: unknown
}

const EXCERPT_WIDTH = 72

/** Every fault that treemark reports by throwing. */
export class TreemarkError extends Error {
  override readonly name = 'TreemarkError'
  /** Such as `limit`, `option`, `selector`, `tree`, `edit` or `encoding`. */
  readonly code: string
  /** The cause alone, with no place and no excerpt. */
  readonly reason: string
  readonly line: number | undefined
  readonly column: number | undefined
  readonly file: string | undefined

  constructor(code: string, reason: string, details: ErrorDetails = {}) {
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
