import type { PlacedHint } from './source.ts'

const TAB_STOP = 8
// A hint may not blow a short text up.
const MOST_INDENT = 1000

export interface Verbatim {
  value: string
  /** How many columns were taken from each line. */
  indent: number
}

/** Verbatim text less its common indent. Tabs become spaces, as perlpodspec asks, unless the hint keeps them. */
export function readVerbatim(raw: string, hint: PlacedHint | undefined): Verbatim {
  const hasTabs = raw.includes('\t')
  const keepsTabs = hint?.tabs === true && !/(?<![^\n])\t/.test(raw)
  const lines = hasTabs && !keepsTabs ? raw.split('\n').map(expandTabs) : raw.split('\n')
  let least = Number.POSITIVE_INFINITY
  for (const line of lines) {
    let spaces = 0
    while (spaces < least && line.charCodeAt(spaces) === 32) spaces++
    if (spaces < least && spaces < line.length && !(keepsTabs && line.trim() === '')) least = spaces
  }
  const indent = Math.max(0, least - Math.min(hint?.indent ?? 0, MOST_INDENT))
  const value = lines.map((line) => line.slice(indent)).join('\n')
  return { value: hint ? blankOnly(hint.before) + value + blankOnly(hint.after) : value, indent }
}

export const blankOnly = (text: string | null | undefined): string => (text && !/[^ \t\n]/.test(text) ? text : '')

function expandTabs(line: string): string {
  let added = 0
  return line.replace(/\t/g, (_, offset: number) => {
    const width = TAB_STOP - ((offset + added) % TAB_STOP)
    added += width - 1
    return ' '.repeat(width)
  })
}
