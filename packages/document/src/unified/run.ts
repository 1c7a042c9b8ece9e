import { TreemarkError } from '@treemark/text'
import { isRoot, pluginFileFor, report, reportPluginMessages } from '@treemark/tree'
import type { Root } from 'mdast'
import type { Pluggable, Transformer } from 'unified'
import { unified } from '#lazy/unified-processor'
import type { Origin } from '../origin.ts'
import { syntaxOptions, transformed, unreadPlugins } from './syntax-plugins.ts'

export type File = Parameters<Transformer>[1]

/** One run of a unified plugin over a document's tree. */
export class PluginRun {
  readonly #origin: Origin
  readonly #processor = unified()
  readonly #name: string
  #file: File | undefined

  constructor(origin: Origin, plugin: Pluggable, parameters: readonly unknown[], write: (tree: Root) => string) {
    this.#origin = origin
    this.#name = (typeof plugin === 'function' && plugin.name) || 'a plugin'
    // Plugins that read or write a piece of Markdown do it through their processor.
    this.#processor.parser = (text) => origin.readFragment(text, {}, { type: 'root', children: [] })
    this.#processor.compiler = (tree) => write(tree as Root)
    this.#processor.use(() => (_, file) => {
      this.#file = file
    })
    this.#processor.use([typeof plugin === 'function' ? [plugin, ...parameters] : plugin])
  }

  /** A syntax plugin comes too late for a text that has been read, so that is read again, unless it has been edited. */
  #withSyntax(tree: Root): Root {
    const origin = this.#origin
    const processor = this.#processor.freeze()
    if (origin.format !== 'markdown' || origin.source === undefined) return tree
    const warn = (reason: string): void => report(origin.options, 'syntax-plugin', reason)
    for (const plugin of unreadPlugins(processor))
      warn(
        `${plugin} adds syntax that treemark does not read. Use it with remark-parse and treemarkStringify, or write an extension.`,
      )
    const options = syntaxOptions(processor, origin.settings)
    if (!origin.readAgain(tree, options)) {
      const wayOut = `Use it first, or read the text with the options ${Object.keys(options).join(', ')}.`
      warn(`The syntax of ${this.#name} has no effect, since the document has been edited. ${wayOut}`)
    }
    return transformed(processor, tree)
  }

  runSync(given: Root): Root {
    const tree = this.#withSyntax(given)
    let outcome: { error: Error | undefined; result: unknown } | undefined
    this.#processor.run(tree, this.#input, (error, result) => {
      outcome = { error, result }
    })
    if (!outcome) throw this.#error('The plugin is asynchronous. Run it with `await doc.useAsync(plugin)`.')
    this.#collectMessages()
    if (outcome.error) throw outcome.error
    return this.#rootOf(outcome.result)
  }

  async run(tree: Root): Promise<Root> {
    try {
      return this.#rootOf(await this.#processor.run(this.#withSyntax(tree), this.#input))
    } finally {
      this.#collectMessages()
    }
  }

  get #input(): ReturnType<typeof pluginFileFor> {
    return pluginFileFor(this.#origin.settings, this.#origin.source)
  }

  #rootOf(result: unknown): Root {
    if (isRoot(result)) return result
    throw this.#error('The plugin returned something that is not the root of a tree.')
  }

  #error(reason: string): TreemarkError {
    return new TreemarkError('plugin', reason, { file: this.#origin.options.file })
  }

  #collectMessages(): void {
    reportPluginMessages(this.#origin.settings, this.#file?.messages ?? [])
  }
}
