// V8's optimizing compiler copies each function of up to 460 bytes of bytecode into its callers. In the reader and the
// writers it so compiles the same code many times over, and again whenever a new kind of input comes. In a run of under
// a second that costs more than it saves. A library may set no flags, so this makes those functions too large to copy.
import type { Rolldown } from 'tsdown'

const HOT = /packages.(markdown|patch|html.src.write|tree.src.(survey|render))/
/** The length of a body with no white space or comments. A shorter one is cheaper to copy than to call. */
const SHORTEST = 120
/** It never runs, and comes to some 450 bytes of bytecode. */
const BALLAST = ' var $; if ($) [$, $, $, $, $, $, $, $, $] = $;'

interface Syntax {
  readonly type?: string
  readonly start: number
  readonly end: number
  readonly body?: Syntax | null
}

function* functionBodiesIn(value: unknown): Generator<Syntax> {
  if (typeof value !== 'object' || value === null) return
  const { type, body } = value as Syntax
  if (type?.includes('Function') && body?.type === 'BlockStatement') yield body
  for (const part of Object.values(value)) yield* functionBodiesIn(part)
}

export const noInlining = (): Rolldown.Plugin => ({
  name: 'no-inlining',
  transform(code, id) {
    if (!HOT.test(id) || id.startsWith('\0')) return undefined
    const starts = [...functionBodiesIn(this.parse(code, { lang: 'ts' }))]
      .filter(({ start, end }) => code.slice(start, end).replace(/\/\/.*|\s/g, '').length >= SHORTEST)
      .map(({ start }) => start + 1)
      .sort((a, b) => b - a)
    // Only the ends of lines change, so the source map stays right.
    return { code: starts.reduce((text, at) => text.slice(0, at) + BALLAST + text.slice(at), code), map: null }
  },
})
