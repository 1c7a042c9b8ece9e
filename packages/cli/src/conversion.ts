import type { Format } from '@treemark/document'
import { bytesFor } from '@treemark/document/node'
import type { Options } from '@treemark/tree'
import type { Task } from './files/outputs.ts'
import { applySteps, attempt, type Job, type Outcome } from './job.ts'

export interface Conversion {
  readonly job: Job
  /** The options that differ between reading and writing. */
  readonly target: Pick<Options, 'mode' | 'encoding'> & { format: Format }
}

export type Converted = Outcome<string | Uint8Array>

/** Text for standard output, or the bytes for a file. Nothing is written here, so a worker can do this. */
export function convertOne({ input, output }: Task, { job, target }: Conversion): Promise<Converted> {
  const { preserve, lineEnding } = job.options
  return attempt(input, job, async (doc) => {
    await applySteps(doc, job)
    if (output === undefined && target.encoding === undefined) return doc.to(target.format, { mode: target.mode })
    return bytesFor(output ?? '<stdout>', doc, { preserve, lineEnding, ...target })
  })
}
