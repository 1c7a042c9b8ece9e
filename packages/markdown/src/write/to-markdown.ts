import { writeUntilRight } from '@treemark/patch'
import { frontMatterOf, type Node, report, schemaOf, withinStack } from '@treemark/tree'
import type { Root } from 'mdast'
import { readsFrontMatter, type Settings } from '../options.ts'
import { looksLikeToml } from '../syntax/front-matter.ts'
import { faultsOf } from './faults.ts'
import { lineEndFor } from './lossless/margin.ts'
import { isPlainlyRight } from './lossless/quick-check.ts'
import { Conversion } from './lower/conversion.ts'
import { Lowering } from './lower/lowering.ts'
import { MarkdownWriter } from './writer.ts'

export const writeMarkdown = (tree: Node, settings: Settings): string => writeWith(tree, settings, Conversion)

/** Throws at a node that the mode has no syntax for, and so needs less code. */
export const writeStrictMarkdown = (tree: Node, settings: Settings): string => writeWith(tree, settings, Lowering)

function writeWith(tree: Node, settings: Settings, Pass: typeof Lowering): string {
  return withinStack(settings.limits, () => {
    const writer = new MarkdownWriter(tree, settings, Pass)
    const node = writer.writable
    if (node.type === 'root') return writeDocument(writer, node)
    const text = writer.render(node)
    const isInline = schemaOf(node.type)?.fits[0] === 'phrasing' || node.type === 'tableCell'
    return withLineEnds(isInline ? text : `${text}\n`, settings)
  })
}

function withLineEnds(text: string, settings: Settings): string {
  const lineEnd = lineEndFor(settings)
  return lineEnd === '\n' ? text : text.replaceAll('\n', lineEnd)
}

function writeDocument(writer: MarkdownWriter, root: Root): string {
  const { original, settings } = writer
  if (original?.isWhole(root)) return original.text
  const print = (): string => {
    const kept = original?.document(root)
    if (kept !== undefined) return kept
    const text = writer.handled(root, (given) => writer.anew(given))
    return (
      (original?.byteOrderMark ?? '') + withLineEnds(text === '' || text.endsWith('\n') ? text : `${text}\n`, settings)
    )
  }
  const mustNotOpenToml = readsFrontMatter(settings, 'toml') && !frontMatterOf(root) && !writer.hasHandlers
  const write = (): string => {
    const text = print()
    return mustNotOpenToml && looksLikeToml(text) ? text.replace('+', '\\+') : text
  }
  if (!writer.readsBack) return write()

  const best = writeUntilRight(root, original?.doubts, (round) => {
    const text = write()
    if (round === 0 && original && isPlainlyRight(original, root, text)) return { text, faults: [] }
    writer.isRepeating = true
    return { text, faults: faultsOf(writer, root, text) }
  })
  for (const path of best.faults) {
    const node = path[path.length - 1]
    report(
      settings,
      'unwritable',
      `Markdown cannot hold this ${node.type} as it is, so it will read back differently.`,
      node,
    )
  }
  return best.text
}
