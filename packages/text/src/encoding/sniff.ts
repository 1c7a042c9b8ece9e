// What the first bytes of a file give away.
import { TreemarkError } from '../errors.ts'
import { type Encoding, encodingNamed, isUtf16 } from './names.ts'
import { readAs } from './read.ts'

export interface Naming {
  /** The encoding that the user named. */
  readonly encoding?: string | undefined
  readonly file?: string | undefined
}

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

export const markOf = ({ name, mark }: Encoding): readonly number[] =>
  (mark && MARKS.find(([marked]) => marked === name)?.[1]) || []

export const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0

/** Tabs, line ends, form feeds and escapes occur in text. The other controls hardly do. */
const isControl = (code: number): boolean => code < 0x20 && (code < 0x09 || code > 0x0d) && code !== 0x1b

/**
 * How much the bytes look like this UTF-16: 0 if not at all. White space decides between the byte orders, since
 * letters mislead: 一 (U+4E00) in the wrong order is an N.
 */
function likenessTo(name: string, head: Uint8Array): number {
  const { text, strays } = readAs(name, head)
  const hasControl = [...text].some((character) => isControl(character.charCodeAt(0)))
  if (hasControl || (strays?.count ?? 0) * 100 > 100 + text.length) return 0
  const ascii = countOf(/[\t-~]/g, text)
  const white = countOf(/[\n\r ]/g, text)
  // Text of one byte a character that happens to hold a zero has far more line feeds than this reading finds.
  const hasItsLines = white > 0 && white * 4 >= head.filter((byte) => byte === 0x0a).length
  return ascii > 1 && (hasItsLines || ascii * 2 >= text.length) ? white * HEAD_LENGTH + ascii : 0
}

function unmarkedUtf16(head: Uint8Array): string | undefined {
  const [little, big] = [likenessTo('utf-16le', head), likenessTo('utf-16be', head)]
  return little + big === 0 ? undefined : little >= big ? 'utf-16le' : 'utf-16be'
}

/**
 * The encoding by a byte-order mark, or else the named one, or else UTF-16 if the bytes look like it. Throws for a
 * binary file.
 */
export function sniff(bytes: Uint8Array, { encoding, file }: Naming): Encoding | undefined {
  const named = encoding === undefined ? undefined : encodingNamed(encoding, file)
  const head = bytes.subarray(0, HEAD_LENGTH)
  const [marked] = MARKS.find(([, mark]) => opensWith(head, mark)) ?? []
  if (marked === 'utf-32') throw new TreemarkError('encoding', 'UTF-32 is not read. Save the file as UTF-8.', { file })
  if (marked) return { name: marked, mark: true }
  const zero = head.indexOf(0)
  const seen = zero < 0 ? undefined : unmarkedUtf16(head)
  // The label "utf-16" says nothing of the byte order.
  const name = /^utf-?16$/i.test(encoding ?? '') ? (seen ?? named) : (named ?? seen)
  if (name !== undefined && isUtf16(name)) return { name, mark: false }
  if (seen) {
    const reason = `This file looks like ${seen}, not ${named}. Give that as the option encoding (--encoding).`
    throw new TreemarkError('encoding', reason, { file })
  }
  let controls = 0
  for (let at = 0; at < head.length; at++) if (isControl(head[at])) controls++
  if (zero >= 0 || controls > 2 + head.length / 16 || opensWith(head, PDF)) {
    throw new TreemarkError(
      'binary',
      `This is a binary file, not text${zero < 0 ? '' : `: byte ${zero + 1} is zero`}.`,
      { file },
    )
  }
  return name === undefined ? undefined : { name, mark: false }
}
