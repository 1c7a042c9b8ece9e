// The Perl around the POD: where POD goes in a file that has none, and the last check that no code has changed.
import { TreemarkError } from '@treemark/text'
import type { Settings } from '../../options.ts'
import { linesOutsidePod, type OutsideLine } from '../../read/outside.ts'
import type { PodFile } from './file.ts'

/** A file with no POD, with `pod` below its code. Data that the program reads must stay last. */
export function withFirstPod(file: PodFile, pod: string): string {
  const { source, lineEnd, byteOrderMark } = file
  const token = /^__(END|DATA)__\b.*$/m.exec(source)
  const hasData = token && (token[1] === 'DATA' || /\S/.test(source.slice(token.index + token[0].length)))
  const at = hasData ? token.index : source.length
  const above = source.slice(0, at)
  const blank = above === '' || above.endsWith('\n\n') ? '' : above.endsWith('\n') ? '\n' : '\n\n'
  const end = !token && /^\s*[^#\s]/m.test(source) ? '__END__\n\n' : ''
  const added = `${blank}${end}${pod}${hasData ? '\n' : ''}`
  return byteOrderMark + file.typed(0, at) + added.replaceAll('\n', lineEnd) + file.typed(at, source.length)
}

const HERE_DOCUMENT = /<<(~?)(?:\s*(["'`])(.*?)\2|\\?([A-Za-z_]\w*))/g

/**
 * The lines that are code to perl, which differs from the readers of POD in one way that matters: a `=head1` inside a
 * here-document is part of a string, and what follows that string is code again. A here-document that a POD command
 * ends, as in `<<'=cut'`, is meant to be read both ways.
 */
function* linesForPerl(source: string): Generator<OutsideLine> {
  const lines = source.split('\n')
  const lastIndexes = new Map(lines.map((text, index) => [text.trimStart(), index]))
  const open: Array<{ terminator: string; isIndented: boolean }> = []
  let inPod = false
  let isData = false
  for (const [index, text] of lines.entries()) {
    if (open.length > 0) {
      if ((open[0].isIndented ? text.trimStart() : text) === open[0].terminator) open.shift()
    } else if (inPod || /^=[a-zA-Z]/.test(text)) {
      // Outside POD, even a `=cut` starts it.
      inPod = !inPod || !text.startsWith('=cut')
      continue
    } else if (!isData && !/^\s*#/.test(text)) {
      isData = /^__(?:END|DATA)__/.test(text)
      for (const [, tilde, , quoted, bare] of text.matchAll(HERE_DOCUMENT)) {
        const terminator = quoted ?? bare
        if (terminator[0] !== '=' && (lastIndexes.get(terminator) ?? 0) > index)
          open.push({ terminator, isIndented: tilde !== '' })
      }
    }
    if (text.trim() !== '') yield { text, line: index + 1 }
  }
}

/** The number of the first line that `after` has not just as `before` has it. */
function firstChange(before: Iterable<OutsideLine>, after: Iterator<OutsideLine>): number | undefined {
  let last = 1
  for (const { text, line } of before) {
    if (after.next().value?.text !== text) return line
    last = line
  }
  return after.next().done ? undefined : last
}

const codeOf = ({ source, blocks }: PodFile): string[] => [
  source.slice(0, blocks.at(0)?.start),
  ...blocks.map(({ codeStart }, index) => source.slice(codeStart, blocks.at(index + 1)?.start)),
]

/** Throws unless all that is not POD is as it was. */
export function checkCode(before: PodFile, after: PodFile, { file }: Settings): void {
  const { source } = before
  const refuse = (line: number | undefined, reason: string): void => {
    if (line)
      throw new TreemarkError('unwritable', `${reason}, so nothing is written.`, { file, line, column: 1, source })
  }
  const [code, newCode] = [before, after].map(codeOf)
  if (code.length !== newCode.length || code.some((text, index) => text !== newCode[index])) {
    const line = firstChange(linesOutsidePod(source), linesOutsidePod(after.source))
    refuse(line, 'This edit would change the text outside the POD')
  }
  if (code.slice(0, -1).some((text) => text.includes('<<'))) {
    const line = firstChange(linesForPerl(source), linesForPerl(after.source))
    refuse(line, 'This edit would change the program, which has POD in a here-document')
  }
}
