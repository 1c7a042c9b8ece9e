import { type Fault, isUnchanged, writeUntilRight } from '@treemark/patch'
import { type Message, type Node, report, withinStack } from '@treemark/tree'
import type { Root } from 'mdast'
import type { MarkdownHelp } from '../../help.ts'
import type { Settings } from '../../options.ts'
import { readPod } from '../../read/index.ts'
import { PodReader } from '../../read/reader.ts'
import { writePod } from '../index.ts'
import { PodWriter } from '../writer.ts'
import { patchBlocks } from './blocks.ts'
import { checkCode, withFirstPod } from './code.ts'
import { speller, withEncoding } from './encoding.ts'
import { PodFile } from './file.ts'
import { Judge } from './judge.ts'
import { Original } from './original.ts'
import { Output } from './output.ts'
import { touchDependants, writeNotesInPlace } from './references.ts'
import { LosslessWriter } from './writer.ts'

/**
 * The text of a POD file or a Perl module, changed only where `tree` differs from what the text reads as. A node is
 * paired with its old self by its position, as `readPod` gave it, and one with no position by its words.
 */
export function patchPod(tree: Root, source: string, settings: Settings, markdown: MarkdownHelp): string {
  return withinStack(settings.limits, () => {
    const quiet = { ...settings, onMessage: undefined }
    const file = new PodFile(source, quiet)
    const oldTree = new PodReader(file.lines, markdown).read()
    if (!settings.handlers && isUnchanged(tree, oldTree)) return source
    if (file.paragraphs.length === 0) return withFirstPod(file, writePod(tree, settings, markdown))

    let original: Original | undefined
    const originalOf = (lowered: Node): Original => (original ??= new Original(file, oldTree, lowered))
    const drafts = new Map<string, { writer: LosslessWriter; messages: Message[] }>()
    let messages: Message[] = []
    const onMessage = (message: Message): void => {
      messages.push(
        message.line ? message : { ...message, line: file.lines.point(original?.near ?? 0).line, column: 1 },
      )
    }
    const listening = { ...settings, onMessage }
    const first = new LosslessWriter(tree, listening, markdown, originalOf, speller(file, settings.encoding))
    const root = first.tree.type === 'root' ? first.tree : tree
    const rewritesNotes = touchDependants(first)
    const judge = new Judge(first.original, settings.codeLanguage)

    const best = writeUntilRight(root, first.original.doubts, (round) => {
      if (round > 0) messages = []
      const writer = round === 0 ? first : new LosslessWriter(root, listening, markdown, originalOf, first.spell)
      const out = new Output(file)
      writeNotesInPlace(writer, out, rewritesNotes, (end) =>
        patchBlocks(writer, out, root, writer.original.top, end, false),
      )
      const text = out.toFile()
      if (!drafts.has(text)) drafts.set(text, { writer, messages })
      // What a handler writes is its own affair.
      if (settings.handlers) return { text, faults: [] }
      const read = readPod(text, quiet, markdown)
      const lowered = root === tree ? read : new PodWriter(read, quiet, markdown).tree
      return { text, faults: judge.faults(root, lowered.type === 'root' ? lowered : read) }
    })
    checkCode(source, best.text, settings)
    const draft = drafts.get(best.text)
    for (const message of draft?.messages ?? []) settings.onMessage?.(message)
    if (draft) for (const fault of best.faults) reportFault(draft.writer, fault, settings)
    return withEncoding(best.text, file, settings.encoding)
  })
}

function reportFault({ arrivals, original }: LosslessWriter, path: Fault, settings: Settings): void {
  const node = path[path.length - 1]
  const placed = path.findLast((each) => each.position || arrivals.has(each)) ?? node
  const offset = arrivals.get(placed)
  const at = offset === undefined ? placed : original.file.lines.point(offset)
  report(settings, 'unwritable', `POD cannot hold this ${node.type} as it is, so it will read back differently.`, at)
}
