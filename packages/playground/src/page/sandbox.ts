// Three things hold a script in. It runs in a worker, which has no DOM and cannot hold up the page's thread. The worker
// belongs to a sandboxed frame, so it has no origin, and none of the page's storage. And it inherits the page's
// Content-Security-Policy, which allows no request. Each run has a frame of its own, and removing that ends the worker.
import type { FrameJob } from '../worker/frame.ts'
import type { ScriptJob } from '../worker/run-script.ts'
import type { ScriptOutcome } from '../worker/script-outcome.ts'
import { ask } from './engine.ts'
import { workerCode } from './worker-code.ts'

/** Five seconds, and five more for each whole megabyte. */
const secondsFor = ({ source }: ScriptJob): number => 5 * (1 + Math.floor(source.text.length / 1e6))

/** Gives nothing if the signal stopped it. */
export async function runInSandbox(job: ScriptJob, signal: AbortSignal): Promise<ScriptOutcome | undefined> {
  const { port1, port2 } = new MessageChannel()
  const frame = document.createElement('iframe')
  frame.hidden = true
  frame.sandbox.add('allow-scripts')
  frame.srcdoc = `<script>${FRAME_CODE}</script>`
  frame.onload = () => frame.contentWindow?.postMessage({ code: workerCode, job } satisfies FrameJob, '*', [port2])
  document.body.append(frame)
  const stopped = new Promise<ScriptOutcome | undefined>((resolve) => {
    const seconds = secondsFor(job)
    const fault = `The script was stopped after ${seconds} seconds.`
    setTimeout(() => resolve({ fault, line: undefined, log: '', notes: [] }), seconds * 1000)
    signal.addEventListener('abort', () => resolve(undefined))
  })
  try {
    return await Promise.race([ask('awaitScript', { port: port1, text: job.source.text }, [port1]), stopped])
  } finally {
    frame.remove()
  }
}
