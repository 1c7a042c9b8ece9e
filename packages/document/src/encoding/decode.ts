import { placeAt, TreemarkError } from '@treemark/text'
import { checkSize, type Options, report, resolveOptions, type Settings } from '@treemark/tree'
import { FORMATS } from '../formats.ts'
import { decodeAs, detect, type Encoding, encodingNamed, UTF8 } from './detect.ts'

export interface Decoded {
  /** With no byte-order mark. */
  readonly text: string
  readonly encoding: Encoding
}

/** Bytes that claim an encoding and break its rules. */
function damaged(name: string, bytes: Uint8Array, settings: Settings): string {
  const text = decodeAs(name, bytes, false) as string
  const place = { ...placeAt(text, text.indexOf('\ufffd')), file: settings.file }
  const reason = `These bytes are not valid ${name.toUpperCase()}`
  // Browsers and Perl read on. Other formats are written back, which would make the damage final.
  if (!FORMATS[settings.format].declared) throw new TreemarkError('encoding', `${reason}.`, { ...place, source: text })
  report(settings, 'encoding', `${reason}, and were replaced by U+FFFD.`, place)
  return text
}

// UTF-8 of two or three bytes, or a run of signs that no Western language has.
const UNLIKE_WESTERN_TEXT = /[ÂÃ][\u00a0-¿]|â€|([¡-ÿ])(?!\1)[¡-ÿ]{3}|(?:[‚ƒ][^\s]){3}/

function asWindows1252(bytes: Uint8Array, settings: Settings): Decoded {
  const name = 'windows-1252'
  const text = decodeAs(name, bytes, false) as string
  const odd = text.search(UNLIKE_WESTERN_TEXT)
  if (odd >= 0) {
    const reason = 'The file is not valid UTF-8 and was read as Windows-1252, which looks wrong here.'
    report(settings, 'encoding', `${reason} The option encoding names another.`, placeAt(text, odd))
  }
  return { text, encoding: { name, mark: false } }
}

/** The first of these decides: a byte-order mark, the option `encoding`, the format's own declaration, UTF-8. */
export function decode(bytes: Uint8Array, options?: Options): Decoded {
  const settings = resolveOptions(options)
  const { file, format } = settings
  checkSize(bytes.length, settings)
  const seen = detect(bytes, file)
  const asked = seen?.mark || settings.encoding === undefined ? undefined : encodingNamed(settings.encoding, file)
  const name = asked ?? seen?.name ?? FORMATS[format].declared?.(bytes, settings)
  if (name === undefined) {
    const text = decodeAs('utf-8', bytes, true)
    return text === undefined ? asWindows1252(bytes, settings) : { text, encoding: UTF8 }
  }
  const mark = seen?.mark ?? false
  const body = mark ? bytes.subarray(name === 'utf-8' ? 3 : 2) : bytes
  return { text: decodeAs(name, body, true) ?? damaged(name, body, settings), encoding: { name, mark } }
}
