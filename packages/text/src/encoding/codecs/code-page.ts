import { type Codec, isBetween, REPLACEMENT, type Spelling } from './codec.ts'

export type Range = readonly [low: number, high: number]
/** A kind of byte sequence: the range of each of its bytes. */
export type Form = readonly Range[]

export interface CodePage {
  /** The sequences besides ASCII. Where two mean one character, new text gets the earlier. */
  readonly written: readonly Form[]
  /** Sequences that new text never gets. */
  readonly onlyRead?: readonly Form[]
  characterOf(sequence: readonly number[]): string | undefined
  /** For characters that are too many to list. */
  sequenceOf?(code: number): number[] | undefined
}

export function* sequencesOf([range, ...rest]: Form, start: readonly number[] = []): Generator<number[]> {
  for (let byte = range[0]; byte <= range[1]; byte++) {
    if (rest.length > 0) yield* sequencesOf(rest, [...start, byte])
    else yield [...start, byte]
  }
}

/** The tables are the platform's, which saves shipping some hundred kilobytes of them. */
export function platformTable(name: string): CodePage['characterOf'] {
  const decoder = new TextDecoder(name)
  return (sequence) => {
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1.
    const text = decoder.decode(Uint8Array.from(sequence), { stream: true }) + decoder.decode()
    return text.includes(REPLACEMENT) ? undefined : text
  }
}

/** An encoding that is ASCII below 0x80, and a table above. */
export function codePage({ written, onlyRead = [], characterOf, sequenceOf }: CodePage): Codec {
  const forms = [...written, ...onlyRead]
  const characters = new Map<number, string | undefined>()
  let spellings: Map<string, Spelling> | undefined

  function listSpellings(): Map<string, Spelling> {
    const listed = new Map<string, Spelling>([['', { bytes: [], shift: 0 }]])
    for (let byte = 0; byte < 0x80; byte++) listed.set(String.fromCharCode(byte), { bytes: [byte], shift: 0 })
    for (const bytes of written.flatMap((form) => [...sequencesOf(form)])) {
      const character = characterOf(bytes)
      if (character !== undefined && !listed.has(character)) listed.set(character, { bytes, shift: 0 })
    }
    return listed
  }

  return {
    keepsAscii: true,
    read(bytes, at) {
      if (bytes[at] < 0x80) return { text: String.fromCharCode(bytes[at]), end: at + 1, shift: 0 }
      const form = forms.find((ranges) => ranges.every(([low, high], index) => isBetween(bytes[at + index], low, high)))
      if (!form) return { text: undefined, end: at + 1, shift: 0 }
      const end = at + form.length
      let key = 0
      for (let index = at; index < end; index++) key = (key << 8) | bytes[index]
      if (!characters.has(key)) characters.set(key, characterOf([...bytes.subarray(at, end)]))
      const text = characters.get(key)
      // A stray lead byte must not swallow the letter or the markup after it.
      return { text, end: text === undefined && bytes[at + 1] < 0x80 ? at + 1 : end, shift: 0 }
    },
    spell(character) {
      spellings ??= listSpellings()
      const bytes = sequenceOf?.(character.codePointAt(0) ?? 0)
      return bytes ? { bytes, shift: 0 } : spellings.get(character)
    },
  }
}

export const singleByte = (name: string): Codec =>
  codePage({ written: [[[0x80, 0xff]]], characterOf: platformTable(name) })
