import { CODE, JOINT } from '../codes.ts'
import { withoutTail } from '../read/lines.ts'
import { escapeCode } from './escape.ts'
import type { Page } from './page.ts'

/** A wider line of code in a block is folded at a space. */
const WIDEST_CONTINUATION = 100

/**
 * PeroleText reads markup in preformatted lines, and takes those with no code for HTML. Only plain text after a trailer
 * is safe as it stands. A trailer closes every block and keeps no empty lines at its ends, so other code is escaped.
 */
export function preformatted(page: Page, value: string): void {
  const code = /[ \t](?:\n|$)/.test(value) ? value.split('\n').map(withoutTail).join('\n') : value
  if (page.depth === 0 && code !== '' && !code.startsWith('\n') && !code.endsWith('\n')) {
    page.plain(code)
    return
  }
  page.block('preformatted', () => {
    if (value === '') return
    for (const line of code.split('\n')) {
      if (line === '') page.line('', CODE.none)
      else
        for (const part of folded(escapeCode(line), WIDEST_CONTINUATION - page.margin))
          page.line(part, CODE.continuation)
    }
  })
}

/** Each part but the last ends in a joint, and each but the first starts with its space. */
function folded(line: string, room: number): string[] {
  const parts: string[] = []
  let start = 0
  while (line.length - start > room) {
    const before = line.slice(start, start + room - JOINT.length + 1).lastIndexOf(' ')
    const end = before > 0 ? start + before : line.indexOf(' ', start + 1)
    if (end < 0) break
    parts.push(line.slice(start, end) + JOINT)
    start = end
  }
  return [...parts, line.slice(start)]
}
