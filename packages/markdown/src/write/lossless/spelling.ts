import { diffArrays } from 'diff'
import type { Text } from 'mdast'
import { clean, keptText, newText } from '../escape/draft.ts'
import type { Replacement } from '../reread.ts'
import type { MarkdownWriter } from '../writer.ts'
import type { Place } from './place.ts'

// Past this many changed words the text is new rather than changed, and a diff would take quadratic time.
const MAX_EDITS = 200

/** A part of a value that was typed as something else: an escape, a reference, or white space round a line end. */
interface Unit {
  start: number
  end: number
  typed: string
}

/** The draft for a text, in which what is left of the old one is spelled as it was. */
export function respell(writer: MarkdownWriter, newValue: string, old: Place): string {
  const value = clean(newValue)
  const was = clean((old.node as Text).value)
  const typed = old.local()
  const units = typed === was ? [] : unitsOf(typed, was, writer.rereader.inline(typed).replacements)
  if (!units) return newText(value)

  let draft = ''
  let next = 0
  for (const { start, end, added } of changesOf(was, value, units.length > 0)) {
    let index = start
    for (; next < units.length && units[next].end <= end; next++) {
      const unit = units[next]
      // White space that was dropped goes with its line end, and any other unit is kept whole or not at all.
      const owner = unit.start < unit.end || was[unit.start] === '\n' ? unit.start : unit.start - 1
      if (owner === end) break
      if (owner < start) continue
      draft += keptText(was.slice(index, unit.start)) + unit.typed
      index = unit.end
    }
    draft += keptText(was.slice(index, end)) + newText(added)
  }
  return draft
}

function unitsOf(typed: string, value: string, replacements: readonly Replacement[]): Unit[] | undefined {
  const units: Unit[] = []
  let read = ''
  let copied = 0
  for (const { start, end, value: meant } of replacements) {
    read += typed.slice(copied, start)
    units.push({ start: read.length, end: read.length + meant.length, typed: typed.slice(start, end) })
    read += meant
    copied = end
  }
  return read + typed.slice(copied) === value ? units : undefined
}

/** A range of the old value that is kept, and the text that is added after it. */
interface Change {
  start: number
  end: number
  added: string
}

function changesOf(was: string, value: string, isDetailed: boolean): Change[] {
  const piece = was.indexOf(value)
  if (piece >= 0) return [{ start: piece, end: piece + value.length, added: '' }]
  const shorter = Math.min(was.length, value.length)
  let prefix = 0
  while (prefix < shorter && was[prefix] === value[prefix]) prefix++
  let suffix = 0
  while (suffix < shorter - prefix && was[was.length - 1 - suffix] === value[value.length - 1 - suffix]) suffix++
  const middle = value.slice(prefix, value.length - suffix)
  const changes: Change[] = [{ start: 0, end: prefix, added: '' }]

  const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+|[\s\S]/gu) ?? []
  const parts =
    isDetailed &&
    diffArrays(wordsOf(was.slice(prefix, was.length - suffix)), wordsOf(middle), { maxEditLength: MAX_EDITS })
  let index = prefix
  for (const part of parts || [{ value: [middle], added: true, removed: false }]) {
    const text = part.value.join('')
    if (part.added) changes[changes.length - 1].added += text
    else if (!part.removed) changes.push({ start: index, end: index + text.length, added: '' })
    if (!part.added) index += text.length
  }
  changes.push({ start: was.length - suffix, end: was.length, added: '' })
  return changes
}
