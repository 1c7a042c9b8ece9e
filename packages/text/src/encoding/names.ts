import { TreemarkError } from '../errors.ts'

/** How a text was stored as bytes. */
export interface Encoding {
  /** As `TextDecoder` names it: `utf-8`, `utf-16le`, `windows-1252`. */
  readonly name: string
  /** Whether the bytes open with a byte-order mark. */
  readonly mark: boolean
}

export const UTF8: Encoding = Object.freeze({ name: 'utf-8', mark: false })

export const isUtf16 = (name: string): boolean => name.startsWith('utf-16')

/** The names of Perl, iconv and Windows that `TextDecoder` does not know, less their hyphens and underscores. */
const ALIASES: Readonly<Record<string, readonly string[]>> = {
  'utf-8': ['utf8strict', 'cp65001'],
  'utf-16le': ['utf16', 'utf16le', 'ucs2le'],
  'utf-16be': ['utf16be', 'ucs2be'],
  shift_jis: ['shiftjis', 'cp932', 'macjapanese'],
  'euc-jp': ['eucjp', 'ujis'],
  'iso-2022-jp': ['iso2022jp', '7bitjis', 'jis'],
  'euc-kr': ['euckr', 'cp949', 'uhc'],
  gbk: ['cp936', 'euccn'],
  big5: ['big5eten', 'big5hkscs', 'cp950'],
  macintosh: ['macroman'],
  'x-mac-cyrillic': ['maccyrillic', 'macukrainian'],
  'koi8-r': ['koi8r'],
  'koi8-u': ['koi8u'],
  'windows-874': ['cp874', 'tis620'],
  'iso-8859-13': ['latin7'],
  'iso-8859-14': ['latin8'],
  'iso-8859-15': ['latin9', 'latin0'],
  'iso-8859-16': ['latin10'],
}

/** The name of the encoding that a label stands for, or undefined if there is no decoder for it. */
export function findEncoding(label: string): string | undefined {
  const squeezed = label.toLowerCase().replace(/[-_\s]/g, '')
  const codePage = squeezed.replace(/^win(?:dows)?/, 'cp')
  const alias = Object.keys(ALIASES).find((name) => ALIASES[name].includes(codePage))
  for (const spelling of [alias ?? label, squeezed, codePage]) {
    try {
      return new TextDecoder(spelling).encoding
    } catch {
      // The next spelling may be known.
    }
  }
  return undefined
}

/** As `findEncoding`, for a label that the user gave. */
export function encodingNamed(label: string, file?: string): string {
  const name = findEncoding(label)
  if (name !== undefined) return name
  const advice = 'Some valid ones: utf-8, utf-16le, windows-1252, iso-8859-2, koi8-r, shift_jis.'
  throw new TreemarkError('encoding', `Unknown encoding "${label}". ${advice}`, { file })
}
