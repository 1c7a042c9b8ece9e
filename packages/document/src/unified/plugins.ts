import { isRecord } from '@treemark/text'
import { isRoot, type Message, report } from '@treemark/tree'
import type { Root } from 'mdast'
import type { Plugin, Processor } from 'unified'
import { foreignParser, writeMarkdown } from '#lazy/markdown-writer'
import { FrontMatter } from '../metadata/front-matter.ts'
import { resolveOptions } from '../options/resolve.ts'
import type { Options } from '../options/table.ts'
import { defined, Origin } from '../origin.ts'
import { pluginExtensions } from './plugin-printers.ts'
import { type StringifyOptions, styleFrom } from './remark-options.ts'
import type { File } from './run.ts'
import { keysIn, syntaxOptions, transformed, unreadPlugins } from './syntax-plugins.ts'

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

/** The syntax of ours that remark's plugins know nothing of. */
const OWN_SYNTAX: Options = { useAbbreviations: false, useDefinitionLists: false, useAttributes: 'none' }

/** Whether the tree will go to one of remark's writers that has not been taught our node types. */
const leavesUntaught = ({ attachers }: Processor): boolean =>
  attachers.some(
    ([{ name }, ...parameters]) =>
      /^remark(?:Rehype|Html|Stringify|React)$/.test(name) &&
      !parameters.some((given) => isRecord(given) && keysIn(given.handlers).includes('abbreviation')),
  )

function attachParser(this: Processor, given?: Options): undefined {
  const base = resolveOptions(given)
  let options: Options | undefined
  this.parser = (text, file) => {
    // The other plugins are attached by now.
    options ??= {
      ...(given?.mode === undefined && leavesUntaught(this) && OWN_SYNTAX),
      ...syntaxOptions(this, base),
      ...defined(given),
      extensions: [...(given?.extensions ?? []), ...pluginExtensions(this, false)],
    }
    const origin = new Origin({ file: file.path, ...options, onMessage: reportingTo(file, given?.onMessage) })
    for (const plugin of origin.format === 'markdown' ? unreadPlugins(this) : []) {
      const wayOut = 'Keep remark-parse with treemarkStringify, or write an extension.'
      report(origin.options, 'syntax-plugin', `${plugin} adds syntax that treemarkParse does not read. ${wayOut}`)
    }
    const tree = transformed(this, origin.read(file.value ?? text))
    // For its warning, if it is invalid.
    new FrontMatter(() => tree, origin).get()
    origins.set(tree, origin).set(file, origin)
    return tree
  }
}

/** Whether a processor's parser gives mdast. That of rehype-parse, say, does not. */
function readsMarkdown(processor: Processor): boolean {
  if (!processor.parser) return false
  const tree = processor.parse('*a*')
  return isRoot(tree) && tree.children[0]?.type === 'paragraph' && tree.children[0].children[0]?.type === 'emphasis'
}

function attachCompiler(this: Processor, given?: StringifyOptions): undefined {
  resolveOptions(styleFrom(given, undefined))
  let foreign: { options: Options; isMarkdown: boolean } | undefined
  this.compiler = (tree, file) => {
    const { format = 'markdown', ...options } = styleFrom(given, this.data('settings'))
    const root = tree as Root
    const known = origins.get(tree) ?? origins.get(file)
    if (known) return known.write(format, root, root, options)

    // Another parser has read the file.
    foreign ??= {
      options: { ...syntaxOptions(this, resolveOptions()), extensions: pluginExtensions(this, true) },
      isMarkdown: readsMarkdown(this),
    }
    const reading = {
      ...foreign.options,
      source: String(file) || undefined,
      onMessage: reportingTo(file, options.onMessage),
    }
    if (format !== 'markdown' || !foreign.isMarkdown || options.mode || options.onto !== undefined)
      return new Origin({ ...reading, onMessage: reportingTo(file) }).write(format, root, root, options)
    const extensions = [...(options.extensions ?? []), ...(reading.extensions ?? [])]
    const settings = resolveOptions({ ...reading, ...defined(options), extensions, onMessage: reading.onMessage })
    const parser = foreignParser((value) => this.parse({ value, path: file.path }) as Root)
    return writeMarkdown(root, { ...settings, parser })
  }
}

/** Stands in for remark-parse. It takes every option of `parse`. */
export const treemarkParse = attachParser as unknown as Plugin<[options?: Options], string, Root>

/** Stands in for remark-stringify, and copies from the file's text what no plugin changed. */
export const treemarkStringify = attachCompiler as unknown as Plugin<[options?: StringifyOptions], Root, string>
