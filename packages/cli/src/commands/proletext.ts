// pt2html and html2pt, with the single-dash flags of PeroleText's commands.
import { createLineConverter, decodeDocument, type LineConverter } from '@treemark/document'
import { readBytes } from '@treemark/document/node'
import type { Message } from '@treemark/tree'
import { BASIC_FLAGS } from '../arguments/flags.ts'
import { type Arguments, parseArguments } from '../arguments/parse.ts'
import { describe, EXIT } from '../errors.ts'
import { STANDARD_INPUT } from '../files/inputs.ts'
import { linesOf } from '../files/lines.ts'
import { limitHeapGrowth } from '../heap.ts'
import { HELP } from '../help.ts'
import { Reporter } from '../output/reporter.ts'
import { outputIsClosed, print } from '../output/streams.ts'
import { about } from './about.ts'

const FLAGS = {
  ...BASIC_FLAGS,
  debug: { kind: 'boolean' },
  fragment: { kind: 'boolean' },
  img: { kind: 'boolean', sets: 'images' },
} as const

type Filter = (call: Arguments<typeof FLAGS>, reporter: Reporter) => Promise<void> | void

const nameOf = (path: string): string => (path === STANDARD_INPUT ? '<stdin>' : path)

function filter(help: string, work: Filter): (args: string[]) => Promise<number> {
  return async (args) => {
    const last = args.includes('--') ? args.indexOf('--') : args.length
    const doubled = args.map((arg, index) => (index < last && /^-[a-z]{2}/i.test(arg) ? `-${arg}` : arg))
    const call = parseArguments(doubled, FLAGS)
    const answer = about(call.flags, help)
    if (answer !== undefined) {
      print(answer)
      return EXIT.success
    }
    const reporter = new Reporter(call.flags)
    await work({ ...call, words: call.words.length > 0 ? call.words : [STANDARD_INPUT] }, reporter)
    return reporter.status
  }
}

/** Several files are one text, as if `cat` had joined them, but a warning names its own file and line. */
export const pt2html = filter(HELP.pt2html, async ({ flags, options, words }, reporter) => {
  limitHeapGrowth(50)
  const starts: Array<{ file: string; linesBefore: number }> = []
  const onMessage = (message: Message): void => {
    const { line = 1 } = message
    const { file, linesBefore } = starts.findLast((start) => start.linesBefore < line) ?? starts[0]
    reporter.message({ ...message, file, line: line - linesBefore }, file)
  }
  const file = words.length === 1 && words[0] !== STANDARD_INPUT ? words[0] : undefined
  const settings = { standalone: !flags.fragment, file, ...options, onMessage, debug: flags.debug }
  let converter: LineConverter | undefined
  const open = (): LineConverter => {
    converter ??= createLineConverter({ ...settings, from: 'proletext', to: 'html' })
    return converter
  }
  let count = 0
  for (const path of words) {
    starts.push({ file: nameOf(path), linesBefore: count })
    try {
      const reading = {
        ...options,
        file: nameOf(path),
        onMessage: (message: Message) => reporter.message(message, path),
      }
      for await (const lines of linesOf(path, reading)) {
        if (words.length > 1) count += lines.match(/\r\n?|\n|[^\r\n]$/g)?.length ?? 0
        print(open().proline(lines))
        if (outputIsClosed()) return
      }
      open()
    } catch (error) {
      reporter.fail(describe(error, nameOf(path)))
    }
  }
  if (converter) print(converter.done())
})

/** Each file is a page of its own, with its own encoding. */
export const html2pt = filter(HELP.html2pt, ({ flags, options, words }, reporter) => {
  for (const path of words) {
    const file = nameOf(path)
    const settings = { ...options, file, onMessage: (message: Message) => reporter.message(message, file) }
    try {
      const bytes = readBytes(path === STANDARD_INPUT ? 0 : path, settings)
      const converter = createLineConverter({ ...settings, from: 'html', to: 'proletext', debug: flags.debug })
      print(converter.proline(decodeDocument(bytes, { ...settings, format: 'html' }).text) + converter.done())
    } catch (error) {
      reporter.fail(describe(error, file))
    }
    if (outputIsClosed()) return
  }
})
