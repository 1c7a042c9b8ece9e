import type { Place } from '@treemark/text'
import type { MessageCode } from './message-codes.ts'
import type { Node } from './nodes.ts'

/** Something that a reader, a plugin or a writer went on past. */
export interface Message {
  /** How grave it is. Only plugins give an `info`. */
  severity: 'info' | 'warning' | 'error'
  /** The kind of message. */
  code: MessageCode
  /** What happened, in words. */
  reason: string
  /** The line in the input, from 1. */
  line: number | undefined
  /** The column in the input, from 1. */
  column: number | undefined
  /** The file that the line is in. */
  file?: string
}

export interface Reporting {
  readonly onMessage?: ((message: Message) => void) | undefined
  readonly file?: string | undefined
}

export function report(
  to: Reporting,
  code: MessageCode,
  reason: string,
  at?: Node | Place,
  severity: Message['severity'] = 'warning',
): void {
  if (!to.onMessage) return
  const place: Place | undefined = at && 'type' in at ? at.position?.start : at
  const file = place?.file ?? to.file
  to.onMessage({ severity, code, reason, line: place?.line, column: place?.column, ...(file && { file }) })
}
