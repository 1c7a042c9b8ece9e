// New text in a file whose encoding is not ours to choose.
import { encode, findEncoding, TreemarkError } from '@treemark/text'
import { declarePodEncoding, podEncoding } from '../../read/encoding.ts'
import { characterNamed } from '../../read/escapes.ts'
import { entity } from '../escape.ts'
import type { PodFile } from './file.ts'

const BEYOND_ASCII = /[^\0-\x7f]/gu

export const encodingOf = (label: string | undefined): string => (label && findEncoding(label)) || 'utf-8'

const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text)

/** Perl's tools take POD with no `=encoding` for ASCII, and report any other character as an error. */
const mustBeAscii = (file: PodFile): boolean =>
  file.byteOrderMark === '' &&
  !file.paragraphs.some(({ kind, start, end }) => kind === 'encoding' || !isAscii(file.source.slice(start, end)))

function fits(character: string, name: string): boolean {
  try {
    encode(character, { name, mark: false })
    return true
  } catch (error) {
    if (error instanceof TreemarkError) return false
    throw error
  }
}

/** Gives `E<>` to each character that the file cannot hold, or that its author has only ever written so. */
export function speller(file: PodFile, label: string | undefined): (pod: string) => string {
  let spell: ((character: string) => string) | undefined
  return (pod) => {
    if (isAscii(pod)) return pod
    spell ??= spellerOfCharacters(file, label)
    return pod.replace(BEYOND_ASCII, spell)
  }
}

function spellerOfCharacters(file: PodFile, label: string | undefined): (character: string) => string {
  const { source } = file
  const declared = file.byteOrderMark === '' ? podEncoding(source)?.label : undefined
  const names = [declared ?? label, label].map(encodingOf)
  const isAsciiOnly = mustBeAscii(file)
  const typed = new Set(isAsciiOnly ? [] : source.match(BEYOND_ASCII))
  const known = new Map([...typed].map((character) => [character, character]))
  for (const [typedEscape, name] of source.matchAll(/E<(\w+)>/g)) {
    const character = characterNamed(name)
    if (character && !known.has(character)) known.set(character, typedEscape)
  }
  return (character) => {
    const spelling =
      known.get(character) ??
      (!isAsciiOnly && names.every((name) => fits(character, name)) ? character : entity(character))
    known.set(character, spelling)
    return spelling
  }
}

/** Verbatim text and regions have no escapes. Where one gains the first such character, the file must declare it. */
export function withEncoding(output: string, file: PodFile, label: string | undefined): string {
  const count = (text: string): number => text.match(BEYOND_ASCII)?.length ?? 0
  if (isAscii(output) || !mustBeAscii(file) || count(output) === count(file.source)) return output
  return declarePodEncoding(output, encodingOf(label))
}
