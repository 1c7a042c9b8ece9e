import { describe, EXIT, UsageError } from './errors.ts'
import { printError } from './output/streams.ts'

/** Runs a command on the process's arguments, and turns its outcome into the exit status. */
export async function run(name: string, command: (args: string[]) => Promise<number>): Promise<void> {
  // This stands if the event loop runs dry first, as when a script awaits a promise that never settles.
  process.exitCode = EXIT.fault
  const stalled = (): void => printError(`${name}: A script or plugin waits for something that never comes.\n`)
  process.once('beforeExit', stalled)
  try {
    process.exitCode = await command(process.argv.slice(2))
  } catch (error) {
    printError(`${name}: ${describe(error)}\n`)
    process.exitCode = error instanceof UsageError ? EXIT.usage : EXIT.fault
  }
  process.off('beforeExit', stalled)
}
