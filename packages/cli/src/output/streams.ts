import { describe, Failure } from '../errors.ts'

let isClosed = false
const ignore = (): void => {}

/** Whether the reader of standard output has gone, as `head` does. Work that only prints can stop. */
export const outputIsClosed = (): boolean => isClosed

/** Resolves when the data has left, so that a slow reader holds the command back and memory stays flat. */
export function print(data: string | Uint8Array): Promise<void> {
  if (isClosed || data.length === 0) return Promise.resolve()
  const { stdout } = process
  if (!stdout.listeners('error').includes(ignore)) stdout.on('error', ignore)
  return new Promise((resolve, reject) => {
    const settle = (error?: NodeJS.ErrnoException | null): void => {
      isClosed ||= Boolean(error)
      if (error && error.code !== 'EPIPE') reject(new Failure(describe(error, 'standard output')))
      else resolve()
    }
    try {
      stdout.write(data, settle)
    } catch (error) {
      // A stream to a file writes at once, and throws.
      settle(error as Error)
    }
  })
}

export function printError(text: string): void {
  const { stderr } = process
  if (!stderr.listeners('error').includes(ignore)) stderr.on('error', ignore)
  stderr.write(text)
}
