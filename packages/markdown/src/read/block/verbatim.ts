import { CR } from '@treemark/text'
import type { Settings } from '../../options.ts'
import type { LineCursor } from './cursor.ts'

/** Gathers the lines of code or HTML. As long as no marker or indent is cut out, they stay one slice. */
export class Verbatim {
  private value = ''
  private start = -1
  private end = -1
  private next = -1

  constructor(private readonly cursor: LineCursor) {}

  /** Takes the rest of the cursor's line. */
  take(): void {
    const { source, offset, inTab, end, next } = this.cursor
    if (offset !== this.next || inTab) {
      if (this.start >= 0) this.value += source.slice(this.start, this.next)
      if (inTab) this.value += this.cursor.tabRest()
      this.start = inTab ? offset + 1 : offset
    }
    this.end = end
    this.next = next
  }

  /** Where no margin is cut out, takes the coming lines at once, up to the first that could start with `mark`. */
  takeUntil(marker: number): void {
    const { cursor } = this
    const start = cursor.next
    cursor.skipLinesUntil(marker)
    if (cursor.next === start) return
    this.start = start
    this.next = cursor.next
    this.end = cursor.source.charCodeAt(cursor.next - 2) === CR ? cursor.next - 2 : cursor.next - 1
  }

  /** The lines so far, with no line end after the last. */
  text(): string {
    return this.start < 0 ? '' : this.value + this.cursor.source.slice(this.start, this.end)
  }
}

export const withoutWhiteLines = (value: string): string => value.replace(/^[ \t]+$/gm, '')

export function tidyCode(value: string, settings: Settings): string {
  const kept = settings.preserveWhiteLines ? value : withoutWhiteLines(value)
  if (!settings.codeBlocksConvertTabsToSpaces || !kept.includes('\t')) return kept
  // Each match starts at a line start or a tab stop, so its length says how far the next stop is.
  return kept.replace(/[^\t\r\n]+\t?|\t/g, (run) =>
    run.endsWith('\t') ? run.slice(0, -1) + ' '.repeat(4 - ((run.length - 1) % 4)) : run,
  )
}
