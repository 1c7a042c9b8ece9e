// Output goes straight to the descriptors. That holds the command back when its reader is slow, so memory stays flat,
// and it saves loading Node's streams, which is a tenth of the start-up time.
import { fstatSync, writeSync } from 'node:fs'
import { codeOf } from '@treemark/document/node'
import { describe, Failure } from '../errors.ts'

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 } as const
/** How long to wait for a full pipe that another program left non-blocking, in milliseconds. */
const PAUSE = 1

let isClosed = false

/** Whether the reader of standard output has gone, as `head` does. Work that only prints can stop. */
export const outputIsClosed = (): boolean => isClosed

export const isTerminal = (stream: keyof typeof DESCRIPTORS): boolean =>
  fstatSync(DESCRIPTORS[stream]).isCharacterDevice() && process[stream].isTTY === true

function write(stream: 'stdout' | 'stderr', data: string | Uint8Array): void {
  // A Windows console shows bytes in its own code page, and only the stream converts them.
  if (process.platform === 'win32' && isTerminal(stream)) {
    process[stream].write(data)
    return
  }
  const bytes = typeof data === 'string' ? Buffer.from(data) : data
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(DESCRIPTORS[stream], bytes, written)
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE)
    }
  }
}

export function print(data: string | Uint8Array): void {
  if (isClosed) return
  try {
    write('stdout', data)
  } catch (error) {
    isClosed = true
    if (!/^(EPIPE|ECONNRESET|EOF)$/.test(codeOf(error) ?? '')) throw new Failure(describe(error, 'standard output'))
  }
}

export function printError(text: string): void {
  try {
    write('stderr', text)
  } catch {
    // There is nowhere left to say so.
  }
}
