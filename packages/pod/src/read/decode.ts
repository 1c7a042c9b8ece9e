import { TreemarkError } from '@treemark/text'
import { checkSize, type Options, report, resolveOptions } from '@treemark/tree'

export interface DecodedPod {
  text: string
  /** The name that `TextDecoder` has for it. */
  encoding: string
}

/** Perl's names that `TextDecoder` does not know, less their hyphens and underscores. */
const ALIASES = new Map(
  Object.entries({
    'utf-8': ['utf8', 'utf8strict'],
    shift_jis: ['shiftjis', 'sjis', 'cp932', 'macjapanese'],
    'euc-jp': ['eucjp', 'ujis'],
    'iso-2022-jp': ['iso2022jp', '7bitjis', 'jis'],
    'euc-kr': ['euckr', 'cp949', 'uhc'],
    gbk: ['cp936', 'euccn', 'gb2312'],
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
  }).flatMap(([label, names]) => names.map((name) => [name, label])),
)

// Some versions of Node decode windows-1252 as Latin-1, which differs in these 32 places.
const CP1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** The decoder's name for an `=encoding`, or undefined if there is no decoder. */
export function encodingNamed(name: string): string | undefined {
  const squeezed = name.toLowerCase().replace(/[-_]/g, '')
  for (const label of [ALIASES.get(squeezed) ?? name, squeezed, squeezed.replace(/^(?:windows|win)/, 'cp')]) {
    try {
      return new TextDecoder(label).encoding
    } catch {
      // The next spelling may be known.
    }
  }
  return undefined
}

function decode(bytes: Uint8Array, encoding: string, fatal: boolean): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal }).decode(bytes)
    if (encoding !== 'windows-1252') return text
    return text.replace(/[\x80-\x9f]/g, (character) => CP1252_HIGH[character.charCodeAt(0) - 0x80])
  } catch {
    return undefined
  }
}

function encodingOfMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length

/** Decodes a file by its byte-order mark, or its `=encoding`, or else as UTF-8 if it is valid and CP1252 if not. */
export function decodePod(bytes: Uint8Array, options?: Options): DecodedPod {
  const settings = resolveOptions(options)
  checkSize(bytes.length, settings)
  let encoding = encodingOfMark(bytes)
  if (!encoding) {
    const utf8 = decode(bytes, 'utf-8', true)
    const guess = utf8 ?? (decode(bytes, 'windows-1252', false) as string)
    const guessed = utf8 === undefined ? 'windows-1252' : 'utf-8'
    const declared = /^=encoding[ \t]+(\S+)[ \t]*$/m.exec(guess)
    if (!declared) return { text: guess, encoding: guessed }
    encoding = encodingNamed(declared[1])
    // UTF-16 needs its mark: this line could not have been found in it.
    if (!encoding || encoding.startsWith('utf-16')) {
      const place = { file: settings.file, line: lineAt(guess, declared.index), column: 1, source: guess }
      throw new TreemarkError(
        'encoding',
        `Cannot decode the encoding "${declared[1]}". Convert the file to UTF-8.`,
        place,
      )
    }
    if (encoding === guessed) return { text: guess, encoding }
  }
  const valid = decode(bytes, encoding, true)
  const text = valid ?? (decode(bytes, encoding, false) as string)
  if (valid === undefined) {
    const place = { line: lineAt(text, text.indexOf('\uFFFD')) }
    report(settings, 'encoding', `Some bytes are not valid ${encoding}, and were replaced by U+FFFD.`, place)
  }
  return { text, encoding }
}
