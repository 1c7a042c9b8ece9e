import { type Conversion, convertOne } from '../conversion.ts'
import type { Task } from '../files/outputs.ts'

/** A worker's life: it converts each bundle of files that the pool sends. */
export function serve(): void {
  const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads')
  const conversion: Conversion = workerData
  parentPort?.on('message', async (tasks: Task[]) => {
    const outcomes = []
    for (const task of tasks) outcomes.push(await convertOne(task, conversion))
    parentPort.postMessage(outcomes)
  })
}
