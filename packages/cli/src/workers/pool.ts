import { once } from 'node:events'
import type { Conversion, Converted } from '../conversion.ts'
import type { Task } from '../files/outputs.ts'
import { PACKAGE_URL } from '../own-package.ts'

/** Files go out in bundles, to save messages. */
const BUNDLE = 8
/** How many bundles a worker may be ahead of the one that is wanted next. This bounds the memory. */
const LEAD = 4

/** Converts on `count` threads, and gives the outcomes in the order of the tasks. */
export async function* convertInWorkers(
  tasks: Task[],
  count: number,
  conversion: Conversion,
): AsyncGenerator<Converted> {
  const { Worker } = process.getBuiltinModule('node:worker_threads')
  const size = Math.max(1, Math.min(BUNDLE, Math.floor(tasks.length / (count * LEAD))))
  const lanes = Array.from({ length: count }, () => ({
    worker: new Worker(new URL('dist/bin/worker.js', PACKAGE_URL), { workerData: conversion }),
    last: Promise.resolve<Converted[]>([]),
    load: 0,
  }))
  const waiting: Array<Promise<Converted[]>> = []
  const send = (bundle: Task[]): void => {
    const lane = lanes.reduce((least, other) => (other.load < least.load ? other : least))
    lane.load++
    lane.last = lane.last.then(async () => {
      lane.worker.postMessage(bundle)
      const [outcomes] = await once(lane.worker, 'message')
      lane.load--
      return outcomes
    })
    // A worker's death is met when its bundle's turn comes.
    lane.last.catch(() => {})
    waiting.push(lane.last)
  }
  try {
    for (let next = 0; next < tasks.length || waiting.length > 0; ) {
      for (; next < tasks.length && waiting.length < count * LEAD; next += size) send(tasks.slice(next, next + size))
      yield* await (waiting.shift() as Promise<Converted[]>)
    }
  } finally {
    await Promise.all(lanes.map(({ worker }) => worker.terminate()))
  }
}
