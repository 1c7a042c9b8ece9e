import { type Format, formatOfName, isSiteMode, type Options } from '@treemark/document'
import { type Call, formatNamed } from '../arguments/flags.ts'
import { checkOptions } from '../arguments/parse.ts'
import { type Conversion, type Converted, convertOne } from '../conversion.ts'
import { describe, EXIT, UsageError } from '../errors.ts'
import { findInputs } from '../files/inputs.ts'
import { planOutputs, rootOf, type Task } from '../files/outputs.ts'
import { save } from '../files/save.ts'
import { copyAssets } from '../folder/assets.ts'
import { layoutOf } from '../folder/layout.ts'
import { withLinkedIds } from '../folder/linked-ids.ts'
import { jobFor, reported } from '../job.ts'
import { counted, Reporter } from '../output/reporter.ts'
import { outputIsClosed, print } from '../output/streams.ts'
import { threadsFor } from '../workers/count.ts'
import { convertInWorkers } from '../workers/pool.ts'
import { checkUpdating, formatOfScript, showChange } from './update.ts'

function targetFormat({ flags: { to, toMode, output, outDir, write }, options }: Call): Format {
  if (to !== undefined) return formatNamed(to)
  const named = output === undefined ? undefined : formatOfName(output)
  // Between the other modes, --to-mode alone chooses whose HTML is written.
  if (toMode !== undefined && [toMode, options.mode].some(isSiteMode)) return named ?? 'markdown'
  if (write && output === undefined && outDir === undefined)
    throw new UsageError('--write needs --to, to know the format.')
  return named ?? 'html'
}

async function* convertAll(tasks: Task[], conversion: Conversion, threads: number): AsyncGenerator<Converted> {
  if (threads > 1) yield* convertInWorkers(tasks, threads, conversion)
  else for (const task of tasks) yield await convertOne(task, conversion)
}

export async function convert(call: Call): Promise<number> {
  const { flags, words } = call
  const format = formatOfScript(flags) ?? targetFormat(call)
  checkUpdating(flags, format)
  const target = { format, mode: flags.toMode as Options['mode'], encoding: flags.toEncoding }
  checkOptions(target)
  const job = await jobFor(call)
  const reporter = new Reporter(flags)
  const inputs = findInputs(words, { format: job.options.format, skipped: flags.outDir }, reporter)
  const planned = planOutputs(inputs, format, call, reporter)
  const isFolder = flags.output === undefined && format !== 'json' && planned.length > 0
  const layout = isFolder ? layoutOf(planned, rootOf(inputs), flags.outDir) : undefined
  const tasks = layout ? withLinkedIds(planned, job.options) : planned
  const assets = new Set<string>()
  let done = 0
  let saved = 0
  let isInStep = true
  for await (const outcome of convertAll(
    tasks,
    { job, target, updates: Boolean(flags.update), layout },
    threadsFor(tasks, job, flags.jobs),
  )) {
    done++
    const result = reported(outcome, reporter)
    if (result && 'write' in result) {
      for (const message of result.links?.messages ?? []) reporter.message(message, outcome.name)
      for (const asset of result.links?.assets ?? []) assets.add(asset)
      try {
        if (flags.check) isInStep = showChange(result.write, format, flags, reporter) && isInStep
        else await save(result.write)
        saved++
      } catch (error) {
        reporter.fail(describe(error, result.write.path))
      }
    } else if (result) {
      reporter.clearProgress()
      print(result.printed)
      if (outputIsClosed()) break
    }
    reporter.progress(done, tasks.length)
  }
  if (layout && !flags.check) await copyAssets(assets, layout, reporter)
  reporter.clearProgress()
  if (tasks.length > 1 && tasks[0].output !== undefined && !flags.check) {
    reporter.summary(`Converted ${saved} of ${counted(tasks.length, 'file')}.`)
  }
  return isInStep ? reporter.status : EXIT.fault
}
