// Text does not always tell its bytes: a character may have two sequences, U+FFFD may stand for any stray byte, and
// ISO-2022-JP may shift in several ways. So the places where a file differs from what would be written anew are
// followed into the new text, and keep their bytes there.

import { codecFor } from '#lazy/codecs'
import { TreemarkError } from '../errors.ts'
import { placeAt } from '../lines.ts'
import { type Codec, REPLACEMENT, type Spelling } from './codecs/codec.ts'
import type { Original } from './decode.ts'
import { follow } from './follow.ts'
import type { Encoding } from './names.ts'
import { readAs } from './read.ts'
import { markOf } from './sniff.ts'

export interface EncodeOptions {
  readonly file?: string | undefined
  /** The file that the text is an edit of. */
  readonly original?: Original | undefined
}

interface Quirk extends Spelling {
  readonly text: string
  /** The shift that it came after. */
  readonly before: number
}

/** The characters whose bytes are not the usual ones, by offset. Shifts at the very end are those of an empty one. */
function quirksOf({ bytes }: Original, codec: Codec): Map<number, Quirk> {
  const quirks = new Map<number, Quirk>()
  for (let at = 0, offset = 0, before = 0; at < bytes.length; ) {
    if (codec.keepsAscii && bytes[at] < 0x80) {
      at++
      offset++
      continue
    }
    const { text = REPLACEMENT, end, shift } = codec.read(bytes, at, before)
    const usual = codec.spell(text, before)?.bytes
    let isUsual = usual?.length === end - at
    for (let index = at; isUsual && index < end; index++) isUsual = usual?.[index - at] === bytes[index]
    if (!isUsual) quirks.set(offset, { text, bytes: bytes.subarray(at, end), shift, before })
    at = end
    offset += text.length
    before = shift
  }
  return quirks
}

const placed = (quirk: Quirk, shift: number, codec: Codec): Spelling =>
  quirk.before === shift ? quirk : (codec.reshift?.(quirk, shift) ?? quirk)

function refuse(reason: string, text: string, offset: number, file: string | undefined): never {
  const advice = 'The option encoding can choose utf-8.'
  throw new TreemarkError('encoding', `${reason} ${advice}`, { ...placeAt(text, offset), file, source: text })
}

function spellAll(
  text: string,
  name: string,
  quirks: ReadonlyMap<number, Quirk>,
  file: string | undefined,
): Uint8Array {
  const codec = codecFor(name)
  let bytes = new Uint8Array(text.length)
  let length = 0
  for (let offset = 0, shift = 0; offset <= text.length; ) {
    const code = text.codePointAt(offset)
    const quirk = quirks.get(offset)
    const isKept = quirk !== undefined && text.startsWith(quirk.text, offset)
    const character = isKept ? quirk.text : code === undefined ? '' : String.fromCodePoint(code)
    const spelling = isKept ? placed(quirk, shift, codec) : codec.spell(character, shift)
    if (!spelling) {
      const number = code?.toString(16).toUpperCase().padStart(4, '0')
      refuse(`"${character}" (U+${number}) does not fit in ${name}.`, text, offset, file)
    }
    const end = length + spelling.bytes.length
    if (end > bytes.length) bytes = joinBytes([bytes, new Uint8Array(end)])
    for (let index = 0; length < end; ) bytes[length++] = spelling.bytes[index++]
    offset += character.length || 1
    shift = spelling.shift
  }
  return bytes.subarray(0, length)
}

export function joinBytes(parts: ReadonlyArray<ArrayLike<number>>): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0))
  let at = 0
  for (const part of parts) {
    joined.set(part, at)
    at += part.length
  }
  return joined
}

function encodeEdit(text: string, original: Original, file: string | undefined): Uint8Array {
  if (text === original.text) return original.bytes
  const { name } = original.encoding
  const old = quirksOf(original, codecFor(name))
  if (old.size === 0) return spellAll(text, name, old, file)
  const quirks = follow(old, original.text, text)
  const ending = old.get(original.text.length)
  if (ending) quirks.set(text.length, ending)
  const bytes = spellAll(text, name, quirks, file)
  const read = readAs(name, bytes).text
  if (read === text) return bytes
  let offset = 0
  while (read[offset] === text[offset]) offset++
  return refuse(`A byte that is not valid ${name} would join what now follows it.`, text, offset, file)
}

/** Throws if the text does not fit the encoding. */
export function encode(text: string, encoding: Encoding, { file, original }: EncodeOptions = {}): Uint8Array {
  const { name, mark } = encoding
  const whole = (): string => text.replace(/\p{Cs}/gu, REPLACEMENT)
  let bytes: Uint8Array
  if (original?.encoding.name === name) bytes = encodeEdit(whole(), original, file)
  else bytes = name === 'utf-8' ? new TextEncoder().encode(text) : spellAll(whole(), name, new Map(), file)
  return mark ? joinBytes([markOf(encoding), bytes]) : bytes
}
