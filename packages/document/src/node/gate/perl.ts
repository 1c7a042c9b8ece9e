import type { OutsideLine } from '@treemark/pod'
import { linesOutsidePod } from '#lazy/pod'
import { extensionOf, formatOfName } from '../../formats/index.ts'

const KEYWORDS = 'package use no require my our local sub return print say die open if unless for foreach while BEGIN'
/** The start of a Perl statement, at the margin. Prose may start with such a word, but does not go on like this. */
const STATEMENT = new RegExp(
  `^(?:(?:(?:${KEYWORDS.replaceAll(' ', '|')})\\b|[$@%][^\\s$]|\\+(?=\\{)|[\\w:]+\\().*[;{(]\\s*(?:#.*)?$` +
    '|(?:my|our) *[$@%(]|(?:package|use|sub) [\\w:.]+\\s*(?:$|[;{]|qw)|1;|__(?:END|DATA)__)',
)
/** A line that runs a script, and the comments that Dist::Zilla reads. */
const DIRECTIVE = /^#!\s*\S*(?:\/|perl)|^# *(?:PODNAME|ABSTRACT):/

const isComment = ({ text }: OutsideLine): boolean => /^\s*#/.test(text) && !DIRECTIVE.test(text)
// Only so much is tried, since a generated page may be one long line.
const isCode = ({ text }: OutsideLine): boolean => DIRECTIVE.test(text) || STATEMENT.test(text.slice(0, 1000))

/**
 * Whether what stands outside the POD of a file is a program. A document may quote Perl too, but not as the first
 * thing in it.
 */
export function isProgram(text: string, name: string): boolean {
  const isNamedAsPod = formatOfName(name) === 'pod'
  for (const line of linesOutsidePod(text)) {
    if (isCode(line) || (isNamedAsPod && extensionOf(name) !== '.pod')) return true
    if (!isNamedAsPod && !isComment(line)) return false
  }
  return false
}

/** The first line outside the POD of `before` that `after` lacks, or has out of order. */
export function lostCode(before: string, after: string): OutsideLine | undefined {
  const kept = Array.from(linesOutsidePod(after), ({ text }) => text)
  let next = 0
  for (const line of linesOutsidePod(before)) {
    next = kept.indexOf(line.text, next) + 1
    if (next === 0) return line
  }
  return undefined
}
