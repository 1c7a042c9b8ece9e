import { type Document, encode } from '@treemark/document'
import { bytesFor, isBookList } from '@treemark/document/node'
import { TreemarkError } from '@treemark/text'
import type { Call } from '../arguments/flags.ts'
import { EXIT, Failure, UsageError } from '../errors.ts'
import { distinct, findInputs, identityOf, STANDARD_INPUT } from '../files/inputs.ts'
import { save } from '../files/save.ts'
import { applySteps, attempt, type Job, jobFor, nameOf, reported } from '../job.ts'
import { paintFor } from '../output/colour.ts'
import { unifiedDiff } from '../output/diff.ts'
import { counted, Reporter } from '../output/reporter.ts'
import { outputIsClosed, print } from '../output/streams.ts'

const MODULE = /\.[cm]?[jt]s$/i

function scriptAndFiles({ words, flags }: Call): [script: string | undefined, files: string[]] {
  if (words.length > 0 && MODULE.test(words[0])) return [words[0], words.slice(1)]
  if (flags.use) return [undefined, words]
  throw new UsageError('edit needs a script (a .js or .mjs file) before the files, or a plugin with --use.')
}

/** The text after the edits, if they changed it. */
async function editedText(doc: Document, path: string, job: Job): Promise<string | undefined> {
  if (isBookList(path)) throw new Failure(`${path}: This file only lists a book. Edit its folder, with --mode markua.`)
  if (doc.format === 'html') {
    throw new Failure(`${doc.file}: Writing HTML back would lose its head, scripts and styles. Convert it instead.`)
  }
  // Only Markdown is written back as it was, so other formats are compared with their own rewriting.
  const before = doc.format === 'markdown' ? doc.source : doc.to(doc.format)
  const after = (await applySteps(doc, job)).to(doc.format)
  return after === before ? undefined : after
}

function editedBytes(doc: Document, path: string, text: string): Uint8Array {
  try {
    // Markdown has its line ends already, and need not be written a second time.
    return doc.format === 'markdown' ? encode(text, doc.encoding, path) : bytesFor(path, doc, { format: doc.format })
  } catch (error) {
    if (!(error instanceof TreemarkError && error.code === 'encoding')) throw error
    // The library's advice is an option that here would change how the file is read.
    const advice = 'The file is left as it was. Save it as UTF-8 first.'
    throw new Failure(error.message.replace(/The option encoding.*/, advice))
  }
}

export async function edit(call: Call): Promise<number> {
  const { write, check, color } = call.flags
  const [script, files] = scriptAndFiles(call)
  const job = await jobFor(call, script)
  const reporter = new Reporter(call.flags)
  // A file that is reached by two names must not be edited twice.
  const inputs = distinct(findInputs(files, { format: job.options.format ?? 'markdown' }, reporter), identityOf)
  if (write && inputs.some(({ path }) => path === STANDARD_INPUT)) throw new UsageError('--write needs files to write.')
  let changed = 0

  /** Gives what is to be printed. */
  async function editOne(doc: Document, path: string): Promise<string> {
    const text = await editedText(doc, path, job)
    const isFilter = path === STANDARD_INPUT && !check
    if (text === undefined) return isFilter ? (doc.source ?? '') : ''
    if (write) await save(path, editedBytes(doc, path, text))
    changed++
    if (isFilter) return text
    return write || check
      ? `${nameOf(path, job)}\n`
      : unifiedDiff(path, doc.source ?? '', text, paintFor('stdout', color))
  }

  for (const [index, { path }] of inputs.entries()) {
    const shown = reported(await attempt(path, job, (doc) => editOne(doc, path)), reporter)
    if (shown) {
      reporter.clearProgress()
      print(shown)
    }
    // Reading is synchronous, so a run of unchanged files would else keep an interrupt waiting.
    if (write) await new Promise(setImmediate)
    else if (outputIsClosed()) break
    reporter.progress(index + 1, inputs.length)
  }
  const share = `${changed} of ${counted(inputs.length, 'file')}`
  if (write) reporter.summary(`Changed ${share}.`)
  else if (files.length > 0) reporter.summary(`${share} would change.${changed > 0 ? ' Add --write to save.' : ''}`)
  return check && changed > 0 ? EXIT.fault : reporter.status
}
