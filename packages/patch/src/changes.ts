import { lazyPattern } from '@treemark/text'
import { diffArrays } from '#lazy/diff-arrays'

// Past this many changed words or lines the text is new rather than changed, and a diff would take quadratic time.
const MAX_EDITS = 200

/** A range of the old text that is kept, and the text that is added after it. */
export interface Change {
  start: number
  end: number
  added: string
}

const wordStart = lazyPattern(String.raw`^[\p{L}\p{M}\p{N}]`, 'u')
const wordOrCharacter = lazyPattern(String.raw`[\p{L}\p{M}\p{N}]+|[\s\S]`, 'gu')

const wordsOf = (text: string): string[] => text.match(wordOrCharacter()) ?? []
const linesOf = (text: string): string[] => text.match(/[^\n]+|\n/g) ?? []
const isWord = (token: string): boolean => wordStart().test(token)

class Comparison {
  readonly changes: Change[] = [{ start: 0, end: 0, added: '' }]
  private offset = 0

  keep(length: number): void {
    const last = this.changes[this.changes.length - 1]
    if (last.end === this.offset && last.added === '') last.end += length
    else if (length > 0) this.changes.push({ start: this.offset, end: this.offset + length, added: '' })
    this.offset += length
  }

  replace(length: number, added: string): void {
    this.changes[this.changes.length - 1].added += added
    this.offset += length
  }

  compare(was: string, text: string): void {
    const [prefix, suffix] = sharedEnds(was, text)
    this.keep(prefix)
    const [old, fresh] = [was, text].map((whole) => whole.slice(prefix, whole.length - suffix))
    if (old === '' || fresh === '' || !(this.byWords(old, fresh) || this.byLines(old, fresh)))
      this.replace(old.length, fresh)
    this.keep(suffix)
  }

  private byWords(was: string, text: string): boolean {
    const [olds, words] = [wordsOf(was), wordsOf(text)]
    const isWordForWord =
      olds.length === words.length && olds.every((old, at) => old === words[at] || (isWord(old) && isWord(words[at])))
    if (isWordForWord) {
      for (const [at, old] of olds.entries()) {
        if (old === words[at]) this.keep(old.length)
        else this.replace(old.length, words[at])
      }
      return true
    }
    const parts = diffArrays(olds, words, { maxEditLength: MAX_EDITS })
    for (const { value, added, removed } of parts ?? []) {
      const part = value.join('')
      if (added || removed) this.replace(removed ? part.length : 0, added ? part : '')
      else this.keep(part.length)
    }
    return parts !== undefined
  }

  /** A long text with a change on every line. */
  private byLines(was: string, text: string): boolean {
    const [olds, lines] = [linesOf(was), linesOf(text)]
    if (olds.length < 2 || olds.length !== lines.length) return false
    for (const [at, old] of olds.entries()) this.compare(old, lines[at])
    return true
  }
}

/** How many characters two texts share at their start, and then at their end. */
export function sharedEnds(was: string, text: string): [prefix: number, suffix: number] {
  const shorter = Math.min(was.length, text.length)
  const isSecondHalf = (index: number): boolean => (was.charCodeAt(index) & 0xfc00) === 0xdc00
  let prefix = 0
  while (prefix < shorter && was[prefix] === text[prefix]) prefix++
  if (prefix > 0 && isSecondHalf(prefix)) prefix--
  let suffix = 0
  while (suffix < shorter - prefix && was[was.length - 1 - suffix] === text[text.length - 1 - suffix]) suffix++
  return [prefix, suffix > 0 && isSecondHalf(was.length - suffix) ? suffix - 1 : suffix]
}

/** How to make `text` out of as much of `was` as can be kept. */
export function changesOf(was: string, text: string): Change[] {
  const comparison = new Comparison()
  comparison.compare(was, text)
  return comparison.changes
}
