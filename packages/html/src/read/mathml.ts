// Presentation MathML as TeX. Typesetters take Unicode's symbols as they are, so only the structure is translated.
import type { Element } from 'hast'
import { childElements, collapse, property, textIn } from '../hast.ts'

const FUNCTION =
  /^(?:arc(?:sin|cos|tan)|(?:sin|cos|tan|cot)h?|sec|csc|ln|lg|log|exp|lim|min|max|sup|inf|det|gcd|deg|dim|arg|ker)$/
const table = (pairs: string): Map<string, string> =>
  new Map(pairs.split(' ').map((pair) => [pair[0], `\\${pair.slice(1)}`]))
const OPERATORS = table('∑sum ∏prod ∫int ∮oint ⋃bigcup ⋂bigcap')
const ABOVE = table(
  '^hat ˆhat ~tilde ˜tilde ¯overline ‾overline ―overline ˉbar →vec \u20d7vec ˙dot ¨ddot ˇcheck ⏞overbrace',
)
const BELOW = table('_underline ¯underline ‾underline ―underline ⏟underbrace')
const FONTS = new Map(
  Object.entries({
    bold: 'mathbf',
    'bold-italic': 'boldsymbol',
    'double-struck': 'mathbb',
    script: 'mathcal',
    fraktur: 'mathfrak',
    'sans-serif': 'mathsf',
    monospace: 'mathtt',
  }),
)
const SPELLED: Readonly<Record<string, string>> = { '\\': '\\backslash ', '^': '\\wedge ', '~': '\\sim ' }

const escaped = (text: string): string => text.replace(/[\\^~{}%$#&_]/g, (sign) => SPELLED[sign] ?? `\\${sign}`)
const asText = (text: string): string =>
  text.replace(/([\\^~])|[^\\^~]+/g, (part, sign) => (sign ? SPELLED[sign] : `\\text{${escaped(part)}}`))

const INVISIBLE_TIMES = '\u2062'

/** Digits that only met in the markup must not read as one number. */
function row(parts: readonly string[]): string {
  const shown = parts.filter(Boolean)
  const between = (index: number): boolean =>
    /\d$/.test(shown[index - 1] ?? '') && /^(?:\d|\\frac)/.test(shown[index + 1] ?? '')
  return shown
    .map((part, index) => (part !== INVISIBLE_TIMES ? part : between(index) ? '\\cdot' : ''))
    .filter(Boolean)
    .join(' ')
}

function token(element: Element): string {
  const written = collapse(textIn(element)).trim()
  if (written === INVISIBLE_TIMES) return written
  const text = written.replace(/[\u2061-\u2064]/g, '')
  if (FUNCTION.test(text)) return `\\${text}`
  const isWord = /^\p{L}{2,}$/u.test(text)
  const font = FONTS.get(property(element, 'mathvariant')) ?? (isWord && 'mathrm')
  // A bare comma in a number would be set as one between two numbers.
  const tex = OPERATORS.get(text) ?? (element.tagName === 'mn' ? escaped(text).replaceAll(',', '{,}') : escaped(text))
  return font ? `\\${font}{${tex}}` : tex
}

const base = (tex = ''): string => (/^(?:.|\\[a-z]+|\d+)$/iu.test(tex) ? tex : `{${tex}}`)
const scripts = (below = '', above = ''): string => (below && `_{${below}}`) + (above && `^{${above}}`)
const takesLimits = (tex: string): boolean => /^\\(?:sum|prod|o?int|bigc[ua]p|lim|min|max|sup|inf)$/.test(tex)

function stacked(
  tex: string,
  mark: Element | undefined,
  side: 'over' | 'under',
  read: (part: Element) => string,
): string {
  if (!mark) return tex
  const accent = (side === 'over' ? ABOVE : BELOW).get(textIn(mark).trim())
  return accent ? `${accent}{${tex}}` : `\\${side}set{${read(mark)}}{${tex}}`
}

function fenced(element: Element, parts: string[]): string {
  const written = (name: string, usual: string): string =>
    name in element.properties ? property(element, name) : usual
  const separators = [...written('separators', ',').replace(/\s/g, '')]
  const listed = parts.flatMap((part, index) => [
    index > 0 ? escaped(separators[index - 1] ?? separators.at(-1) ?? '') : '',
    part,
  ])
  // hast takes `open` for HTML's attribute of that name, and makes `true` of an empty one.
  return row([escaped(written('open', '(')), ...listed, escaped(written('close', ')'))])
}

function multiscripts(children: Element[], parts: string[]): string {
  const split = children.findIndex(({ tagName }) => tagName === 'mprescripts')
  const pairs = (list: string[]): string[] =>
    list.flatMap((part, index) => (index % 2 ? [] : [scripts(part, list[index + 1])]))
  const [after, before] = split < 0 ? [parts.slice(1), []] : [parts.slice(1, split), parts.slice(split + 1)]
  return (
    pairs(before)
      .map((pair) => `{}${pair}`)
      .join('') +
    base(parts[0]) +
    pairs(after).join('{}')
  )
}

/** `unknown` hears of each element that TeX has no like for. Its parts are then listed after its name. */
export function texOfMathml(math: Element, unknown: (element: Element) => void): string {
  const read = (element: Element): string => {
    const { tagName } = element
    if (/^(?:m[ino]|c[in])$/.test(tagName)) return token(element)
    if (tagName === 'mtext') return asText(collapse(textIn(element)))
    if (tagName === 'ms') return asText(`"${collapse(textIn(element))}"`)
    if (/^(?:annotation(?:-xml)?|mphantom|none|mprescripts|malign(?:group|mark))$/.test(tagName)) return ''
    const children = childElements(element)
    if (/^m(?:under|over|underover)$/.test(tagName) && children.length > 0) {
      const tex = read(children[0])
      const [below, above] = tagName === 'mover' ? [undefined, children[1]] : children.slice(1)
      if (takesLimits(tex)) return tex + scripts(below && read(below), above && read(above))
      return stacked(stacked(tex, below, 'under', read), above, 'over', read)
    }
    const parts = children.length > 0 ? children.map(read) : [escaped(collapse(textIn(element)).trim())]
    const [first = '', second = '', third = ''] = parts
    switch (tagName) {
      case 'mfrac':
        return /^0[a-z]*$/.test(property(element, 'linethickness'))
          ? `{${first} \\atop ${second}}`
          : `\\frac{${first}}{${second}}`
      case 'msqrt':
        return `\\sqrt{${row(parts)}}`
      case 'mroot':
        return `\\sqrt[${base(second)}]{${first}}`
      case 'msub':
      case 'msubsup':
        return base(first) + scripts(second, third)
      case 'msup':
        return base(first) + scripts('', second)
      case 'mmultiscripts':
        return multiscripts(children, parts)
      case 'mfenced':
        return fenced(element, parts)
      case 'mtable':
        return `\\begin{matrix} ${parts.join(' \\\\ ')} \\end{matrix}`
      case 'mtr':
        return parts.join(' & ')
      case 'mlabeledtr':
        return [...parts.slice(1), first].join(' & ')
      case 'mspace':
        return '\\;'
      case 'maction':
      case 'semantics':
        return first
      case 'menclose': {
        const notation = property(element, 'notation')
        const command = /strike/.test(notation)
          ? 'cancel'
          : notation === 'radical'
            ? 'sqrt'
            : /^top/.test(notation)
              ? 'overline'
              : 'boxed'
        return `\\${command}{${row(parts)}}`
      }
      default:
        if (/^m(?:ath|row|style|padded|td|error)$/.test(tagName)) return row(parts)
        unknown(element)
        return tagName === 'apply'
          ? `${first}(${parts.slice(1).join(', ')})`
          : asText(tagName) + (first && `(${parts.join(', ')})`)
    }
  }
  return read(math).replaceAll(INVISIBLE_TIMES, '').trim()
}
