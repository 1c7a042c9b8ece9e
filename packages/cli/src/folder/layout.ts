import { dirname, extname, join, relative, resolve, sep } from 'node:path'
import { formatOfName } from '@treemark/document'
import { percentDecoded } from '@treemark/text'
import type { Task } from '../files/outputs.ts'
import { slashed } from '../files/slashed.ts'

/** Where the files of a conversion come from and go to, by their absolute paths. It is plain data, so a worker can get it. */
export interface Layout {
  /** The folder that the inputs share. */
  readonly root: string
  /** The folder that mirrors it. Undefined if each result is written beside its input. */
  readonly outDir: string | undefined
  readonly outputs: ReadonlyMap<string, string>
  /** The inputs by the names that links know them by: `Tide::Table` for a module, and `Tides.md` for a note of a vault. */
  readonly named: ReadonlyMap<string, string>
}

function namesOf(input: string, root: string): string[] {
  const parts = input.split(sep)
  if (formatOfName(input) !== 'pod') return parts.slice(-1)
  const words = input.slice(0, -extname(input).length).split(sep)
  const nested = words.slice(0, -1).map((_, index) => words.slice(index).join('::'))
  // `strict` is not any `strict.pm` deep in the tree.
  const isTop = dirname(input) === root || /^(lib|pods?)$/.test(parts.at(-2) ?? '')
  return isTop ? [...nested, ...words.slice(-1)] : nested
}

/** Undefined if no file moves or changes its name. */
export function layoutOf(tasks: readonly Task[], root: string, outDir: string | undefined): Layout | undefined {
  const outputs = new Map(tasks.flatMap(({ input, output }) => (output ? [[resolve(input), resolve(output)]] : [])))
  if ([...outputs].every(([input, output]) => input === output)) return undefined
  const named = new Map([...outputs.keys()].flatMap((input) => namesOf(input, root).map((name) => [name, input])))
  return { root, outDir: outDir && resolve(outDir), outputs, named }
}

/** Where a file or folder would be in the result. */
export const mirrored = (path: string, { root, outDir = root }: Layout): string => join(outDir, relative(root, path))

/** The file that a relative URL in `page` names, and the query and fragment after its path. */
export function localTarget(url: string, page: string): { path: string; suffix: string } | undefined {
  // A template is filled in later, and a path from the root depends on the server.
  if (/^(?:[a-z][a-z\d+.-]*:|[/\\#?]|$)|\{[{%]|%00/i.test(url)) return undefined
  const end = url.search(/[?#]|$/)
  return { path: resolve(dirname(page), percentDecoded(url.slice(0, end))), suffix: url.slice(end) }
}

/** The relative path from a page to a file, with slashes. */
export const wayFrom = (page: string, file: string): string => slashed(relative(dirname(page), file))

export const urlFrom = (page: string, file: string): string =>
  wayFrom(page, file).replace(/[\s%#?:]/g, encodeURIComponent)
