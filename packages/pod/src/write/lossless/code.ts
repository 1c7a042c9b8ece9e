// The Perl around the POD: where POD goes in a file that has none, and the last check that no code has changed.
import { TreemarkError } from '@treemark/text'
import type { Settings } from '../../options.ts'
import { linesOutsidePod } from '../../read/outside.ts'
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

/** Throws unless the lines outside the POD are those of the source. */
export function checkCode(source: string, output: string, { file }: Settings): void {
  const after = linesOutsidePod(output)
  const refuse = (line: number | undefined): never => {
    const reason = 'This edit would change the text outside the POD, so nothing is written.'
    throw new TreemarkError('unwritable', reason, { file, line, column: line && 1, source })
  }
  let last: number | undefined
  for (const { text, line } of linesOutsidePod(source)) {
    if (after.next().value?.text !== text) refuse(line)
    last = line
  }
  if (!after.next().done) refuse(last)
}
