import type { Format, Options } from '@treemark/document'
import { bytesOf, draftOf, prepareUpdate, prepareWrite, type Write } from '@treemark/document/node'
import type { Task } from './files/outputs.ts'
import type { Layout } from './folder/layout.ts'
import { type Relinked, relink } from './folder/relink.ts'
import { applySteps, attempt, type Job, type Outcome } from './job.ts'

export interface Conversion {
  readonly job: Job
  /** The options that differ between reading and writing. */
  readonly target: Pick<Options, 'mode' | 'encoding'> & { format: Format }
  /** Whether a file that exists is changed only where its content differs. */
  readonly updates: boolean
  /** Set if the links between the files are to follow them. */
  readonly layout: Layout | undefined
}

/** What goes to standard output, or what is to be saved. */
export type Converted = Outcome<{ printed: string | Uint8Array } | { write: Write; links: Relinked | undefined }>

/** Nothing is written here, so a worker can do this. */
export function convertOne(
  { input, output, keptIds }: Task,
  { job, target, updates, layout }: Conversion,
): Promise<Converted> {
  return attempt(input, keptIds?.length ? { ...job, options: { ...job.options, keptIds } } : job, async (doc) => {
    await applySteps(doc, job)
    // A conversion gives the document alone, and not the code or the page that it was read from.
    const options = target.format === 'markdown' ? target : { ...target, preserve: false }
    if (output !== undefined) {
      const links = layout && relink(doc, input, output, target.format, layout)
      return { write: (updates ? prepareUpdate : prepareWrite)(output, doc, options), links }
    }
    if (target.encoding === undefined) return { printed: doc.to(target.format, { mode: target.mode }) }
    return { printed: bytesOf(draftOf(doc, target.format, options), '<stdout>') }
  })
}
