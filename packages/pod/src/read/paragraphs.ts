import { watchHeap } from '@treemark/tree'
import { isSpace, type Source } from './source.ts'

export const ORDINARY = ' ordinary'
export const VERBATIM = ' verbatim'

export interface PodParagraph {
  /** A command's name, `ORDINARY` or `VERBATIM`. */
  kind: string
  start: number
  /** Where a command's text starts, past the white space. */
  content: number
  end: number
  /** Whether Perl code stands between it and the paragraph before. */
  followsCode: boolean
}

const COMMAND = /=([a-zA-Z][a-zA-Z0-9]*)(?![^ \t\n\f])/y

function commandAt(text: string, offset: number): string | undefined {
  COMMAND.lastIndex = offset
  return COMMAND.exec(text)?.[1]
}

/**
 * Splits the POD in a file into paragraphs, and skips the Perl around it. Only the start of each line is looked at.
 * Verbatim paragraphs that follow each other come as one.
 */
export function splitParagraphs(source: Source): PodParagraph[] {
  const { text, lineStarts } = source
  const paragraphs: PodParagraph[] = []
  let inPod = false
  let followsCode = false
  let followsBlank = true
  let last: PodParagraph | undefined
  for (let line = 0; line < lineStarts.length - 1; line++) {
    const start = lineStarts[line]
    const end = lineStarts[line + 1] - 1
    const isEquals = text.charCodeAt(start) === 61
    if (isEquals && text.startsWith('=cut', start)) {
      if (!inPod) source.sloppy('=cut stands outside any POD.', start)
      inPod = false
      followsCode = followsBlank = true
      last = undefined
      continue
    }
    const command: string | undefined = isEquals && followsBlank ? commandAt(text, start) : undefined
    if (!inPod && !command) continue
    inPod = true

    let first = start
    while (first < end && isSpace(text.charCodeAt(first))) first++
    if (first === end) {
      followsBlank = true
      continue
    }
    if (last && (!followsBlank || (first > start && last.kind === VERBATIM))) last.end = end
    else {
      const kind: string = command ?? (first > start ? VERBATIM : ORDINARY)
      last = { kind, start, content: command ? start + 1 + command.length : start, end, followsCode }
      paragraphs.push(last)
      watchHeap(source.settings)
      followsCode = false
    }
    followsBlank = false
  }
  for (const paragraph of paragraphs) {
    if (paragraph.kind === VERBATIM) continue
    while (isSpace(text.charCodeAt(paragraph.end - 1))) paragraph.end--
    paragraph.content = skipSpace(text, paragraph.content, paragraph.end)
  }
  return paragraphs
}

export function skipSpace(text: string, from: number, end: number): number {
  let offset = from
  while (offset < end && isSpace(text.charCodeAt(offset))) offset++
  return offset
}

/** The name after `=for`, `=begin` or `=end`, and where the text after it starts. */
export function formatOf(text: string, { content, end }: PodParagraph): { name: string; rest: number } {
  let nameEnd = content
  while (nameEnd < end && !isSpace(text.charCodeAt(nameEnd))) nameEnd++
  return { name: text.slice(content, nameEnd), rest: skipSpace(text, nameEnd, end) }
}
