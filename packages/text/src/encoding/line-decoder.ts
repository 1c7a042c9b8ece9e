import { type DecodeOptions, type Doubt, decode } from './decode.ts'
import { encode, joinBytes } from './encode.ts'
import { isUtf16, UTF8 } from './names.ts'
import { countOf, sniff } from './sniff.ts'

/** The longest byte-order mark. */
const MARK_LENGTH = 4

/**
 * Decodes bytes as they arrive, in runs of whole lines. A mark or UTF-16 shows in the first bytes. Otherwise only a
 * byte that is not UTF-8 tells more, and that may come at any time, so each run is judged for itself.
 */
export class LineDecoder {
  readonly #options: DecodeOptions
  readonly #onDoubt: (doubt: Doubt) => void
  /** The encodings in which a run has been doubted. One report for each is enough. */
  readonly #doubted = new Set<string>()
  /** The name of the encoding, once it is sure, and its line feed and carriage return. */
  #name: string | undefined
  #lineEnds: Uint8Array[] | undefined
  #held: Uint8Array[] = []
  #heldLength = 0
  #lines = 0

  constructor(options: DecodeOptions, onDoubt: (doubt: Doubt) => void) {
    this.#options = options
    this.#onDoubt = onDoubt
  }

  /** How many bytes wait for the end of their line. */
  get heldLength(): number {
    return this.#heldLength
  }

  /** Gives the lines that are now whole. */
  push(piece: Uint8Array): string {
    this.#held.push(piece)
    this.#heldLength += piece.length
    // Joining at each piece of one long line would take quadratic time.
    if (this.#heldLength < MARK_LENGTH || !(piece.includes(0x0a) || piece.includes(0x0d))) return ''
    const bytes = joinBytes(this.#held)
    return this.#take(bytes, this.#wholeLinesEnd(bytes))
  }

  /** Gives the rest. */
  end(): string {
    return this.#take(joinBytes(this.#held), this.#heldLength)
  }

  #wholeLinesEnd(bytes: Uint8Array): number {
    if (!this.#lineEnds) {
      const { name } = sniff(bytes, this.#options) ?? UTF8
      this.#lineEnds = ['\n', '\r'].map((lineEnd) => encode(lineEnd, isUtf16(name) ? { name, mark: false } : UTF8))
    }
    const [feed, carriageReturn] = this.#lineEnds
    const width = feed.length
    const last = bytes.length - (bytes.length % width)
    for (let end = last; end > 0; end -= width) {
      const endsWith = (unit: Uint8Array): boolean => unit.every((byte, index) => bytes[end - width + index] === byte)
      // A CR at the very end may be half of a CRLF.
      if (endsWith(feed) || (end < last && endsWith(carriageReturn))) return end
    }
    return 0
  }

  #take(bytes: Uint8Array, end: number): string {
    this.#held = [bytes.subarray(end)]
    this.#heldLength = bytes.length - end
    if (end === 0) return ''
    const options = { ...this.#options, encoding: this.#name ?? this.#options.encoding }
    const { text, encoding, doubts } = decode(bytes.subarray(0, end), options)
    if (encoding.mark || isUtf16(encoding.name)) this.#name ??= encoding.name
    if (doubts.length > 0 && !this.#doubted.has(encoding.name)) {
      this.#doubted.add(encoding.name)
      for (const doubt of doubts) this.#onDoubt({ ...doubt, line: this.#lines + doubt.line })
    }
    this.#lines += countOf(/\r\n?|\n/g, text)
    return text
  }
}
