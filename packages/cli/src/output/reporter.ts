import type { Message, MessageCode } from '@treemark/tree'
import { EXIT } from '../errors.ts'
import { paintFor } from './colour.ts'
import { isTerminal, printError } from './streams.ts'

export interface Verbosity {
  strict?: boolean | undefined
  quiet?: boolean | undefined
  color?: boolean | undefined
}

/** Quick batches show no progress, and slow ones redraw it this often, in milliseconds. */
const PROGRESS_DELAY = 300
const PROGRESS_INTERVAL = 80
const ERASE_LINE = '\r\x1b[K'

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Everything that goes to standard error, and the exit status that follows from it. */
export class Reporter {
  private readonly verbosity: Verbosity
  private readonly noted = new Set<string>()
  private hasFault = false
  private nextProgress = Date.now() + PROGRESS_DELAY
  private showsProgress = false

  constructor(verbosity: Verbosity) {
    this.verbosity = verbosity
  }

  get status(): number {
    return this.hasFault ? EXIT.fault : EXIT.success
  }

  /** Whether a person is watching. */
  private get isLive(): boolean {
    return !this.verbosity.quiet && isTerminal('stderr') && process.env.TERM !== 'dumb'
  }

  fail(description: string): void {
    this.hasFault = true
    this.say(description.replace(/.*/, (first) => paintFor('stderr', this.verbosity.color)('red', first)))
  }

  message({ severity, code, reason, line, column, file }: Message, input: string): void {
    const isFault = severity === 'error' || (severity === 'warning' && Boolean(this.verbosity.strict))
    this.hasFault ||= isFault
    if (this.verbosity.quiet && !isFault) return
    const paint = paintFor('stderr', this.verbosity.color)
    const place = [file ?? input, line, line && column].filter(Boolean).join(':')
    this.say(`${place}: ${paint(isFault ? 'red' : 'yellow', severity)}: ${reason} ${paint('dim', `[${code}]`)}`)
  }

  /** A warning about a whole file. */
  warn(code: MessageCode, reason: string, file: string): void {
    this.message({ severity: 'warning', code, reason, line: undefined, column: undefined }, file)
  }

  /** Something that was decided for the user. It is no warning. */
  noteOnce(text: string): void {
    if (!this.verbosity.quiet && this.noted.size < this.noted.add(text).size) this.say(text)
  }

  progress(done: number, total: number): void {
    if (total < 2 || Date.now() < this.nextProgress) return
    this.nextProgress = Date.now() + PROGRESS_INTERVAL
    if (!this.isLive) return
    printError(`${ERASE_LINE}${done}/${total} files`)
    this.showsProgress = true
  }

  /** Makes way for other output on the terminal. */
  clearProgress(): void {
    if (this.showsProgress) printError(ERASE_LINE)
    this.showsProgress = false
  }

  /** A last line for a person. Scripts get none. */
  summary(text: string): void {
    if (this.isLive) this.say(text)
  }

  private say(text: string): void {
    this.clearProgress()
    printError(`${text}\n`)
  }
}
