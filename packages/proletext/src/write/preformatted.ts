import { CODE } from '../codes.ts'
import { withoutTail } from '../read/lines.ts'
import type { Page } from './page.ts'

/** Continuation lines are no wider than this. A wider line of code says that it ends where it does. */
const WIDEST_CONTINUATION = 100

/** Lines go out as they are. One with no code closes every open block, so inside another block they carry one. */
export function preformatted(page: Page, value: string): void {
  const isNested = page.depth > 0
  page.block('preformatted', () => {
    if (value === '') return
    const canGoWhole = !isNested && !/[ \t]\n/.test(value)
    for (const line of canGoWhole ? [value] : value.split('\n')) {
      const text = withoutTail(line)
      if (!isNested || text === '') page.line(text, CODE.none)
      else page.line(text, page.margin + text.length > WIDEST_CONTINUATION ? CODE.lineBreak : CODE.continuation)
    }
  })
}
