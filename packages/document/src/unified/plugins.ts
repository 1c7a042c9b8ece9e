import { type Message, report } from '@treemark/tree'
import type { Root } from 'mdast'
import type { Plugin, Processor } from 'unified'
import { FrontMatter } from '../metadata/front-matter.ts'
import { resolveOptions } from '../options/resolve.ts'
import type { Options } from '../options/table.ts'
import { Origin } from '../origin.ts'
import { type StringifyOptions, styleFrom, syntaxFrom } from './remark-options.ts'
import type { File } from './run.ts'

/** By tree and by file: a plugin may return a new tree, and `stringify` may be called with no file. */
const origins = new WeakMap<object, Origin>()

function reportingTo(file: File, listener?: Options['onMessage']): (message: Message) => void {
  return (message) => {
    const { severity, code, reason, line, column = 1 } = message
    const place = line === undefined ? undefined : { line, column }
    file.message(reason, { place, ruleId: code, source: 'treemark' }).fatal =
      severity === 'info' ? undefined : severity === 'error'
    listener?.(message)
  }
}

function attachParser(this: Processor, options?: Options): undefined {
  resolveOptions(options)
  this.parser = (text, file) => {
    const syntax = syntaxFrom(this.data())
    const onMessage = reportingTo(file, options?.onMessage)
    const origin = new Origin({ file: file.path, ...syntax.options, ...options, onMessage })
    for (const token of syntax.unread) {
      const reason = `A plugin adds syntax ("${token}") to remark's parser, which treemark does not read.`
      report(origin.options, 'syntax-plugin', reason)
    }
    const tree = origin.read(file.value ?? text)
    // For its warning, if it is invalid.
    new FrontMatter(() => tree, origin).get()
    origins.set(tree, origin).set(file, origin)
    return tree
  }
}

function attachCompiler(this: Processor, given?: StringifyOptions): undefined {
  resolveOptions(styleFrom(given, undefined))
  this.compiler = (tree, file) => {
    const { format = 'markdown', ...options } = styleFrom(given, this.data('settings'))
    const root = tree as Root
    const origin =
      origins.get(tree) ??
      origins.get(file) ??
      // Another parser has read the file.
      new Origin({
        ...syntaxFrom(this.data()).options,
        source: String(file) || undefined,
        onMessage: reportingTo(file),
      })
    return origin.write(format, root, root, options)
  }
}

/** Stands in for remark-parse. It takes every option of `parse`. */
export const treemarkParse = attachParser as unknown as Plugin<[options?: Options], string, Root>

/** Stands in for remark-stringify, and copies from the file's text what no plugin changed. */
export const treemarkStringify = attachCompiler as unknown as Plugin<[options?: StringifyOptions], Root, string>
