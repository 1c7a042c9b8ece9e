import { TreemarkError } from '@treemark/text'

export interface Encoding {
  /** As `TextDecoder` names it: `utf-8`, `utf-16le`, `windows-1252`. */
  readonly name: string
  /** Whether the bytes open with a byte-order mark. */
  readonly mark: boolean
}

export const UTF8: Encoding = Object.freeze({ name: 'utf-8', mark: false })

/** So many bytes tell text from a binary file. */
export const HEAD_LENGTH = 8192

const MARKS: ReadonlyArray<readonly [string, readonly number[]]> = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]
const PDF = [0x25, 0x50, 0x44, 0x46, 0x2d]

const opensWith = (bytes: Uint8Array, start: readonly number[]): boolean =>
  start.every((byte, at) => bytes[at] === byte)

/** Tabs, line ends, form feeds and escapes occur in text. The other controls hardly do. */
const isControl = (code: number): boolean => code < 0x20 && (code < 0x09 || code > 0x0d) && code !== 0x1b

/** With no mark, UTF-16 shows by its white space: two bytes each, and no controls among the pairs. */
function isUtf16(head: Uint8Array, littleEndian: boolean): boolean {
  const view = new DataView(head.buffer, head.byteOffset, head.length)
  let ascii = 0
  let swapped = 0
  for (let at = 0; at + 1 < head.length; at += 2) {
    const unit = view.getUint16(at, littleEndian)
    if (isControl(unit)) return false
    if (unit < 0x80) ascii++
    else if ((unit & 0xff) === 0) swapped++
  }
  return head.length % 2 === 0 && ascii > 2 * swapped && ascii * 2 * 20 >= head.length && ascii > 1
}

/** The encoding that the first bytes give away, if they do. Throws for a binary file. */
export function detect(bytes: Uint8Array, file: string | undefined): Encoding | undefined {
  const head = bytes.subarray(0, HEAD_LENGTH)
  const [name] = MARKS.find(([, mark]) => opensWith(head, mark)) ?? []
  if (name === 'utf-32') throw new TreemarkError('encoding', 'UTF-32 is not read. Save the file as UTF-8.', { file })
  if (name) return { name, mark: true }
  const hasNull = head.includes(0)
  if (hasNull && isUtf16(head, true)) return { name: 'utf-16le', mark: false }
  if (hasNull && isUtf16(head, false)) return { name: 'utf-16be', mark: false }
  let controls = 0
  for (let at = 0; at < head.length; at++) if (isControl(head[at])) controls++
  if (hasNull || controls > 2 + head.length / 16 || opensWith(head, PDF)) {
    const why = hasNull ? `: byte ${head.indexOf(0) + 1} is zero` : ''
    throw new TreemarkError('binary', `This is a binary file, not text${why}.`, { file })
  }
  return undefined
}

export function encodingNamed(label: string, file: string | undefined): string {
  try {
    return new TextDecoder(label).encoding
  } catch (cause) {
    const advice = 'Some valid ones: utf-8, utf-16le, windows-1252, iso-8859-2, koi8-r, shift_jis.'
    throw new TreemarkError('encoding', `Unknown encoding "${label}". ${advice}`, { file, cause })
  }
}

/** Undefined if the bytes are not valid in the encoding and `fatal` is set. A mark stays in the text. */
export function decodeAs(name: string, bytes: Uint8Array, fatal: boolean): string | undefined {
  const decoder = new TextDecoder(name, { fatal, ignoreBOM: true })
  try {
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1.
    return name === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch (error) {
    if (error instanceof TypeError) return undefined
    throw error
  }
}
