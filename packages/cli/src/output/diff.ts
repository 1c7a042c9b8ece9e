import { type StructuredPatchHunk, structuredPatch } from 'diff'
import type { Paint } from './colour.ts'

/** The shortest diff takes time that grows with the square of the changes. Past this many milliseconds, any will do. */
const PATIENCE = 1000
const NO_LINE_END = '\\ No newline at end of file'

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []
const signed = (sign: string, lines: string[]): string[] =>
  lines.flatMap((line) => (line.endsWith('\n') ? sign + line.slice(0, -1) : [sign + line, NO_LINE_END]))

/** One hunk over the whole file, in linear time: lines are paired by their number, or not at all. */
function wholeHunk(before: string, after: string): StructuredPatchHunk {
  const [old, fresh] = [linesOf(before), linesOf(after)]
  const pair = (line: string, index: number): string[] =>
    line === fresh[index] ? signed(' ', [line]) : [...signed('-', [line]), ...signed('+', [fresh[index]])]
  const lines = old.length === fresh.length ? old.flatMap(pair) : signed('-', old).concat(signed('+', fresh))
  return { oldStart: 1, oldLines: old.length, newStart: 1, newLines: fresh.length, lines }
}

const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`

/** A unified diff, which `patch -p0` and `git apply -p0` take. */
export function unifiedDiff(name: string, oldText: string, newText: string, paint: Paint, timeout = PATIENCE): string {
  // A file whose lines end in CR alone would be one line that overprints itself.
  const [before, after] = [oldText, newText].map((text) =>
    oldText.includes('\n') ? text : text.replace(/\r\n?/g, '\n'),
  )
  const patch = structuredPatch(name, name, before, after, undefined, undefined, { context: 3, timeout })
  let diff = `${paint('bold', `--- ${name}`)}\n${paint('bold', `+++ ${name}`)}\n`
  for (const { oldStart, oldLines, newStart, newLines, lines } of patch?.hunks ?? [wholeHunk(before, after)]) {
    diff += `${paint('cyan', `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`)}\n`
    for (const line of lines)
      diff += `${line[0] === '-' ? paint('red', line) : line[0] === '+' ? paint('green', line) : line}\n`
  }
  return diff
}
