import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Document, Options } from '@treemark/document'
import { reasonOf } from '@treemark/text'
import { resolveImport } from '#lazy/resolve-import'
import { checkOptions } from '../arguments/parse.ts'
import { splitAtEquals } from '../arguments/values.ts'
import { Failure, UsageError } from '../errors.ts'
import type { Step } from '../job.ts'
import { describeInUserCode } from './faults.ts'
import { shareLibraryWith } from './share-library.ts'

type Plugin = Parameters<Document['useAsync']>[0]

async function defaultExport(name: string, file = resolve(name)): Promise<unknown> {
  if (!existsSync(file)) throw new Failure(`${name}: There is no such file.`)
  try {
    if (file.endsWith('.json')) return JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, ''))
    shareLibraryWith(file)
    const { default: value } = await import(pathToFileURL(file).href)
    // TypeScript's CommonJS output wraps it once more.
    return value?.__esModule ? value.default : value
  } catch (error) {
    throw new Failure(
      describeInUserCode(error, file.endsWith('.json') ? undefined : file) ?? `${name}: ${reasonOf(error)}`,
    )
  }
}

function blaming(name: string, step: Step): Step {
  return async (doc) => {
    try {
      await step(doc)
    } catch (error) {
      throw new Failure(`${doc.file}: ${describeInUserCode(error) ?? `${name}: ${reasonOf(error)}`}`)
    }
  }
}

export async function loadScript(path: string): Promise<Step> {
  const script = await defaultExport(path)
  if (typeof script === 'function') return blaming(path, (doc) => script(doc))
  throw new UsageError(`${path} must export a function that takes a document: export default (doc) => { … }`)
}

export async function loadConfig(path: string): Promise<Options> {
  const options = await defaultExport(path)
  if (typeof options !== 'object' || options === null) {
    throw new UsageError(`${path} must export an object of options: export default { mode: 'github' }`)
  }
  checkOptions(options)
  return options
}

/** A package is looked for as a module in the working folder would find it, and then with `remark-` in front. */
function pluginFile(name: string): string {
  if (/^\.{0,2}[/\\]/.test(name) || (/\.[cm]?[jt]s$/.test(name) && existsSync(name))) return resolve(name)
  const from = pathToFileURL(join(process.cwd(), 'index.js')).href
  for (const specifier of name.includes('/') || name.startsWith('remark-') ? [name] : [`remark-${name}`, name]) {
    try {
      const url = resolveImport(specifier, from)
      if (url.startsWith('file:')) return fileURLToPath(url)
    } catch {
      // The next name may do.
    }
  }
  throw new UsageError(`The plugin ${name} is not installed here. Install it with npm, or give the path of its file.`)
}

/** `NAME`, or `NAME=JSON` to give the plugin options. */
export async function loadPlugin(argument: string): Promise<Step> {
  const [name, json] = splitAtEquals(argument)
  let options: unknown
  try {
    options = json === undefined ? undefined : JSON.parse(json)
  } catch (error) {
    throw new UsageError(`The options of ${name} must be JSON, as in --use '${name}={"a":1}'. ${reasonOf(error)}`)
  }
  const plugin = await defaultExport(name, pluginFile(name))
  if (!plugin) throw new UsageError(`${name} is no plugin, since it has no default export.`)
  return blaming(name, (doc) => doc.useAsync(plugin as Plugin, ...((json === undefined ? [] : [options]) as [])))
}
