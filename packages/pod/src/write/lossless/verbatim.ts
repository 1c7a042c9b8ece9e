import { sameFields, sharedEnds } from '@treemark/patch'
import { unixLines } from '@treemark/text'
import type { Code } from 'mdast'
import { commonIndent } from '../../conventions.ts'
import { expandTabs } from '../../read/verbatim.ts'
import type { Place } from './place.ts'

/** The white space that the reader takes from each line, as it was typed. */
export function marginOf(typed: string): string {
  const width = (indent: string): number => expandTabs(indent).length
  const indents = typed.match(/(?<![^\n])[ \t]*(?=[^ \t\n])/g) ?? ['']
  return indents.reduce((least, indent) => (width(indent) < width(least) ? indent : least))
}

/** Verbatim text whose lines keep their indents and tabs wherever they read the same. */
export function patchVerbatim(node: Code, old: Place): string | undefined {
  const value = unixLines(node.value)
  const hasBlankEdge = /^[ \t]*\n/.test(value) || value.slice(value.lastIndexOf('\n') + 1).trim() === ''
  if (old.isHinted || !sameFields(node, old.node, false, ['value', 'lang'])) return undefined
  if (hasBlankEdge || commonIndent(value) > 0 || /\s/.test(node.lang ?? '')) return undefined
  const margin = marginOf(old.text)
  const width = expandTabs(margin).length
  const typed = old.text.split('\n')
  const olds = old.twinOf(node).value.split('\n')
  const lines = value.split('\n')
  const byValue = new Map(olds.map((line, index) => [line, typed[index]]))
  let head = 0
  while (head < lines.length && lines[head] === olds[head]) head++

  const patched = lines.map((line, index) => {
    const twin = index <= head ? index : index + olds.length - lines.length
    if (line === olds[twin]) return typed[twin]
    if (line === '') return ''
    const respelled = lines.length === olds.length ? respellLine(line, olds[index], typed[index], width) : undefined
    return respelled ?? byValue.get(line) ?? margin + line
  })
  // With no margin, a line after a blank one would start a paragraph of another kind.
  const leaves = patched.some((line, index) => /^=cut/.test(line) || (/^\S/.test(line) && !patched[index - 1]?.trim()))
  return leaves ? undefined : `${patched.join('\n')}\n\n`
}

/** A changed line with the tabs that it had before and after the change, if they still reach the same columns. */
function respellLine(line: string, was: string, typed: string, width: number): string | undefined {
  const [prefix, suffix] = sharedEnds(was, line)
  const lengthUntil = (column: number): number => {
    let length = Math.min(typed.length, column)
    while (expandTabs(typed.slice(0, length)).length > column) length--
    return length
  }
  if (!typed.includes('\t')) return undefined
  const head = typed.slice(0, lengthUntil(width + prefix))
  const shown = ' '.repeat(width) + line
  const from = expandTabs(head).length
  const tail = typed.slice(lengthUntil(width + was.length - suffix))
  const candidates = [head + shown.slice(from, shown.length - suffix) + tail, head + shown.slice(from)]
  return candidates.find((candidate) => expandTabs(candidate) === shown)
}
