import type { Rolldown } from 'tsdown'

// CommonJS output reads an import as `chunk.name` wherever it is used. An object that requires its chunk on the first
// such read therefore makes every import lazy, while the source keeps its plain synchronous calls.
const LAZILY = `function lazily(id) {
  const get = (_, name, chunk) => {
    const exports = require(id)
    if (require.cache[require.resolve(id)]?.loaded === false) {
      throw new Error(id + ' reads a name from ' + __filename + ' as it loads. Read it in a function, or see PARTS in tsdown.config.ts.')
    }
    Object.defineProperty(chunk, name, Object.getOwnPropertyDescriptor(exports, name) ?? { value: exports[name] })
    return exports[name]
  }
  return Object.create(new Proxy({}, { get }))
}`

const IMPORT = /\brequire(?=\(["'`](?:\.\.?\/|node:))/g

/** Loads a chunk, or a module of Node's, when one of its names is first used. The output must be CommonJS. */
export const lazyChunks = (): Rolldown.Plugin => ({
  name: 'lazy-chunks',
  generateBundle(_, bundle) {
    for (const output of Object.values(bundle)) {
      if (output.type === 'chunk') output.code = `${output.code.replace(IMPORT, 'lazily')}\n${LAZILY}\n`
    }
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' })
  },
})
