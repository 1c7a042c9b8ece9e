// Times a Node process from outside, and has it report its own peak memory.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const REPORT_PEAK = `data:text/javascript,import { writeSync } from 'node:fs'
  ;import { isMainThread } from 'node:worker_threads'
  ;if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)))`

// Loading extra certificates slows every Node process alike, and would hide the differences.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env

export const bin = (name) => fileURLToPath(new URL(`../dist/bin/${name}.js`, import.meta.url))

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'treemark-bench-'))
  process.on('exit', () => rmSync(folder, { recursive: true }))
  return folder
}

/** Milliseconds, bytes printed and, if `weigh` is set, the peak resident memory in MB. */
export async function measure(args, { weigh = false, cwd } = {}) {
  const start = performance.now()
  const stdio = ['ignore', 'pipe', 'inherit', 'pipe']
  const child = spawn(process.execPath, weigh ? ['--import', REPORT_PEAK, ...args] : args, { cwd, env, stdio })
  let bytes = 0
  let peak = ''
  child.stdout.on('data', (chunk) => {
    bytes += chunk.length
  })
  child.stdio[3].on('data', (chunk) => {
    peak += chunk
  })
  const [status] = await once(child, 'close')
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with ${status}`)
  return { ms: performance.now() - start, bytes, megabytes: (Number(peak) * 1024) / 1e6 }
}

/** Prints a figure beside its bar, and makes the process fail if it is over. */
export function hold(label, figure, bar, unit, note = '') {
  const isUnder = figure <= bar
  if (!isUnder) process.exitCode = 1
  console.log(`${isUnder ? 'ok  ' : 'OVER'} ${label}: ${+figure.toPrecision(3)}${unit} (bar ${bar}${unit}) ${note}`)
}

const SLOW = 2000

/** The best time of each command. They take turns, so that noise falls on all alike. A slow one sits out after two. */
export async function bestTimes(commands, rounds, cwd) {
  const best = commands.map(() => Number.POSITIVE_INFINITY)
  for (let round = 0; round < rounds; round++) {
    for (const [index, args] of commands.entries()) {
      if (round < 2 || best[index] < SLOW) best[index] = Math.min(best[index], (await measure(args, { cwd })).ms)
    }
  }
  return best
}
