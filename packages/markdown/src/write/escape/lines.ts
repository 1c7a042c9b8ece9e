// Escapes that the block pass makes necessary: at the edges of lines, and in cells and headings.

import { lazyPattern, OPEN_BRACKET, skipSpaces, startsWithLetter } from '@treemark/text'
import type { NodeType } from '@treemark/tree'
import type { Grammar } from '../../syntax/grammar.ts'
import type { Rereader } from '../reread.ts'
import { type Draft, isWhite } from './draft.ts'

/** Where inline content stands. `lines` is a paragraph or the like, and `fragment` and `inCell` are parts of the others. */
export type Setting = 'lines' | 'underlined' | 'heading' | 'cell' | 'term' | 'fragment' | 'inCell'

export const isMultiline = (setting: Setting): boolean => setting === 'lines' || setting === 'underlined'
export const startsLine = (setting: Setting): boolean => isMultiline(setting) || setting === 'term'

/** White space is lost at the edge of a line, and an empty line would end the block. */
export function guardEdges(draft: Draft, setting: Setting, { followsBox }: Above): void {
  if (draft.slots.length === 0) return
  if (setting === 'cell' || setting === 'inCell') for (const slot of draft.slots) slot.escaped = slot.character === '|'
  if (setting === 'fragment' || setting === 'inCell') return
  let text = draft.text()
  let lineStart = 0
  for (const slot of draft.slots) {
    if (slot.character !== '\n') continue
    const { offset } = slot
    const isEmptyLine =
      skipSpaces(text, lineStart, offset) === offset ||
      slot.before.endsWith('\n') ||
      skipSpaces(text, offset + 1, text.length) === text.length
    slot.escaped = !isMultiline(setting) || isEmptyLine
    if (!slot.escaped) lineStart = offset + 1
  }
  text = draft.text()
  for (const slot of draft.slots) {
    const { offset, character } = slot
    if (!isWhite(slot) || character === '\n') continue
    slot.escaped =
      (offset === 0 && !followsBox) ||
      offset === text.length - 1 ||
      text[offset - 1] === '\n' ||
      text[offset + 1] === '\n'
  }
  if (setting === 'heading' && text.endsWith('#')) guardClosingHashes(draft)
}

/** Where code hides pipes, a backtick could pair with one in another cell. */
export function guardBackticks({ slots }: Draft): void {
  for (const slot of slots) if (slot.character === '`') slot.escaped = true
}

function guardClosingHashes(draft: Draft): void {
  const text = draft.text()
  let start = text.length
  while (text[start - 1] === '#') start--
  const slot = draft.slotAt(start)
  if (slot && /^[ \t]?$/.test(text.charAt(start - 1))) slot.escaped = true
}

/** A brace at the very end of a heading may be taken for its attributes. */
export function guardAttributes(draft: Draft, rereader: Rereader): void {
  const text = draft.text()
  const slot = text.endsWith('}') ? draft.slotAt(text.lastIndexOf('{')) : undefined
  if (slot && rereader.document(`# ${text.replaceAll('\n', ' ')}`).children[0]?.attributes) slot.escaped = true
}

/** What stands before a paragraph, where that changes how its start is read. */
export interface Above {
  previous?: NodeType | undefined
  mayBeInList?: boolean
  followsBox?: boolean
  mayBeTask?: boolean
  /** Whether only new characters are guarded. */
  isTrusted?: boolean
}

// These open a block only if a later line closes it, and that line may be far away.
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,}|\${2,}(?=[^$]*$)|:{3,})/

function opensFence(line: string, rereader: Rereader): boolean {
  const [fence] = FENCE.exec(line.trimStart()) ?? []
  return fence !== undefined && rereader.blocks(`${line}\na\n${fence}`)[0]?.type !== 'paragraph'
}

const CONTINUATION_INDENT = '    '

const firstMark = lazyPattern(String.raw`[^ \t\p{L}\p{N}]|$`, 'u')

/** Escapes the first marker of each line that would start a block. The result says which lines no escape can help. */
export function guardLineStarts(
  draft: Draft,
  rereader: Rereader,
  grammar: Grammar,
  { previous, mayBeInList, followsBox, mayBeTask, isTrusted }: Above,
): Set<number> {
  const text = draft.text()
  const lines = text.split('\n')
  const stuck = new Set<number>()
  const box = mayBeTask && /^\[[ \txX]\]\s/.test(text) ? draft.slotAt(0) : undefined
  if (box) box.escaped = true
  let offset = 0
  for (const [index, line] of lines.entries()) {
    const start = line.search(/[^ \t]|$/)
    const code = line.charCodeAt(start)
    const mayStart =
      start < 4 && (index > 0 || !followsBox) && (code === OPEN_BRACKET || grammar.block[code]?.length > 0)
    const slot = mayStart ? draft.slotAt(offset + line.search(firstMark())) : undefined
    if (mayStart && (!isTrusted || slot?.isNew)) {
      const isBlock =
        opensFence(line, rereader) ||
        !(index === 0
          ? startsAsText(text, rereader, previous)
          : continuesText(lines[index - 1], line, rereader) && !(mayBeInList && startsInnerList(line, rereader)))
      if (isBlock) {
        // A word can start a top-level block, as `import` does in MDX.
        if (index === 0 && /^[a-z]+ /.test(line)) {
          if (!mayBeInList) draft.encodeOpening()
        } else if (slot && !isWhite(slot)) slot.escaped = true
        else if (index > 0 && !rereader.settings.useIndentedCode) joinLine(draft, offset)
        else if (index > 0) stuck.add(index)
        else spoilOpening(draft, line.length)
      }
    }
    offset += line.length + 1
  }
  return stuck
}

/** Where no indent makes a line text, the line end above it becomes a reference. */
function joinLine(draft: Draft, lineStart: number): void {
  const lineEnd = draft.slotAt(lineStart - 1)
  if (lineEnd) lineEnd.escaped = true
}

// A reference with a colon after it would be a definition, and a tag alone on its line a block of HTML.
function spoilOpening(draft: Draft, lineEnd: number): void {
  const slot = draft.slots.find(({ character, before }) => character === ':' && before.endsWith(']'))
  const spoiler = slot && slot.offset < lineEnd ? slot : (draft.slotAt(lineEnd) ?? slot)
  if (spoiler) spoiler.escaped = true
}

// Some dialects let a line reach back over a blank one, to the block above.
const SAMPLES: Partial<Record<NodeType, string>> = {
  table: '|a|\n|-|\n|a|',
  paragraph: 'a',
  definitionList: 'a',
  definitionTerm: 'a',
}

function startsAsText(text: string, rereader: Rereader, previous: NodeType | undefined): boolean {
  const [line] = text.split('\n', 1)
  // Once the inner bracket has its escape, this is a definition.
  if (/^\[[^[\]]*\[.*\]:/.test(line)) return false
  if (previous === 'definitionTerm' && !staysText(line, rereader)) return false
  const blocks = rereader.blocks(`${(previous && SAMPLES[previous]) ?? '***'}\n\n${line}`)
  if (blocks.length !== 2 || blocks[1].type !== 'paragraph') return false
  return line === text || !text.startsWith('[') || rereader.blocks(text)[0]?.type !== 'definition'
}

// By the older rules, a list cuts a paragraph short only inside another list.
function startsInnerList(line: string, { settings }: Rereader): boolean {
  const isOlder = settings.listsCanInterruptParagraph === 'within_list' || settings.uniformLists
  return isOlder && /^ *(?:[-+*]|\d+[.)])(?:[ \t]|$)/.test(line)
}

/** Whether a line goes on with the paragraph above it. */
export const staysText = (line: string, rereader: Rereader): boolean =>
  startsWithLetter(line.trimStart()) ||
  (line.trim() !== '' && !opensFence(line, rereader) && continuesText('a', line, rereader))

// The line above counts for its cells, since this one may be a table's delimiter row.
function continuesText(above: string, line: string, rereader: Rereader): boolean {
  const blocks = rereader.blocks(`${above.trimStart().replace(/\\[\s\S]|[^| \t]/g, 'é')}\n${line}`)
  return blocks.length === 1 && blocks[0].type === 'paragraph'
}

/** Markup at the start of a line, such as `<div>`, stays inline when it is indented like code. */
export const indentLines = (text: string, stuck: ReadonlySet<number>): string =>
  stuck.size === 0
    ? text
    : text
        .split('\n')
        .map((line, index) => (stuck.has(index) ? CONTINUATION_INDENT + line : line))
        .join('\n')
