import type { Message } from '@treemark/document/public'

/** A message or an error, as the page lists it. */
export type Note = Pick<Message, 'severity' | 'code' | 'reason' | 'line' | 'column'>

const LONGEST_REASON = 500

export const placeFrom = (value: unknown): number | undefined =>
  typeof value === 'number' && Number.isInteger(value) && value > 0 ? value : undefined

/** Takes a message or anything thrown, and trusts none of it. */
export function noteFrom(data: unknown): Note {
  const { severity, code, reason, message, line, column }: Record<string, unknown> = Object(data)
  const words = reason ?? message
  return {
    severity: severity === 'warning' || severity === 'info' ? severity : 'error',
    code: typeof code === 'string' ? code.slice(0, LONGEST_REASON) : '',
    reason: typeof words === 'string' ? words.slice(0, LONGEST_REASON) : 'Unknown error.',
    line: placeFrom(line),
    column: placeFrom(column),
  }
}

/** One of each, by line. */
export function merged(...lists: Note[][]): Note[] {
  const distinct = new Map(lists.flat().map((note) => [`${note.line} ${note.column} ${note.reason}`, note]))
  return [...distinct.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
}
