import { TreemarkError } from '../errors.ts'
import { placeAt } from '../lines.ts'
import { textOfUnits } from './codecs/codec.ts'
import { type Guess, guessForInvalid, guessForValid } from './guess.ts'
import { type Encoding, findEncoding, isUtf16, UTF8 } from './names.ts'
import { readAs, readValid, type Strays } from './read.ts'
import { markOf, type Naming, sniff } from './sniff.ts'

/** Where a text names its own encoding. */
export interface Declaration {
  readonly label: string
  readonly offset: number
}

export interface DecodeOptions extends Naming {
  /** Finds the format's declaration, in a reading of the bytes that has only ASCII sure to be right. */
  readonly declared?: ((text: string) => Declaration | undefined) | undefined
}

/** A reason why the text may not be what its author wrote. */
export interface Doubt {
  readonly reason: string
  readonly line: number
  readonly column: number
}

/** What it takes to give untouched text the bytes that it had. */
export interface Original {
  readonly encoding: Encoding
  /** Both with no byte-order mark. */
  readonly text: string
  readonly bytes: Uint8Array
  readonly hasStrays: boolean
}

export interface Decoded {
  /** With no byte-order mark. */
  readonly text: string
  readonly encoding: Encoding
  readonly doubts: readonly Doubt[]
  /** Undefined for valid Unicode, whose text says all about its bytes. */
  readonly original?: Original | undefined
}

const ADVICE = 'The option encoding (--encoding) settles it.'

function describeStrays({ count, bytes }: Strays, name: string): string {
  const hex = [...bytes].map((byte) => `0x${byte.toString(16).toUpperCase().padStart(2, '0')}`).join(' ')
  const more = count === 1 ? '' : `, as ${count === 2 ? 'is 1 more place' : `are ${count - 1} more places`}`
  return `${hex} is not valid ${name.toUpperCase()} and is read as U+FFFD${more}.`
}

/** Reads bytes in an encoding that has been chosen, and says what speaks against the choice. */
function decodeAs(encoding: Encoding, marked: Uint8Array, guess?: Guess): Decoded {
  const { name, mark } = encoding
  const bytes = marked.subarray(markOf(encoding).length)
  const { text, strays } = readAs(name, bytes)
  const doubts: Doubt[] = []
  const doubt = (reason: string, offset: number): number => doubts.push({ reason, ...placeAt(text, offset) })
  if (guess?.reason) doubt(`${guess.reason} ${ADVICE}`, guess.sign ? Math.max(0, text.search(guess.sign)) : 0)
  if (strays) doubt(describeStrays(strays, name) + (mark || guess?.reason ? '' : ` ${ADVICE}`), strays.offset)
  // Node has no table of Hong Kong's supplement, and gives private-use characters for it.
  const unknown = name === 'big5' ? text.search(/\p{Co}/u) : -1
  if (unknown >= 0) doubt('This character of Big5 is unknown here, and is read as one for private use.', unknown)
  if (name.startsWith('utf-') && !strays) return { text, encoding, doubts }
  // A copy, since the caller may use its buffer again.
  return {
    text,
    encoding,
    doubts,
    original: { encoding, text, bytes: new Uint8Array(bytes), hasStrays: Boolean(strays) },
  }
}

function declaredIn(text: string, { declared, file }: DecodeOptions): string | undefined {
  const declaration = declared?.(text)
  if (!declaration) return undefined
  const name = findEncoding(declaration.label)
  // Text whose declaration could be read as ASCII is not in UTF-16, whatever it says.
  if (name !== undefined) return isUtf16(name) ? undefined : name
  const reason = `Cannot decode the encoding "${declaration.label}". Convert the file to UTF-8.`
  throw new TreemarkError('encoding', reason, { ...placeAt(text, declaration.offset), file, source: text })
}

/** The first of these decides: a byte-order mark, the named encoding, the text's own declaration, UTF-8, a guess. */
export function decode(bytes: Uint8Array, options: DecodeOptions = {}): Decoded {
  const seen = sniff(bytes, options)
  if (seen && (seen.mark || options.encoding !== undefined)) return decodeAs(seen, bytes)
  const guessing = (guess: Guess): Decoded => decodeAs({ name: guess.name, mark: false }, bytes, guess)
  if (seen)
    return guessing({ ...seen, reason: `The file has no byte-order mark and was read as ${seen.name.toUpperCase()}.` })

  const utf8 = readValid('utf-8', bytes)
  const name = options.declared && declaredIn(utf8 ?? textOfUnits(bytes), options)
  if (utf8 === undefined) return guessing(name ? { name } : guessForInvalid(bytes))
  if (name && name !== 'utf-8') {
    // Other text is hardly ever valid UTF-8 by chance, so an editor has saved it anew and left the declaration.
    const reason = `The file was read as ${name}, which it declares, but it looks like UTF-8.`
    return guessing(utf8.length < bytes.length ? { name, reason, sign: /[^\0-\x7f]/ } : { name })
  }
  const guess = name ? undefined : guessForValid(utf8)
  return guess ? guessing(guess) : { text: utf8, encoding: UTF8, doubts: [] }
}
