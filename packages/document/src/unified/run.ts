import { type Place, TreemarkError } from '@treemark/text'
import { isRoot } from '@treemark/tree'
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

  get #input(): { value: string; path?: string } {
    const { source = '', options } = this.#origin
    return { value: source.replace(/^\ufeff/, ''), ...(options.file && { path: options.file }) }
  }

  #rootOf(result: unknown): Root {
    if (isRoot(result)) return result
    throw this.#error('The plugin returned something that is not the root of a tree.')
  }

  #error(reason: string): TreemarkError {
    return new TreemarkError('plugin', reason, { file: this.#origin.options.file })
  }

  #collectMessages(): void {
    for (const { fatal, ruleId, reason, line, column, place } of this.#file?.messages ?? []) {
      const start: Place | undefined = place && 'start' in place ? place.start : place
      const file = start?.file ?? this.#origin.options.file
      const severity = fatal ? 'error' : 'warning'
      this.#origin.log.add({ severity, code: ruleId ?? 'plugin', reason, line, column, ...(file && { file }) })
    }
  }
}
