import { isTerminal } from './streams.ts'

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36 } as const

export type Paint = (style: keyof typeof CODES, text: string) => string

const coloured: Paint = (style, text) => `\x1b[${CODES[style]}m${text}\x1b[0m`
const plain: Paint = (_, text) => text

/** The flag decides first, then NO_COLOR, then FORCE_COLOR, and then whether the stream is a terminal. */
export function paintFor(stream: 'stdout' | 'stderr', flag: boolean | undefined): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  if (flag !== undefined) return flag ? coloured : plain
  if (NO_COLOR) return plain
  if (FORCE_COLOR) return /^(0|false)$/.test(FORCE_COLOR) ? plain : coloured
  return isTerminal(stream) && TERM !== 'dumb' ? coloured : plain
}
