import { TreemarkError } from '@treemark/text'
import { isRoot, pluginFileFor, reportPluginMessages } from '@treemark/tree'
import type { Root } from 'mdast'
import type { Pluggable, Transformer } from 'unified'
import { unified } from '#lazy/unified-processor'
import type { Origin } from '../origin.ts'

export type File = Parameters<Transformer>[1]

/** One run of a unified plugin over a document's tree. */
export class PluginRun {
  readonly #origin: Origin
  readonly #processor = unified()
  #file: File | undefined

  constructor(origin: Origin, plugin: Pluggable, parameters: readonly unknown[], write: (tree: Root) => string) {
    this.#origin = origin
    // Plugins that read or write a piece of Markdown do it through their processor.
    this.#processor.parser = (text) => origin.readFragment(text, {}, { type: 'root', children: [] })
    this.#processor.compiler = (tree) => write(tree as Root)
    this.#processor.use(() => (_, file) => {
      this.#file = file
    })
    this.#processor.use([typeof plugin === 'function' ? [plugin, ...parameters] : plugin])
  }

  runSync(tree: Root): Root {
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
      return this.#rootOf(await this.#processor.run(tree, this.#input))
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
