import { htmlValueOf } from './entities.ts'
import type { HtmlAttribute } from './html-scanner.ts'

/** One character of a value, and how it is typed. */
interface Unit {
  readonly character: string
  readonly typed: string
}

// Whether a reference with no semicolon counts depends on an equals sign after it.
const REFERENCE_OR_CHARACTER = /&(?:#[xX][\da-fA-F]+|#\d+|[a-zA-Z\d]+);?(?=(=?))|[\s\S]/gu

function unitsOf(typed: string): Unit[] {
  return [...typed.matchAll(REFERENCE_OR_CHARACTER)].flatMap(([text, next = '']) => {
    const decoded = htmlValueOf(text + next)
    if (decoded === text + next) return [...text].map((character) => ({ character, typed: character }))
    return { character: decoded.slice(0, decoded.length - next.length), typed: text }
  })
}

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '"': '&quot;',
  "'": '&#39;',
  '<': '&lt;',
  '\n': '&#10;',
  '\r': '&#13;',
}

/** The units of a new value. Those at its ends are the old ones, and between them each old spelling is used in turn. */
function respelled(old: readonly Unit[], value: string, spell: (character: string) => string): Unit[] {
  let [first, last, from, to] = [0, old.length, 0, value.length]
  while (first < last && value.startsWith(old[first].character, from)) from += old[first++].character.length
  while (first < last && value.slice(from, to).endsWith(old[last - 1].character)) to -= old[--last].character.length
  const unused = new Map<string, string[]>()
  for (const { character, typed } of old.slice(first, last).reverse()) {
    if (!unused.has(character)) unused.set(character, [])
    unused.get(character)?.push(typed)
  }
  const middle = [...value.slice(from, to)].map((character) => ({
    character,
    typed: unused.get(character)?.pop() ?? spell(character),
  }))
  return [...old.slice(0, first), ...middle, ...old.slice(last)]
}

/**
 * An attribute's value with its quotes, changed to mean `value`. What stays keeps its spelling, and a new `&` is
 * spelled like the first old one. Quotes are added only where the new characters need them.
 */
export function rewriteAttribute(typed: string, quote: NonNullable<HtmlAttribute['quote']>, value: string): string {
  const old = unitsOf(typed)
  const ampersand = old.find(({ character }) => character === '&')?.typed ?? '&amp;'
  const isBare =
    quote === '' && value !== '' && [...value.matchAll(/[\s"'=<>`]/g)].every(([sign]) => typed.includes(sign))
  const sign = isBare ? '' : quote || '"'
  const units = respelled(old, value, (character) =>
    character === '&' ? ampersand : /[<\r\n]/.test(character) ? REFERENCES[character] : character,
  )
  const join = (escaped: string): string =>
    units
      .map((unit) => (unit.typed.length === 1 && escaped.includes(unit.typed) ? REFERENCES[unit.typed] : unit.typed))
      .join('')
  // A bare ampersand may have come to start a reference, or a reference with no semicolon to run on.
  const text = [join(sign), join(`${sign}&`)].find((each) => htmlValueOf(each) === value)
  return sign + (text ?? value.replace(/[&"'<\r\n]/g, (character) => REFERENCES[character])) + sign
}
