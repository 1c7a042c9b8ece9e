// `=for` and `=begin` … `=end`.
import { oneLine } from '@treemark/text'
import type { Node } from '@treemark/tree'
import type { Html } from 'mdast'
import { NOT_HTML } from '../conventions.ts'
import { checksum } from '../hints/anchors.ts'
import { HINT_FORMAT } from '../hints/syntax.ts'
import { readMarkdownRegion } from './markdown.ts'
import { withAttributes } from './markers.ts'
import type { Over } from './over.ts'
import { formatOf, type PodParagraph } from './paragraphs.ts'
import type { PodReader } from './reader.ts'
import { type PlacedHint, startOf } from './source.ts'

interface Region {
  name: string
  /** What follows the name in `=begin name parameter`. */
  parameter: string
  content: string
  contentStart: number
  end: number
  /** The index of the paragraph after it. */
  next: number
}

/** A `=begin :name` region whose POD is being read. */
export interface OpenRegion {
  name: string
  start: number
  /** The `=over` that it stands in. */
  over: Over | undefined
  isTwin: boolean
}

const MARKDOWN = /^(?:github-)?markdown$/

/** Which of our formats a region is for. `!man` is for all but man pages, and `a,b` for either. */
export function audienceOf(name: string): 'markdown' | 'html' | 'all' | undefined {
  const names = name
    .replace(/^[:!]+/, '')
    .toLowerCase()
    .split(',')
  const ours = names.some((one) => MARKDOWN.test(one)) ? 'markdown' : names.includes('html') ? 'html' : undefined
  if (/^:?!/.test(name)) return ours ? undefined : 'all'
  return ours
}

export function readRegion(reader: PodReader, paragraph: PodParagraph): void {
  const { source } = reader
  const { name, rest } = formatOf(source.text, paragraph)
  const audience = audienceOf(name)
  if (name === '') source.sloppy(`=${paragraph.kind} names no format.`, paragraph.start)
  else if (name === HINT_FORMAT && paragraph.kind === 'for') reader.readHints(paragraph)
  else if (audience && /^!?:/.test(name)) enter(reader, paragraph, name, rest)
  else if (name !== 'highlighter' || !readHighlighter(reader, paragraph, rest)) {
    const region = regionAt(reader, reader.next - 1, true)
    const { content, contentStart } = region
    reader.next = region.next
    const position = source.span(paragraph.start, region.end)
    if (name === HINT_FORMAT) source.dropHint('this treemark reads only =for treemark', paragraph.start)
    else if (audience === 'markdown')
      for (const node of readMarkdownRegion(reader, content, contentStart)) reader.add(node)
    else if (audience !== 'html')
      reader.add({ type: 'podRegion', format: `${name} ${region.parameter}`.trim(), value: content, position })
    else {
      const twin = reader.takeHint('twin')
      if (twin && !readTwin(reader, twin, content)) return
      const hint = twin?.raw ? twin : reader.takeHint('html')
      const value = hint?.escaped ? content.replace(/(?<![^\n])&#61;/g, '=') : content
      const node: Html = { type: 'html', value, position }
      if (!twin && showsWords(value)) node.data = { isForBrowsers: true }
      // The words that were skipped belong to the node.
      if (reader.next > region.next) position.end = source.point(reader.paragraphs[reader.next - 1].end)
      if (value !== '') reader.add(withAttributes(node, hint))
    }
  }
}

/** A region of POD that is meant for us is read as if it were not there. */
function enter(reader: PodReader, paragraph: PodParagraph, name: string, rest: number): void {
  reader.openRegions.push({ name, start: paragraph.start, over: reader.over, isTwin: paragraph === reader.shownTwin })
  if (paragraph.kind !== 'for') return
  reader.readOrdinary(rest, paragraph.end)
  reader.openRegions.pop()
}

// A file of regions that never end must not give each block a longer list.
const MAX_REGIONS = 8

/** Notes on a block which formatters it is for, so that POD gets its regions back. */
export function noteRegions({ openRegions, over }: PodReader, node: Node): void {
  const around = openRegions
    .slice(-MAX_REGIONS)
    .filter((region) => region.over === over && region.start <= startOf(node))
  const podRegions = around.filter(({ isTwin }) => !isTwin).map(({ name }) => name)
  if (podRegions.length > 0) node.data = { ...node.data, podRegions }
}

const showsWords = (html: string): boolean => /(?:^|>)\s*[^\s<]|\b(?:alt|href)\s*=/i.test(html)

/**
 * The first release took `=for highlighter` for a label of one block, and so never wrote an empty one. Its files are
 * known by that, their first line and their hints.
 */
export const labelsOneBlock = (text: string): boolean =>
  text.startsWith('=encoding UTF-8\n\n') && text.includes(`\n=for ${HINT_FORMAT} `) && !/^=for highlighter$/m.test(text)

/** `=for highlighter language=js`, or just the language, labels all verbatim text until the next one. */
function readHighlighter(reader: PodReader, paragraph: PodParagraph, rest: number): boolean {
  const settings = reader.source.text.slice(rest, paragraph.end)
  const language = /(?:^|\s)language=(\S+)|^([^\s=]+)(?!\S)/.exec(settings)
  if (paragraph.kind !== 'for') return false
  reader.language = language?.[1] ?? language?.[2]
  return language !== null || settings === ''
}

/**
 * Of HTML and the POD that says the same, reads the one that was edited: both if both were, and if neither
 * was, the one that the other was made from. Says whether the HTML is kept.
 */
function readTwin(reader: PodReader, hint: PlacedHint, html: string): boolean {
  const { source } = reader
  const paragraph = reader.paragraphs.at(reader.next)
  const isRegion = paragraph?.kind === 'for' || paragraph?.kind === 'begin'
  if (!paragraph || !isRegion || formatOf(source.text, paragraph).name !== NOT_HTML) {
    source.stale(hint)
    return true
  }
  const isEdited = checksum(html) !== hint.html
  if (isEdited || hint.raw) {
    const twin = regionAt(reader, reader.next, false)
    const hasSameText = checksum(twin.content) === hint.text
    if (isEdited || !hasSameText) source.stale(hint)
    if (hasSameText) {
      reader.next = twin.next
      return true
    }
  }
  reader.shownTwin = paragraph
  return isEdited
}

export function readTwinText(reader: PodReader, paragraph: PodParagraph): void {
  enter(reader, paragraph, NOT_HTML, formatOf(reader.source.text, paragraph).rest)
}

/** `isFinal` is off for a look ahead, which warns of nothing and stops at the first other region. */
function regionAt({ source, paragraphs }: PodReader, index: number, isFinal: boolean): Region {
  const { text } = source
  const opener = paragraphs[index]
  const { name, rest } = formatOf(text, opener)
  const tail = text.slice(rest, opener.end)
  if (opener.kind === 'for')
    return { name, parameter: '', content: tail, contentStart: rest, end: opener.end, next: index + 1 }

  // Content on the line after `=begin`, with no blank line between, is a common slip.
  const lineEnd = text.slice(opener.start, opener.end).indexOf('\n')
  const headEnd = lineEnd < 0 ? opener.end : opener.start + lineEnd
  if (lineEnd >= 0 && isFinal) source.sloppy(`=begin ${name} needs a blank line after it.`, opener.start)
  let content = text.slice(headEnd + 1, opener.end)
  const contentStart = content ? headEnd + 1 : (paragraphs.at(index + 1)?.start ?? opener.end)
  const open = [name]
  let { end } = opener
  let next = index + 1
  while (next < paragraphs.length && open.length > 0) {
    const paragraph = paragraphs[next++]
    if (paragraph.kind === 'begin') {
      if (!isFinal) break
      open.push(formatOf(text, paragraph).name)
    } else if (paragraph.kind === 'end') {
      if (formatOf(text, paragraph).name === open.at(-1)) open.pop()
      else if (isFinal) source.sloppy(`This =end does not match =begin ${open.at(-1)}.`, paragraph.start)
    }
    if (open.length > 0 && paragraph.kind !== 'pod') {
      const gap = content === '' ? '' : paragraph.followsCode ? '\n\n' : text.slice(end, paragraph.start)
      content += gap + text.slice(paragraph.start, paragraph.end)
    }
    end = paragraph.end
  }
  if (open.length > 0 && isFinal) source.sloppy(`=begin ${name} has no =end.`, opener.start)
  return { name, parameter: oneLine(text.slice(rest, headEnd)), content, contentStart, end, next }
}
