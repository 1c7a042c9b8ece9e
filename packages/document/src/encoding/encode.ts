import { placeAt, TreemarkError } from '@treemark/text'
import type { Encoding } from './detect.ts'

type CodePage = ReadonlyMap<string, readonly number[]>

const DOUBLE_BYTE = /^(shift_jis|euc-jp|euc-kr|gbk|gb18030|big5)$/
const codePages = new Map<string, CodePage>()

/** The platform encodes only UTF-8, so the way back is learnt from its decoder. */
function codePage(name: string): CodePage {
  const known = codePages.get(name)
  if (known) return known
  const page = new Map<string, number[]>()
  const decoder = new TextDecoder(name)
  const learn = (...bytes: number[]): void => {
    const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode()
    if ([...character].length === 1 && character !== '\ufffd' && !page.has(character)) page.set(character, bytes)
  }
  for (let byte = 0; byte <= 0xff; byte++) learn(byte)
  for (let lead = 0x81; lead < 0xff && DOUBLE_BYTE.test(name); lead++) {
    for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail)
  }
  codePages.set(name, page)
  return page
}

function toUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length))
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), littleEndian)
  return new Uint8Array(view.buffer)
}

function toCodePage(text: string, name: string, file: string | undefined): Uint8Array {
  const page = codePage(name)
  const bytes = new Uint8Array(2 * text.length)
  let length = 0
  let offset = 0
  for (const character of text) {
    const encoded = page.get(character)
    if (!encoded) {
      const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')
      const reason = `"${character}" (U+${code}) does not fit in ${name}. The option encoding can choose utf-8.`
      throw new TreemarkError('encoding', reason, { ...placeAt(text, offset), file, source: text })
    }
    for (const byte of encoded) bytes[length++] = byte
    offset += character.length
  }
  return bytes.subarray(0, length)
}

/** Throws if the text does not fit the encoding. */
export function encode(text: string, { name, mark }: Encoding, file?: string): Uint8Array {
  const marked = mark ? `\ufeff${text}` : text
  if (name === 'utf-8') return new TextEncoder().encode(marked)
  return name.startsWith('utf-16') ? toUtf16(marked, name === 'utf-16le') : toCodePage(text, name, file)
}
