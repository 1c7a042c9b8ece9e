import { mkdtempSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Document, resolveOptions } from '@treemark/document'
import { openInBrowser, savePage } from '#lazy/playground'
import type { Call } from '../arguments/flags.ts'
import { kebabCase } from '../arguments/values.ts'
import { UsageError } from '../errors.ts'
import { identityOfInput } from '../files/inputs.ts'
import { attempt, jobFor, reported } from '../job.ts'
import { Reporter } from '../output/reporter.ts'
import { print } from '../output/streams.ts'
import { PACKAGE_URL } from '../own-package.ts'

function checkCall({ words, flags, options }: Call): void {
  const [path] = words
  if (words.length > 1 || (path && statSync(path, { throwIfNoEntry: false })?.isDirectory()))
    throw new UsageError('The playground opens one file.')
  const [stray] = [
    ...Object.keys(flags).filter((name) => name === 'use' || name === 'config'),
    ...Object.keys(options).filter((name) => !['format', 'mode', 'encoding'].includes(name)),
  ]
  if (stray)
    throw new UsageError(`The playground has no --${kebabCase(stray)}. It takes --from, --mode and --encoding.`)
  if (flags.output === undefined) return
  if (!/\.html?$/i.test(flags.output)) throw new UsageError('The name after --output must end in .html.')
  if (path && identityOfInput(path) === identityOfInput(flags.output))
    throw new UsageError(`${path}: The page would replace this file. Give --output another name.`)
}

/** The positions in a saved tree are not places in its JSON, so that is shown as Markdown. */
const fileFrom = (doc: Document): object => ({
  name: doc.file,
  mode: doc.toJSON().mode,
  ...(doc.format === 'json'
    ? { format: 'markdown', text: doc.toMarkdown() }
    : { format: doc.format, text: doc.source }),
})

/** Only its owner can read a folder from mkdtemp. */
const privatePath = (): string => join(mkdtempSync(join(tmpdir(), 'treemark-')), 'playground.html')

export async function playground(call: Call): Promise<number> {
  checkCall(call)
  const [path] = call.words
  const { output } = call.flags
  const reporter = new Reporter(call.flags)
  const job = await jobFor(call)
  const { format, mode } = job.options
  let given: object | undefined = (format ?? mode) && { format, mode: resolveOptions({ mode }).mode }
  if (path !== undefined) {
    const outcome = await attempt(path, job, async (doc) => fileFrom(doc))
    // The page lists the other messages itself.
    given = reported({ ...outcome, messages: outcome.messages.filter(({ code }) => code === 'encoding') }, reporter)
    if (!given) return reporter.status
  }
  const built = new URL('dist/playground.html', PACKAGE_URL)
  const page = given || output ? savePage(built, given, output ?? privatePath()) : built.href
  print(`${page}\n`)
  if (output === undefined && !(await openInBrowser(page)))
    reporter.noteOnce('No browser could be opened. Open that page in one, or name one in the variable BROWSER.')
  return reporter.status
}
