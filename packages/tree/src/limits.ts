import { type ErrorDetails, TreemarkError } from '@treemark/text'

/** The most that is read or written. */
export interface Limits {
  /** The length of the input: bytes, or characters of a string. */
  size: number
  /** How deep nodes may nest. */
  depth: number
  /** How many nodes a tree may have. */
  nodes: number
}

export const DEFAULT_LIMITS: Readonly<Limits> = Object.freeze({ size: 64 * 2 ** 20, depth: 256, nodes: 5_000_000 })

const PAST: Record<keyof Limits, (limit: number) => string> = {
  size: (limit) => `The input is larger than ${limit % 2 ** 20 === 0 ? `${limit / 2 ** 20} MiB` : `${limit} bytes`}`,
  depth: (limit) => `The content is nested more than ${limit} levels deep`,
  nodes: (limit) => `The document has more than ${limit} nodes`,
}

export function limitError(which: keyof Limits, limits: Limits, details?: ErrorDetails): TreemarkError {
  return new TreemarkError('limit', `${PAST[which](limits[which])}. The option limits.${which} raises this.`, details)
}

export function checkSize(size: number, settings: { limits: Limits; file?: string | undefined }): void {
  if (size > settings.limits.size) throw limitError('size', settings.limits, { file: settings.file })
}

/** Refuses what is no text, or too much of it. */
export function checkText(text: unknown, settings: { limits: Limits; file?: string | undefined }): void {
  if (typeof text !== 'string') {
    throw new TreemarkError('input', `Expected text, but got ${text === null ? 'null' : typeof text}.`)
  }
  checkSize(text.length, settings)
}

/** The depth limit guards recursion, but a caller can raise it past what the call stack holds. A string has a limit too. */
export function withinStack<Result>(limits: Limits, work: () => Result): Result {
  try {
    return work()
  } catch (cause) {
    if (cause instanceof RangeError && /string length/i.test(cause.message)) {
      throw new TreemarkError('limit', 'The output is longer than a string can be.', { cause })
    }
    const overflow = cause instanceof Error && /call stack|too much recursion/i.test(cause.message)
    if (!overflow || limits.depth <= DEFAULT_LIMITS.depth) throw cause
    throw new TreemarkError('limit', 'The content is nested deeper than the call stack allows.', { cause })
  }
}
