// All that the sandboxed frame does is start a worker, which then shares the frame's empty origin.
import type { ScriptJob } from './run-script.ts'

export interface FrameJob {
  readonly code: string
  readonly job: ScriptJob
}

addEventListener('message', ({ source, data: { code, job }, ports }: MessageEvent<FrameJob>) => {
  if (source !== parent) return
  new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))).postMessage(job, [...ports])
})
