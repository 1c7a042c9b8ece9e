import { unixLines } from '@treemark/text'
import { checkText, survey, walk, withinStack } from '@treemark/tree'
import type { Root } from 'mdast'
import type { MarkdownHelp } from '../help.ts'
import type { Settings } from '../options.ts'
import { PodReader } from './reader.ts'
import { Source } from './source.ts'

export function readPod(input: string, settings: Settings, markdown: MarkdownHelp): Root {
  checkText(input, settings)
  const text = input.charCodeAt(0) === 0xfeff ? input.slice(1) : input
  const source = new Source(unixLines(text), settings)
  const reader = new PodReader(source, markdown)
  const root = withinStack(settings.limits, () => reader.read())
  if (reader.hasUncountedDepth) survey(root, settings)
  if (source.text.length < text.length) restoreOffsets(root, text)
  return root
}

/** The text was read with each CRLF as one character. */
function restoreOffsets(root: Root, text: string): void {
  const lineStarts = [0]
  for (const lineEnd of text.matchAll(/\r\n?|\n/g)) lineStarts.push(lineEnd.index + lineEnd[0].length)
  walk(root, ({ position }) => {
    if (!position) return
    for (const point of [position.start, position.end]) point.offset = lineStarts[point.line - 1] + point.column - 1
  })
}
