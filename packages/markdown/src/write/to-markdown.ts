import {
  frontMatterOf,
  type Node,
  type Options,
  readsFrontMatter,
  report,
  resolveOptions,
  type Settings,
  schemaOf,
  withinStack,
} from '@treemark/tree'
import type { Root } from 'mdast'
import { looksLikeToml } from '../syntax/front-matter.ts'
import { lineEndFor } from './lossless/margin.ts'
import { isPlainlyRight } from './lossless/quick-check.ts'
import { MarkdownWriter } from './writer.ts'

const MAX_ROUNDS = 9

/** Writes a tree, or any node of one, as Markdown. With `source`, all that was not changed is copied from it. */
export function toMarkdown(tree: Node, options?: Options): string {
  const settings = resolveOptions(options)
  return withinStack(settings.limits, () => {
    const writer = new MarkdownWriter(tree, settings)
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

/**
 * The output is read back and compared with the tree. Where the two differ, text that was copied has come to mean
 * something else in its new place, so the source is trusted less there and the document is written again.
 */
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

  let best: { text: string; faults: Node[][] } | undefined
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const text = write()
    if (round === 0 && original && isPlainlyRight(original, root, text)) return text
    const faults = writer.judge.faults(root, writer.rereader.document(text))
    if (!best || isBetter(root, faults, best.faults)) best = { text, faults }
    if (faults.length === 0 || !original?.doubts.raise(faults)) break
  }
  for (const path of best?.faults ?? []) {
    const node = path[path.length - 1]
    report(
      settings,
      'unwritable',
      `Markdown cannot hold this ${node.type} as it is, so it will read back differently.`,
      node,
    )
  }
  return best?.text ?? ''
}

/** One fault can hide those after it, so a first fault that comes later is progress too. */
function isBetter(root: Root, faults: Node[][], best: Node[][]): boolean {
  const firstOf = (paths: Node[][]): number => (root.children as Node[]).indexOf(paths[0][1])
  return faults.length < best.length || (faults.length === best.length && firstOf(faults) > firstOf(best))
}
