// Plugins for Node's build, which shorten the time that it takes to load.
import { readFileSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import type { Rolldown } from 'tsdown'
import { unicodeEscape } from '../packages/text/src/characters.ts'

const LAZY = '\0lazy:'
const STAND_IN = '\0stand-in'
const BUILT_IN = '\0built-in:'

const STAND_IN_CODE = `
import { statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

export { fileURLToPath }

function load(specifier) {
  // Node stops following symbolic links, such as pnpm's, when the last file that anyone looked at was a pipe.
  statSync(fileURLToPath(import.meta.url))
  try {
    return createRequire(import.meta.url)(specifier)
  } catch (cause) {
    const advice = 'Either it is not installed, or an import() of the same library is under way: await that first.'
    throw new Error('treemark cannot load ' + specifier + '. ' + advice, { cause })
  }
}

export function standIn(locate, name) {
  let loaded
  return (...args) => {
    loaded ??= load(locate())[name]
    return loaded(...args)
  }
}`

/** The exports that a module only passes on from a library, each with that library and its name there. */
function passedOn(context: Rolldown.PluginContext, id: string): Map<string, [library: string, name: string]> {
  const exports = new Map<string, [string, string]>()
  for (const statement of context.parse(readFileSync(id, 'utf8'), { lang: 'ts' }).body) {
    if (statement.type !== 'ExportNamedDeclaration') continue
    const library = statement.source?.value
    if (library === undefined || /^(\.|#|@treemark\/)/.test(library)) continue
    for (const { local, exported } of statement.specifiers) {
      if ('name' in local && 'name' in exported) exports.set(exported.name, [library, local.name])
    }
  }
  return exports
}

/** Whoever imports a function from `#lazy/NAME` gets one that loads the real one on its first call. */
export const lazyModules = (): Rolldown.Plugin => ({
  name: 'lazy-modules',
  async resolveId(specifier, importer) {
    if (specifier === STAND_IN) return STAND_IN
    const found = specifier.startsWith('#lazy/') && (await this.resolve(specifier, importer))
    return found ? LAZY + relative('.', found.id) : undefined
  },
  async load(virtual) {
    if (virtual === STAND_IN) return STAND_IN_CODE
    if (!virtual.startsWith(LAZY)) return undefined
    const id = resolve(virtual.slice(LAZY.length))
    const fromLibraries = passedOn(this, id)
    let chunk: string | undefined
    const ownFile = (): string => {
      chunk ??= this.emitFile({ type: 'chunk', id, preserveSignature: 'strict' })
      return `fileURLToPath(import.meta.ROLLUP_FILE_URL_${chunk})`
    }
    const standIns = (await this.load({ id })).exports.map((exported) => {
      const [library, name = exported] = fromLibraries.get(exported) ?? []
      return `export const ${exported} = /* @__PURE__ */ standIn(() => ${library ? `'${library}'` : ownFile()}, '${name}')`
    })
    return [`import { fileURLToPath, standIn } from ${JSON.stringify(STAND_IN)}`, ...standIns].join('\n')
  },
})

/** To import one name from a module of its own, Node reads them all, and those of `node:fs` load all its streams. */
export const builtIns = (): Rolldown.Plugin => ({
  name: 'built-ins',
  resolveId: {
    order: 'pre',
    handler: (specifier) => (specifier.startsWith('node:') ? BUILT_IN + specifier : undefined),
  },
  async load(virtual) {
    if (!virtual.startsWith(BUILT_IN)) return undefined
    const id = virtual.slice(BUILT_IN.length)
    const names = Object.keys(await import(id)).filter((name) => name !== 'default')
    return [
      `const builtIn = (name) => process.getBuiltinModule('${id}')[name]`,
      ...names.map((name) => `export const ${name} = /* @__PURE__ */ builtIn('${name}')`),
    ].join('\n')
  },
})

/** One character past ASCII makes V8 decode a file the slow way, and scan it at two bytes a character. */
export const asciiOnly = (): Rolldown.Plugin => ({
  name: 'ascii-only',
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk') continue
      const verbatim = file.code.match(/String\.raw`(?:\\.|[^`\\])*`|\\./gs)?.find((text) => /[^\0-\x7f]/.test(text))
      if (verbatim)
        this.error(`An escape would change the meaning of ${verbatim} in ${file.fileName}. Write it in ASCII.`)
      file.code = file.code.replace(/[^\0-\x7f]/g, unicodeEscape)
    }
  },
})
