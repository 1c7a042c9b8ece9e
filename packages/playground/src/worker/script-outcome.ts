import { type Note, noteFrom, placeFrom } from '../model/notes.ts'
import { type Diff, diffOf } from './diff.ts'

export type ScriptOutcome = { readonly log: string; readonly notes: Note[] } & (
  | { readonly text: string; readonly diff: Diff }
  | { readonly fault: string; readonly line: number | undefined }
)

const LONGEST_LOG = 20_000
const MOST_NOTES = 200
/** In characters that a script may add. */
const MOST_GROWTH = 16_000_000

const clipped = (value: unknown): string => (typeof value === 'string' ? value.slice(0, LONGEST_LOG) : '')

/** A script can make its worker answer anything, so the answer is read as untrusted data. */
export function outcomeFrom(answer: unknown, old: string): ScriptOutcome {
  const { text, messages, fault, line, log }: Record<string, unknown> = Object(answer)
  const common = {
    log: clipped(log),
    notes: Array.isArray(messages) ? messages.slice(0, MOST_NOTES).map(noteFrom) : [],
  }
  if (typeof text !== 'string')
    return { ...common, fault: clipped(fault) || 'No text came back.', line: placeFrom(line) }
  if (text.length > old.length + MOST_GROWTH)
    return { ...common, fault: 'The result is too large to show.', line: undefined }
  return { ...common, text, diff: diffOf(old, text) }
}
