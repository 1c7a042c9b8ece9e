import { existsSync, mkdirSync } from 'node:fs'
import { constants } from 'node:os'
import { dirname } from 'node:path'
import { commit, fileError, type Write } from '@treemark/document/node'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

const exit = (signal: NodeJS.Signals): never => process.exit(128 + constants.signals[signal])

/**
 * A signal would end the process with no exit hook, and leave a temporary file. But a listener cannot run while a
 * script is busy, so there is one only during a write.
 */
async function listeningForSignals(work: () => Promise<unknown>): Promise<void> {
  for (const signal of SIGNALS) process.on(signal, exit)
  try {
    await work()
  } finally {
    // A signal that has been caught is lost with its listener. The second turn of the loop is sure to poll for it.
    await new Promise((resolve) => setImmediate(() => setImmediate(() => resolve(stopListening()))))
  }
}

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, exit)
}

/** Replaces a file in one step, unless it already holds these bytes. A missing folder is made. */
export async function save(write: Write): Promise<void> {
  const folder = dirname(write.path)
  try {
    if (!existsSync(folder)) mkdirSync(folder, { recursive: true })
  } catch (error) {
    throw fileError('write', write.path, error)
  }
  await listeningForSignals(() => commit(write))
}
