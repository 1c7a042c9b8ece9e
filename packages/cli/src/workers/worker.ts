import { parentPort, workerData } from 'node:worker_threads'
import { type Conversion, convertOne } from '../conversion.ts'
import type { Task } from '../files/outputs.ts'

parentPort?.on('message', async (tasks: Task[]) => {
  const outcomes = []
  for (const task of tasks) outcomes.push(await convertOne(task, workerData as Conversion))
  parentPort?.postMessage(outcomes)
})
