import { existsSync } from 'node:fs'
import { basename, dirname, extname, join, relative, resolve } from 'node:path'
import { decodeDocument, FORMATS, type Format, formatOfName } from '@treemark/document'
import { chaptersIn, identityOf, isBookList, isInside, readBytes } from '@treemark/document/node'
import type { Call } from '../arguments/flags.ts'
import { UsageError } from '../errors.ts'
import type { Reporter } from '../output/reporter.ts'
import { type Input, identityOfInput, STANDARD_INPUT } from './inputs.ts'

export interface Task {
  readonly input: string
  /** Undefined for standard output. */
  readonly output: string | undefined
  /** For an HTML page, the ids that other inputs link to. */
  readonly keptIds?: string[]
}

function commonFolder(folders: string[]): string {
  return folders.reduce((outer, folder) => {
    let common = outer
    while (!isInside(common, folder) && common !== dirname(common)) common = dirname(common)
    return common
  })
}

/** The folder that the arguments share. */
export const rootOf = (inputs: Input[]): string => commonFolder([...new Set(inputs.map(({ base }) => resolve(base)))])

const withExtension = (path: string, extension: string): string =>
  join(dirname(path), basename(path, extname(path)) + extension)

/** A name that already says the format stays, unless it is that of a program with POD in it. */
function renamed(path: string, format: Format, toMode: string | undefined): string {
  // The name says whether a page is MDX. Docusaurus takes both.
  if (
    format === 'markdown' &&
    toMode !== undefined &&
    toMode !== 'docusaurus' &&
    (toMode === 'mdx') !== /\.mdx$/i.test(path)
  )
    return withExtension(path, toMode === 'mdx' ? '.mdx' : '.md')
  if (formatOfName(path) === format && format !== 'pod') return path
  return /\.pod$/i.test(path) && format === 'pod' ? path : withExtension(path, FORMATS[format].extensions[0])
}

/** A module whose manual is the `.pod` file beside it has no page of its own. */
function withoutBareModules(inputs: Input[]): Input[] {
  const paths = new Set(inputs.map(({ path }) => resolve(path)))
  const hasManual = (path: string): boolean => /\.p[ml]$/.test(path) && paths.has(resolve(`${path.slice(0, -2)}pod`))
  const hasPod = (path: string): boolean => /^=[a-z]/im.test(Buffer.from(readBytes(path)).toString('latin1'))
  return inputs.filter(({ path }) => !hasManual(path) || hasPod(path))
}

/** Where each result goes. A plan that would lose a file is refused as a whole, before anything is written. */
export function planOutputs(inputs: Input[], format: Format, call: Call, reporter: Reporter): Task[] {
  const { output, outDir, write, toMode } = call.flags
  if (output !== undefined && outDir !== undefined) throw new UsageError('Give --output or --out-dir, not both.')
  const toStream = output === '-' || (output === undefined && outDir === undefined && !write)
  if (toStream || inputs.length === 0) return inputs.map(({ path }) => ({ input: path, output: undefined }))
  if (output === undefined && inputs.some(({ path }) => path === STANDARD_INPUT)) {
    throw new UsageError('Standard input has no name to save its result under. Give one with --output.')
  }
  const root = rootOf(inputs)
  const placed = (path: string): string => (outDir === undefined ? path : join(outDir, relative(root, path)))
  const tasks = withoutBareModules(inputs).map(({ path }) => ({
    input: path,
    output: output ?? renamed(placed(path), format, toMode),
  }))
  refuseLosses(
    tasks,
    Boolean(write),
    output === undefined ? 'Leave one out, or choose one format with --from.' : 'Use --out-dir.',
  )
  // A page that only happens to lie in a folder of sources is no call to write it anew.
  return tasks.filter((task) => {
    const isOwnPage = format === 'html' && resolve(task.input) === resolve(task.output)
    if (!isOwnPage || call.words.includes(task.input)) return true
    reporter.warn('file', 'This page is HTML already, and is left as it is.', task.input)
    return false
  })
}

/** A book's chapters are inputs too. */
function filesReadFor(input: string): string[] {
  if (input === STANDARD_INPUT) return [input]
  if (!existsSync(input)) return []
  if (!isBookList(input)) return [input]
  const chapters = chaptersIn(decodeDocument(readBytes(input), { file: input }).text)
  return [input, ...chapters.map(({ name }) => join(dirname(input), name)).filter(existsSync)]
}

function refuseLosses(tasks: Array<Task & { output: string }>, mayOverwrite: boolean, advice: string): void {
  const files = tasks.flatMap(({ input }) => filesReadFor(input))
  const readers = new Map(files.map((file) => [identityOfInput(file), file]))
  const writers = new Map<string, string>()
  for (const { input, output } of tasks) {
    const target = identityOf(output)
    const rival = writers.get(target)
    if (rival !== undefined) throw new UsageError(`${rival} and ${input} would both be written to ${output}. ${advice}`)
    writers.set(target, input)
  }
  for (const [target, input] of writers) {
    const victim = readers.get(target)
    if (victim === undefined) continue
    if (target !== identityOfInput(input))
      throw new UsageError(`The result for ${input} would overwrite the input ${victim}. Write to another place.`)
    if (!mayOverwrite) throw new UsageError(`The result would overwrite its input ${input}. Add --write to allow that.`)
  }
}
