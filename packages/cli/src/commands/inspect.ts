import type { Document } from '@treemark/document'
import type { Call } from '../arguments/flags.ts'
import { findInputs } from '../files/inputs.ts'
import { applySteps, attempt, jobFor, reported } from '../job.ts'
import { Reporter } from '../output/reporter.ts'
import { outputIsClosed, print } from '../output/streams.ts'

/** Prints what `show` makes of each document, and gives the exit status. */
export async function inspect(
  call: Call,
  files: string[],
  show: (doc: Document, isAlone: boolean) => string,
): Promise<number> {
  const job = await jobFor(call)
  const reporter = new Reporter(call.flags)
  const inputs = findInputs(files, { format: job.options.format }, reporter)
  for (const { path } of inputs) {
    const outcome = await attempt(path, job, async (doc) => show(await applySteps(doc, job), inputs.length === 1))
    print(reported(outcome, reporter) ?? '')
    if (outputIsClosed()) break
  }
  return reporter.status
}
