import { TreemarkError } from '@treemark/text'

export const EXIT = { success: 0, fault: 1, usage: 2 } as const

/** The command was called wrongly, and nothing has been done. */
export class UsageError extends Error {}

/** A fault whose message is all that the user needs. */
export class Failure extends Error {}

/** The code ends the first line, as it does a warning, so that it can be looked up. */
const withCode = ({ message, code }: TreemarkError): string => message.replace(/$/m, ` [${code}]`)

/** Runs a check of the arguments by the library, whose complaints are then wrong usage. */
export function checkUsage<Result>(check: () => Result): Result {
  try {
    return check()
  } catch (error) {
    throw error instanceof TreemarkError ? new UsageError(withCode(error)) : error
  }
}

const isSystemError = (error: unknown): error is NodeJS.ErrnoException => error instanceof Error && 'syscall' in error

/** The cause in a message such as "EACCES: permission denied, open 'a'". */
const causeOf = ({ message }: Error): string => /^[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message

/** What to tell the user, beginning with the file. Only a fault of treemark's own shows a stack trace. */
export function describe(error: unknown, file?: string): string {
  const prefix = file === undefined ? '' : `${file}: `
  if (error instanceof Failure || error instanceof UsageError) return error.message
  if (isSystemError(error)) return `${error.path === undefined ? prefix : `${error.path}: `}${causeOf(error)}`
  if (error instanceof TreemarkError) {
    const message = withCode(error)
    if (error.file !== undefined || file === undefined) return message
    return error.line ? `${file}:${message}` : prefix + message
  }
  return `${prefix}${error instanceof Error ? error.stack : error}`
}
