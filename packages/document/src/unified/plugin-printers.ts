// What plugins have registered with remark-stringify, as an extension of our writer.

import type { Printer } from '@treemark/markdown'
import { isRecord } from '@treemark/text'
import { schemaOf } from '@treemark/tree'
import type { Handle, Options as RemarkOptions } from 'mdast-util-to-markdown'
import type { Processor } from 'unified'
import type { Extension } from '../options/table.ts'
import { START, stateFor } from './handler-state.ts'
import { keysIn, type Registered, registeredWith } from './syntax-plugins.ts'

/** The handlers of the plugins whose syntax we have come with one of these. We print those nodes in the style of the source. */
const KNOWN = /^(?:root|table|delete|footnote\w+|yaml|toml|math|\w+Directive|mdx\w+)$/

const withNested = (part: Registered): Registered[] => [
  ...(Array.isArray(part.extensions) ? part.extensions.filter(isRecord).flatMap(withNested) : []),
  part,
]

function printerOf(extensions: readonly RemarkOptions[]): Printer {
  const handlers: Record<string, Handle> = Object.assign({}, ...extensions.map((each) => each.handlers))
  const unsafe = extensions.flatMap((each) => each.unsafe ?? [])
  const join = extensions.flatMap((each) => each.join ?? [])
  return (node, context) => handlers[node.type](node, context.parent, stateFor(context, handlers, unsafe, join), START)
}

/** The characters at which micromark's extensions look for one of these kinds of content. */
function triggersOf(scanners: readonly Registered[], ...kinds: string[]): string {
  const codes = scanners.flatMap((part) => kinds.flatMap((kind) => keysIn(part[kind]))).map(Number)
  return String.fromCharCode(...codes.filter((code) => code > 32 && code < 127))
}

/** `guards` has the writer ask the parser about new text wherever the plugins' syntax could start. */
export function pluginExtensions(processor: Processor, guards: boolean): Extension[] {
  const entries = registeredWith(processor, 'toMarkdownExtensions')
  const typesOf = (parts: Registered[]): string[] => {
    const types = parts.flatMap(withNested).flatMap(({ handlers }) => keysIn(handlers))
    return types.some((type) => KNOWN.test(type)) ? types.filter((type) => !schemaOf(type)) : types
  }
  const types = entries.flatMap(typesOf)
  const scanners = guards ? registeredWith(processor, 'micromarkExtensions').flat() : []
  const [block, inline] = [triggersOf(scanners, 'document', 'flow', 'flowInitial'), triggersOf(scanners, 'text')]
  if (types.length === 0 && scanners.length === 0) return []
  const print = printerOf(entries.flat().flatMap(withNested))
  const watching = (triggers: string): Array<{ triggers: string; read(): boolean }> =>
    triggers ? [{ triggers, read: () => false }] : []
  return [
    {
      name: "remark's plugins",
      block: watching(block),
      inline: watching(inline),
      print: Object.fromEntries(types.map((type) => [type, print])),
    },
  ]
}
