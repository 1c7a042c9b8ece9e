import { type Attempt, type Fault, isUnchanged, writeUntilRight } from '@treemark/patch'
import { type Message, type Node, report, survey, withinStack } from '@treemark/tree'
import type { Root } from 'mdast'
import type { MarkdownHelp } from '../../help.ts'
import type { Settings } from '../../options.ts'
import { declarePodEncoding } from '../../read/encoding.ts'
import { writePod } from '../index.ts'
import { patchBlocks } from './blocks.ts'
import { checkCode, withFirstPod } from './code.ts'
import { encodingOf, speller, withEncoding } from './encoding.ts'
import { PodFile } from './file.ts'
import { withLanguages } from './languages.ts'
import { Original } from './original.ts'
import { Output } from './output.ts'
import { isLocallyRight, readBack } from './read-back.ts'
import { type Reading, readText } from './reading.ts'
import { touchDependants, writeNotesInPlace } from './references.ts'
import { LosslessWriter } from './writer.ts'

interface Draft extends Attempt {
  readonly messages: readonly Message[]
}

/**
 * The text of a POD file or a Perl module, changed only where `tree` differs from what the text reads as. A node is
 * paired with its old self by its position, as `readPod` gave it, and one with no position by its words.
 */
export function patchPod(tree: Root, source: string, settings: Settings, markdown: MarkdownHelp): string {
  return withinStack(settings.limits, () => {
    survey(tree, settings)
    const old = readText(source, settings, markdown)
    const { file } = old
    if (!settings.handlers && isUnchanged(tree, old.tree)) return source
    if (file.paragraphs.length === 0) {
      return withFirstPod(file, declarePodEncoding(writePod(tree, settings, markdown), encodingOf(settings.encoding)))
    }
    const { text, messages } = bestDraft(tree, old, settings, markdown)
    checkCode(file, new PodFile(text, { ...settings, onMessage: undefined }), settings)
    for (const message of messages) settings.onMessage?.(message)
    return withEncoding(text, file, settings.encoding)
  })
}

function bestDraft(tree: Root, old: Reading, settings: Settings, markdown: MarkdownHelp): Draft {
  const { file } = old
  let original: Original | undefined
  let heard: Message[] = []
  // A new node has no line of its own, so its message gets that of the place where it goes.
  const onMessage = (message: Message): void => {
    heard.push(message.line ? message : { ...message, line: file.lines.point(original?.near ?? 0).line, column: 1 })
  }
  const listening = { ...settings, onMessage }
  const spell = speller(file, settings.encoding)
  const writerOf = (given: Node): LosslessWriter =>
    new LosslessWriter(given, listening, markdown, (lowered) => (original ??= new Original(old, lowered)), spell)
  const first = writerOf(tree)
  const root = first.tree.type === 'root' ? first.tree : tree
  const ofLowering = heard
  const rewritesNotes = touchDependants(first)
  const lostBefore = new Set(old.lostLinks.map(({ reason }) => reason))

  return writeUntilRight(root, first.original.doubts, (round): Draft => {
    const messages = [...ofLowering]
    heard = messages
    const writer = round === 0 ? first : writerOf(root)
    const out = new Output(file)
    const writeBody = (end: number): void => patchBlocks(writer, out, root, writer.original.top, end, false)
    writeNotesInPlace(writer, out, rewritesNotes, writeBody)
    const text = settings.handlers ? out.toFile() : withLanguages(writer, out.toFile())
    // What a handler writes is its own affair.
    if (settings.handlers || (round === 0 && isLocallyRight(writer, root, out))) return { text, faults: [], messages }
    const { faults, lostLinks } = readBack(writer, root, text, root !== tree)
    const lossy = new Set(messages.map(({ line }) => line))
    for (const fault of faults) reportFault(writer, fault, lossy)
    return { text, faults, messages: [...messages, ...lostLinks.filter(({ reason }) => !lostBefore.has(reason))] }
  })
}

/** `reported` are the lines of which the writer has said already what is lost. */
function reportFault(
  { arrivals, original, settings }: LosslessWriter,
  path: Fault,
  reported: ReadonlySet<number | undefined>,
): void {
  const node = path[path.length - 1]
  const placed = path.findLast((each) => each.position || arrivals.has(each)) ?? node
  const offset = arrivals.get(placed)
  const at = offset === undefined ? placed.position?.start : original.file.lines.point(offset)
  if (reported.has(at?.line)) return
  report(settings, 'unwritable', `POD cannot hold this ${node.type} as it is, so it will read back differently.`, at)
}
