import { spawnSync } from 'node:child_process'
import { basename, join } from 'node:path'
import type { Rolldown } from 'tsdown'

// CommonJS output reads an import as `chunk.name` wherever it is used. An object that requires its chunk on the first
// such read therefore makes every import lazy, while the source keeps its plain synchronous calls. A function that is
// read as a chunk loads, to be put in a table, gets a stand-in that waits for its first call.
const lazily = (functions: Record<string, string[]>): string => `
function lazily(id) {
  const get = (_, name, chunk) => {
    const target = require.cache[require.resolve(id)]
    if (!module.loaded && !target && (${JSON.stringify(functions)})[id]?.includes(name)) {
      return (...args) => chunk[name](...args)
    }
    if (target?.loaded === false) throw new Error(id + ' needs ' + __filename + ' as it loads, which needs it in turn.')
    const exports = require(id)
    Object.defineProperty(chunk, name, Object.getOwnPropertyDescriptor(exports, name) ?? { value: exports[name] })
    return exports[name]
  }
  return Object.create(new Proxy({}, { get }))
}
`

const IMPORT = /\brequire(?=\(["'`](?:\.\.?\/|node:))/g
const FUNCTION = /^(?:(?:async )?function ([\w$]+)\(|const ([\w$]+) = (?:async )?\([^()]*\) =>)/gm

function functionsOf({ code, exports }: Rolldown.OutputChunk): string[] {
  const declared = new Set([...code.matchAll(FUNCTION)].map(([, named, arrow]) => named ?? arrow))
  return exports.filter((name) => declared.has(name))
}

/** Loads a chunk, or a module of Node's, when one of its names is first used. The output must be CommonJS. */
export const lazyChunks = (trial: string[]): Rolldown.Plugin => ({
  name: 'lazy-chunks',
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((output) => output.type === 'chunk')
    const functions = chunks.map((chunk) => [chunk.fileName, functionsOf(chunk)] as const)
    for (const chunk of chunks) {
      const imported = chunk.isEntry ? [] : functions.filter(([file]) => chunk.imports.includes(file))
      const byId = Object.fromEntries(imported.map(([file, names]) => [`./${basename(file)}`, names]))
      chunk.code = `${chunk.code.replace(IMPORT, 'lazily')}\n${lazily(byId)}`
    }
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' })
  },
  // Chunks that need each other as they load cannot be lazy. A trial run makes that a fault of the build.
  writeBundle({ dir = '.' }) {
    const { status, stderr } = spawnSync(process.execPath, [join(dir, trial[0]), ...trial.slice(1)], {
      encoding: 'utf8',
    })
    if (status !== 0) this.error(`The commands do not start. See PARTS in tsdown.config.ts.\n${stderr}`)
  },
})
