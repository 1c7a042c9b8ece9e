import type { Place } from '@treemark/text'
import type { Node } from './nodes.ts'

/** Something that a reader or writer went on past. */
export interface Message {
  /** Only plugins give an `info`. */
  severity: 'info' | 'warning' | 'error'
  code: string
  reason: string
  line: number | undefined
  column: number | undefined
  file?: string
}

export interface Reporting {
  readonly onMessage?: ((message: Message) => void) | undefined
  readonly file?: string | undefined
}

export function report(
  to: Reporting,
  code: string,
  reason: string,
  at?: Node | Place,
  severity: Message['severity'] = 'warning',
): void {
  if (!to.onMessage) return
  const place: Place | undefined = at && 'type' in at ? at.position?.start : at
  const file = place?.file ?? to.file
  to.onMessage({ severity, code, reason, line: place?.line, column: place?.column, ...(file && { file }) })
}
