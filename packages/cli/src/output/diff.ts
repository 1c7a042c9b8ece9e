import { relative } from 'node:path'
import { isInside, realPathOf } from '@treemark/document/node'
import type { StructuredPatchHunk } from 'diff'
import { structuredPatch } from '#lazy/diff-lines'
import { slashed } from '../files/slashed.ts'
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

const NAMED_ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\t': '\\t', '\n': '\\n' }

/** As git writes a name: in C's quotes if it must be, and else with a tab after it if it holds a space. */
function spelled(name: string): string {
  const octal = (sign: string): string => `\\${sign.charCodeAt(0).toString(8).padStart(3, '0')}`
  const escaped = name.replace(/["\\]|[^ -~\x80-\uffff]/g, (sign) => NAMED_ESCAPES[sign] ?? octal(sign))
  if (escaped !== name || /^ | $/.test(name)) return `"${escaped}"`
  return name.includes(' ') ? `${name}\t` : name
}

/** Neither tool takes `./`, an absolute path or a symbolic link, so a file is named by its real way from here. */
function nameInDiff(path: string): string {
  const [here, real] = [realPathOf('.'), realPathOf(path)]
  return spelled(slashed(isInside(here, real) ? relative(here, real) : real))
}

/** A diff of the bytes, in whatever encoding they are, which `patch -p0` and `git apply -p0` take. */
export function exactDiff(path: string, before: Uint8Array, after: Uint8Array, paint: Paint): Uint8Array {
  // Latin-1 has one character for each byte.
  const [name, old, fresh] = [Buffer.from(nameInDiff(path)), before, after].map((bytes) =>
    Buffer.from(bytes).toString('latin1'),
  )
  return Buffer.from(unifiedDiff(name, old, fresh, paint), 'latin1')
}

/** A diff for a terminal, which would garble other encodings, and overprint lines that end in CR alone. */
export function readableDiff(path: string, before: string, after: string, paint: Paint): string {
  const [old, fresh] = [before, after].map((text) => text.replace(/\r(?!\n)/g, '\n'))
  return unifiedDiff(nameInDiff(path), old, fresh, paint)
}

export function unifiedDiff(name: string, before: string, after: string, paint: Paint, timeout = PATIENCE): string {
  const patch = structuredPatch(name, name, before, after, undefined, undefined, { context: 3, timeout })
  let diff = `${paint('bold', `--- ${name}`)}\n${paint('bold', `+++ ${name}`)}\n`
  for (const { oldStart, oldLines, newStart, newLines, lines } of patch?.hunks ?? [wholeHunk(before, after)]) {
    diff += `${paint('cyan', `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`)}\n`
    for (const line of lines)
      diff += `${line[0] === '-' ? paint('red', line) : line[0] === '+' ? paint('green', line) : line}\n`
  }
  return diff
}
