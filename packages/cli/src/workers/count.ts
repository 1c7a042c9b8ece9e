import { existsSync, statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { UsageError } from '../errors.ts'
import { STANDARD_INPUT } from '../files/inputs.ts'
import type { Task } from '../files/outputs.ts'
import type { Job } from '../job.ts'

/** Each worker loads and compiles everything anew, which pays only if it has this many bytes to convert. */
const BYTES_PER_WORKER = 8 * 2 ** 20
const MOST_WORKERS = 8

/** How many threads should convert. One means the main thread, which is the only place for the user's code. */
export function threadsFor(tasks: Task[], job: Job, asked: string | undefined): number {
  if (asked !== undefined && !/^[1-9]\d?$/.test(asked)) throw new UsageError('--jobs takes a number from 1 to 99.')
  if (tasks.length < 2 || job.hasUserCode || tasks.some(({ input }) => input === STANDARD_INPUT)) return 1
  if (asked !== undefined) return Math.min(Number(asked), tasks.length)
  const bytes = tasks.reduce((sum, { input }) => sum + (existsSync(input) ? statSync(input).size : 0), 0)
  // One core is left for the main thread, which writes, and for V8's compiler and collector.
  return Math.max(
    1,
    Math.min(availableParallelism() - 1, Math.floor(bytes / BYTES_PER_WORKER), MOST_WORKERS, tasks.length),
  )
}
