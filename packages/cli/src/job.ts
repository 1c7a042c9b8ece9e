import { statSync } from 'node:fs'
import { relative } from 'node:path'
import { type Document, formatOfName, type Options } from '@treemark/document'
import { parseFile, parseOpenFile, readBytes, type Site, SiteFinder } from '@treemark/document/node'
import type { Message } from '@treemark/tree'
import { type Call, formatNamed } from './arguments/flags.ts'
import { describe } from './errors.ts'
import { STANDARD_INPUT } from './files/inputs.ts'
import { keepNewObjectsYoung, limitHeapGrowth } from './heap.ts'
import type { Reporter } from './output/reporter.ts'
import { describeInUserCode } from './user-code/faults.ts'
import { loadConfig, loadPlugin, loadScript } from './user-code/load.ts'

/** A plugin or a script. */
export type Step = (doc: Document) => unknown

/** What is done to every file before the command has its turn. */
export interface Job {
  readonly options: Options
  readonly steps: Step[]
  /** Whether the user's own code runs in it. */
  readonly hasUserCode: boolean
}

/** What became of one file. It is plain data, so a worker can send it. */
export interface Outcome<Result> {
  readonly name: string
  readonly site: Site | undefined
  readonly messages: readonly Message[]
  readonly result?: Result
  readonly failure?: string
}

export async function jobFor({ flags, options: typed }: Call, script?: string): Promise<Job> {
  const { config, use = [], from } = flags
  const options = from === undefined ? typed : { ...typed, format: formatNamed(from) }
  const configured = config === undefined ? {} : await loadConfig(config)
  const steps: Step[] = []
  for (const plugin of use) steps.push(await loadPlugin(plugin))
  if (script !== undefined) steps.push(await loadScript(script))
  return { options: { ...configured, ...options }, steps, hasUserCode: config !== undefined || steps.length > 0 }
}

export const nameOf = (path: string, { options }: Job): string =>
  path === STANDARD_INPUT ? (options.file ?? '<stdin>') : path

const LARGE_DOCUMENT = 2 ** 22

function expectSize(bytes: number): void {
  if (bytes <= LARGE_DOCUMENT) return
  limitHeapGrowth(10)
  keepNewObjectsYoung()
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size
  } catch {
    // Reading the file says what is wrong with it.
    return 0
  }
}

const sites = new SiteFinder()

/** The site whose mode a page is read in, unless a mode is given. */
function siteFor(
  path: string,
  { options: { mode = 'auto', format = formatOfName(path) ?? 'markdown' } }: Job,
): Site | undefined {
  const site = mode === 'auto' && format === 'markdown' && path !== STANDARD_INPUT ? sites.siteOf(path) : undefined
  return site && !/\.markua$/i.test(path) && sites.modeOf(path) === site.mode ? site : undefined
}

async function open(path: string, job: Job, site: Site | undefined): Promise<Document> {
  const options = { ...job.options, file: nameOf(path, job), ...(site && { mode: site.mode }) }
  const bytes = path === STANDARD_INPUT ? readBytes(0, options) : undefined
  expectSize(bytes?.length ?? sizeOf(path))
  return bytes
    ? parseOpenFile(0, bytes, { ...options, format: options.format ?? formatOfName(options.file) })
    : parseFile(path, options)
}

export async function applySteps(doc: Document, { steps }: Job): Promise<Document> {
  for (const step of steps) await step(doc)
  return doc
}

/** Reads one file and works on it. A fault ends the work on this file alone. */
export async function attempt<Result>(
  path: string,
  job: Job,
  work: (doc: Document) => Promise<Result>,
): Promise<Outcome<Result>> {
  const name = nameOf(path, job)
  const site = siteFor(path, job)
  let doc: Document | undefined
  try {
    doc = await open(path, job, site)
    const result = await work(doc)
    return { name, site, result, messages: doc.messages }
  } catch (error) {
    // Hooks and handlers from --config throw through the library.
    const hook = job.hasUserCode && describeInUserCode(error)
    return { name, site, failure: hook ? `${name}: ${hook}` : describe(error, name), messages: doc?.messages ?? [] }
  }
}

/** Reports an outcome, and gives its result if there is one. */
export function reported<Result>(outcome: Outcome<Result>, reporter: Reporter): Result | undefined {
  const { site } = outcome
  if (site) reporter.noteOnce(`${relative('.', site.evidence)}: Reading this site's pages with --mode ${site.mode}.`)
  for (const message of outcome.messages) reporter.message(message, outcome.name)
  if (outcome.failure !== undefined) reporter.fail(outcome.failure)
  return outcome.result
}
