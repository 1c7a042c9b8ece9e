import { singleByte } from './code-page.ts'
import type { Codec } from './codec.ts'
import { big5, eucJp, eucKr, gb18030, gbk, shiftJis } from './east-asian.ts'
import { iso2022Jp } from './iso-2022-jp.ts'
import { utf8, utf16 } from './unicode.ts'

const MAKERS: Readonly<Record<string, () => Codec>> = {
  'utf-8': utf8,
  'utf-16le': () => utf16(true),
  'utf-16be': () => utf16(false),
  shift_jis: shiftJis,
  'euc-jp': eucJp,
  'iso-2022-jp': () => iso2022Jp(codecFor('euc-jp')),
  'euc-kr': eucKr,
  gbk,
  gb18030,
  big5,
}
const made = new Map<string, Codec>()

export function codecFor(name: string): Codec {
  const codec = made.get(name) ?? MAKERS[name]?.() ?? singleByte(name)
  made.set(name, codec)
  return codec
}
