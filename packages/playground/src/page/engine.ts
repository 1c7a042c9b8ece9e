// The page's end of worker/engine.ts.
import type { Engine, Reply, Request } from '../worker/engine.ts'
import { workerCode } from './worker-code.ts'

const { port1: port, port2 } = new MessageChannel()
new Worker(URL.createObjectURL(new Blob([workerCode], { type: 'text/javascript' }))).postMessage('engine', [port2])

const waiting = new Map<number, (reply: Reply) => void>()
let lastId = 0

port.onmessage = ({ data }: MessageEvent<Reply>) => {
  waiting.get(data.id)?.(data)
  waiting.delete(data.id)
}

export async function ask<Method extends keyof Engine>(
  method: Method,
  argument: Parameters<Engine[Method]>[0],
  transfer: Transferable[] = [],
): Promise<Awaited<ReturnType<Engine[Method]>>> {
  const id = ++lastId
  port.postMessage({ id, method, argument } satisfies Request, transfer)
  const { result, fault } = await new Promise<Reply>((resolve) => waiting.set(id, resolve))
  if (fault !== undefined) throw new Error(fault)
  return result as Awaited<ReturnType<Engine[Method]>>
}
