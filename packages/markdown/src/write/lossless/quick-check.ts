import { startOf } from '@treemark/patch'
import { frontMatterOf } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import type { Settings } from '../../options.ts'
import type { Original } from './original.ts'
import { endOf } from './place.ts'
import type { Stretches } from './stretches.ts'

/** Matches the lines that can open or close a block together with a line that is far away. */
function farReaching(settings: Settings, mayOpenFrontMatter: boolean): RegExp {
  const starts = [
    String.raw`\$\$|\\[[\]]`,
    settings.fencedCodeBlocksMustBeClosed && '```|~~~',
    settings.useDirectiveBlocks && ':::',
    mayOpenFrontMatter && String.raw`---|\.\.\.`,
    (settings.useMarkdownInHtml || settings.useOriginalSyntax) && '<',
  ]
  return new RegExp(String.raw`^[ \t>]*(?:${starts.filter(Boolean).join('|')})`, 'm')
}

/** The indexes of the first and the last of some top-level blocks. */
type Span = [first: number, last: number]

/**
 * The quick way to see that the output reads back as the tree. Only the changes are read, most with a block on either
 * side. There, a copy that still starts and ends in its places can only have its old content.
 * False says nothing but to look closer.
 */
export function isPlainlyRight(original: Original, root: Root, output: string): boolean {
  const { writer, stretches, hasNewLabels, byteOrderMark } = original
  const { settings } = writer
  if (hasNewLabels || writer.hasHandlers || settings.extensions.length > 0 || settings.parser) return false
  if (stretches.length !== root.children.length) return false
  const text = output.slice(byteOrderMark.length)
  const reachesFar = farReaching(settings, text.startsWith('---') && !frontMatterOf(root))
  const spans = settings.mathDelimiters.length > 1 ? [] : spansToRead(stretches, text, reachesFar)
  if (spans.length === 0) spans.push([0, stretches.length - 1])
  return spans.every((span) => readsRight(original, root, text, span))
}

function readsRight({ writer, stretches }: Original, root: Root, text: string, [first, last]: Span): boolean {
  const { rereader, judge } = writer
  // A part from the middle gets a line end before it, or it could be taken for front matter.
  const from = first === 0 ? 0 : lineEndBefore(text, stretches.at(first).start)
  const part = text.slice(
    from,
    last === stretches.length - 1 ? undefined : lineEndBefore(text, stretches.at(last + 1).start),
  )

  let isRight = true
  const { children } = rereader.document(part, (block, index, readInlines) => {
    isRight &&= first + index <= last
    if (!isRight) return undefined
    const wanted: RootContent = root.children[first + index]
    const { start, end, copyOf } = stretches.at(first + index)
    if (copyOf < 0 || block.type !== wanted.type || startOf(block) + from !== start || endOf(block) + from !== end) {
      readInlines()
      isRight = judge.same(wanted, block)
    }
    return wanted
  })
  return isRight && children.length === last - first + 1
}

/** It gives none where all must be read. */
function spansToRead(stretches: Stretches, text: string, reachesFar: RegExp): Span[] {
  const spans: Span[] = []
  let settled = -1
  for (const index of stretches.changes()) {
    if (index === settled) continue
    const { start, end, copyOf } = stretches.at(index)
    if (copyOf !== index && reachesFar.test(text.slice(start, end))) return []
    const latest = spans.at(-1)
    const reach = standsAlone(stretches, index, text) ? 0 : 1
    const last = Math.min(stretches.length - 1, index + reach)
    if (latest && latest[1] >= index - reach - 1) latest[1] = last
    else spans.push([Math.max(0, index - reach), last])
    // The next block goes on as it did.
    if (reach === 0) settled = index + 1
  }
  return spans
}

const BLANK_LINES = /^(?:\r?\n){2,}$/
/** A heading or a paragraph, with no line that could open a container, and no tag that could close one. */
const PLAIN_BLOCK = /^(?!.*(?:<|[\r\n][^a-zA-Z\n]))[#a-zA-Z]/s

/**
 * Whether a block has just taken the place of one other, and cannot act on the copies beside it. After an empty line,
 * a line that starts like this ends whatever was open above. Only a definition could take it in from below.
 */
function standsAlone(stretches: Stretches, index: number, text: string): boolean {
  if (index === 0 || index === stretches.length - 1) return false
  const [above, { start, end }, below] = [stretches.at(index - 1), stretches.at(index), stretches.at(index + 1)]
  if (above.copyOf < 0 || below.copyOf !== above.copyOf + 2 || text[below.start] === ':') return false
  return (
    BLANK_LINES.test(text.slice(above.end, start)) &&
    BLANK_LINES.test(text.slice(end, below.start)) &&
    PLAIN_BLOCK.test(text.slice(start, end))
  )
}

function lineEndBefore(text: string, offset: number): number {
  let index = offset - 1
  while (index > 0 && text[index] !== '\n' && text[index] !== '\r') index--
  return index
}
