import { unixLines } from '@treemark/text'
import { COMMON_OPTIONS, defaultsOf } from '@treemark/tree'
import { POD_OPTIONS } from '../options.ts'
import { splitParagraphs } from './paragraphs.ts'
import { Source } from './source.ts'

export interface OutsideLine {
  readonly text: string
  /** Its number in the file. */
  readonly line: number
}

/** The lines that the reader skips, less the blank ones: in a module, its Perl code. */
export function* linesOutsidePod(text: string): Generator<OutsideLine> {
  const source = new Source(unixLines(text), {
    ...defaultsOf(COMMON_OPTIONS),
    ...defaultsOf(POD_OPTIONS),
    mode: 'default',
  })
  const { lineStarts } = source
  const paragraphs = splitParagraphs(source)
  for (let line = 1, next = 0; line < lineStarts.length; line++) {
    const start = lineStarts[line - 1]
    while (next < paragraphs.length && paragraphs[next].end <= start) next++
    if (next < paragraphs.length && paragraphs[next].start <= start) continue
    const content = source.text.slice(start, lineStarts[line] - 1)
    if (content.trim() !== '' && !content.startsWith('=cut')) yield { text: content, line }
  }
}
