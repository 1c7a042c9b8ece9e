import { existsSync, mkdirSync } from 'node:fs'
import { constants } from 'node:os'
import { dirname } from 'node:path'
import { fileError, saveBytes } from '@treemark/document/node'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
let isGuarded = false

/** A signal would end the process with no exit hook, and leave a temporary file. Until the first write it may. */
function guardAgainstSignals(): void {
  if (isGuarded) return
  isGuarded = true
  for (const signal of SIGNALS) process.once(signal, () => process.exit(128 + constants.signals[signal]))
}

/** Replaces a file in one step, unless it already holds these bytes. */
export async function save(path: string, bytes: Uint8Array): Promise<void> {
  guardAgainstSignals()
  try {
    if (!existsSync(dirname(path))) mkdirSync(dirname(path), { recursive: true })
  } catch (error) {
    throw fileError('write', path, error)
  }
  await saveBytes(path, bytes)
}
