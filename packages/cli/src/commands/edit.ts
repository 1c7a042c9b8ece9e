import type { Document } from '@treemark/document'
import { admit, bytesOf, checkRewriting, type Draft, draftOf, isBookList, sourceBytesOf } from '@treemark/document/node'
import { TreemarkError } from '@treemark/text'
import type { Call } from '../arguments/flags.ts'
import { EXIT, Failure, UsageError } from '../errors.ts'
import { distinct, findInputs, identityOfInput, STANDARD_INPUT } from '../files/inputs.ts'
import { save } from '../files/save.ts'
import { applySteps, attempt, type Job, jobFor, nameOf, type Outcome, reported } from '../job.ts'
import { paintFor } from '../output/colour.ts'
import { exactDiff, readableDiff } from '../output/diff.ts'
import { counted, Reporter } from '../output/reporter.ts'
import { isTerminal, outputIsClosed, print } from '../output/streams.ts'

const MODULE = /\.[cm]?[jt]s$/i

function scriptAndFiles({ words, flags }: Call): [script: string | undefined, files: string[]] {
  if (words.length > 0 && MODULE.test(words[0])) return [words[0], words.slice(1)]
  if (flags.use) return [undefined, words]
  throw new UsageError('edit needs a script (a .js or .mjs file) before the files, or a plugin with --use.')
}

/** The file after the edits, or undefined if they changed nothing. */
async function edited(doc: Document, path: string, job: Job): Promise<Draft | undefined> {
  if (isBookList(path)) throw new Failure(`${path}: This file only lists a book. Edit its folder, with --mode markua.`)
  // An option may have a format printed anew, edits or none, so it is compared with its own rewriting.
  const before = doc.format === 'markdown' || doc.format === 'pod' ? doc.source : draftOf(doc, doc.format).text
  const draft = draftOf(await applySteps(doc, job), doc.format)
  return draft.text === before ? undefined : draft
}

/** The library's advice on text that does not fit is an option that here would change how the file is read. */
function withOwnAdvice<Result>(encode: () => Result): Result {
  try {
    return encode()
  } catch (error) {
    if (!(error instanceof TreemarkError && error.code === 'encoding')) throw error
    throw new Failure(
      error.message.replace(/The option encoding.*/, 'The file is left as it was. Save it as UTF-8 first.'),
    )
  }
}

/** What a filter prints takes the place of its input as a rule, so the same losses are refused. */
function filtered(doc: Document, draft: Draft | undefined, name: string): Uint8Array {
  if (!draft) return sourceBytesOf(doc)
  checkRewriting(draft, name)
  return withOwnAdvice(() => bytesOf(draft, name))
}

export async function edit(call: Call): Promise<number> {
  const { write, check, color } = call.flags
  const [script, files] = scriptAndFiles(call)
  const job = await jobFor(call, script)
  const reporter = new Reporter(call.flags)
  // A file that is reached by two names must not be edited twice.
  const inputs = distinct(
    findInputs(files, { format: job.options.format, isForEditing: true }, reporter),
    identityOfInput,
  )
  if (write && inputs.some(({ path }) => path === STANDARD_INPUT)) throw new UsageError('--write needs files to write.')
  let changed = 0

  /** Gives what is to be printed. */
  async function editOne(doc: Document, path: string): Promise<string | Uint8Array> {
    const name = nameOf(path, job)
    const draft = await edited(doc, path, job)
    if (path === STANDARD_INPUT && !check) return filtered(doc, draft, name)
    if (!draft) return ''
    const change = path === STANDARD_INPUT ? undefined : withOwnAdvice(() => admit(path, draft))
    if (change && write) await save(change)
    changed++
    if (!change || write || check) return `${name}\n`
    const paint = paintFor('stdout', color)
    if (isTerminal('stdout')) return readableDiff(path, doc.source ?? '', draft.text, paint)
    return exactDiff(path, sourceBytesOf(doc), change.bytes, paint)
  }

  for (const [index, { path, isFound }] of inputs.entries()) {
    // A search also finds programs that have no manual, and those are no documents.
    const isSkipped = ({ messages }: Pick<Document, 'messages'> | Outcome<unknown>): boolean =>
      isFound === true && messages.some(({ code }) => code === 'no-pod')
    const outcome = await attempt(path, job, async (doc) =>
      doc.format === 'pod' && isSkipped(doc) ? '' : editOne(doc, path),
    )
    const shown = isSkipped(outcome) ? '' : reported(outcome, reporter)
    if (shown?.length) {
      reporter.clearProgress()
      print(shown)
    }
    if (!write && outputIsClosed()) break
    reporter.progress(index + 1, inputs.length)
  }
  const share = `${changed} of ${counted(inputs.length, 'file')}`
  if (write) reporter.summary(`Changed ${share}.`)
  else if (inputs.some(({ path }) => path !== STANDARD_INPUT))
    reporter.summary(`${share} would change.${changed > 0 ? ' Add --write to save.' : ''}`)
  return check && changed > 0 ? EXIT.fault : reporter.status
}
