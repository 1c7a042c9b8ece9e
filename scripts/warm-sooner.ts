// V8's optimizing compiler copies each function of up to 460 bytes of bytecode into its callers. In the reader and the
// writers it so compiles the same code many times over, and again whenever a new kind of input comes. In a run of under
// a second that costs more than it saves. A library may set no flags, so this makes those functions too large to copy.
import type { Rolldown } from 'tsdown'

const HOT =
  /packages.(markdown.src.(?!write.(print|escape))|patch|html.src.write.(fast-path|escape)|text.src.(html-escape|characters)|tree.src.survey)/
/** A function with no loop and fewer calls is left to be copied. The reader's warm speed needs more of that. */
const callsFor = (id: string): number =>
  /characters/.test(id) ? Infinity : /markdown.src.(read|syntax)|html/.test(id) ? 3 : 1
/** It never runs, and comes to some 450 bytes of bytecode. */
const BALLAST = ' var $; if ($) [$, $, $, $, $, $, $, $, $] = $;'

interface Syntax {
  readonly type: string
  readonly start: number
  readonly body?: Syntax | null
}

function* nodesIn(value: unknown): Generator<Syntax> {
  if (typeof value !== 'object' || value === null) return
  if ('type' in value) yield value as Syntax
  for (const part of Object.values(value)) yield* nodesIn(part)
}

function isCostlyToCopy(body: Syntax, calls: number): boolean {
  const types = Array.from(nodesIn(body), ({ type }) => type)
  return (
    types.some((type) => /^(For|While|Do)/.test(type)) ||
    types.filter((type) => /^(Call|New)/.test(type)).length >= calls
  )
}

export const noInlining = (): Rolldown.Plugin => ({
  name: 'no-inlining',
  transform(code, id) {
    if (!HOT.test(id) || id.startsWith('\0')) return undefined
    const starts = [...nodesIn(this.parse(code, { lang: 'ts' }))]
      .flatMap(({ type, body }) => (type.includes('Function') && body?.type === 'BlockStatement' ? body : []))
      .filter((body) => isCostlyToCopy(body, callsFor(id)))
      .map(({ start }) => start + 1)
      .sort((a, b) => b - a)
    // Only the ends of lines change, so the source map stays right.
    return { code: starts.reduce((text, at) => text.slice(0, at) + BALLAST + text.slice(at), code), map: null }
  },
})
