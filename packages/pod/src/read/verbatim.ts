import { commonIndent } from '../conventions.ts'
import type { PlacedHint } from './source.ts'

const TAB_STOP = 8

export interface Verbatim {
  value: string
  /** How many columns were taken from each line. */
  indent: number
}

/** Verbatim text less its common indent. Tabs become spaces, as perlpodspec asks, unless the hint keeps them. */
export function readVerbatim(raw: string, hint: PlacedHint | undefined): Verbatim {
  const keepsTabs = hint?.tabs === true && !/(?<![^\n])\t/.test(raw)
  const text = !keepsTabs && raw.includes('\t') ? raw.split('\n').map(expandTabs).join('\n') : raw
  const indent = Math.max(0, commonIndent(text) - (hint?.indent ?? 0))
  let value = ''
  for (let start = 0; start < text.length; ) {
    const next = text.indexOf('\n', start) + 1 || text.length
    value += text.slice(Math.min(start + indent, next - 1), next)
    start = next
  }
  return { value: hint ? blankOnly(hint.before) + value + blankOnly(hint.after) : value, indent }
}

export const blankOnly = (text: string | null | undefined): string => (text && !/[^ \t\n]/.test(text) ? text : '')

export function expandTabs(line: string): string {
  let added = 0
  return line.replace(/\t/g, (_, offset: number) => {
    const width = TAB_STOP - ((offset + added) % TAB_STOP)
    added += width - 1
    return ' '.repeat(width)
  })
}
