import { decodeEntity } from '@treemark/text'

const NAMED = new Map(Object.entries({ lt: '<', gt: '>', verbar: '|', sol: '/', lchevron: '«', rchevron: '»' }))

/** The character that `E<name>` stands for, if any. */
export function characterNamed(name: string): string | undefined {
  const named = NAMED.get(name)
  if (named) return named
  const code = codeOf(name)
  if (code !== undefined)
    return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? String.fromCodePoint(code) : undefined
  if (!/^[a-zA-Z]\w*$/.test(name)) return undefined
  const decoded = decodeEntity(`&${name};`)
  return decoded === `&${name};` ? undefined : decoded
}

function codeOf(name: string): number | undefined {
  if (/^0[0-7]*$/.test(name)) return Number.parseInt(name, 8)
  if (/^\d+$/.test(name)) return Number(name)
  const hex = /^0?[xX]([\da-fA-F]+)$/.exec(name)
  return hex ? Number.parseInt(hex[1], 16) : undefined
}
