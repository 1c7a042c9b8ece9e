// The numbers in a column of a table, as people write them: `-1,200.5`, `$3`, `1,25 kg`, `2 GB`, `3/4`, `1e-6`.

const QUANTITY =
  /^[~≈<>≤≥]? ?([-+−–]?)(?:[A-Z]{0,3}\p{Sc} ?|[A-Z]{3} )?([-+−]?)(\d+ \d+\/\d+|\d+\/\d+|\d+(?:[,. '’]\d+)*|\.\d+)(?:[eE]([-+−]?\d+))? ?([\p{L}\p{Sc}%‰°×+][^\d]*)?$/u

const POINT_DECIMAL = /^(?:\d*|\d{1,3}(?:[, '’]\d{3})+|\d\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/
const COMMA_DECIMAL = /^(?:\d+|\d{1,3}(?:[. '’]\d{3})+)(?:,\d+)?$/

type Scale = Readonly<Record<string, number>>

const prefixed = (unit: string, prefixes: Scale): Scale =>
  Object.fromEntries(Object.entries(prefixes).map(([prefix, factor]) => [prefix + unit, factor]))

const SMALL = { n: 1e-9, µ: 1e-6, μ: 1e-6, u: 1e-6, m: 1e-3 }
const LARGE = { '': 1, k: 1e3, K: 1e3, M: 1e6, G: 1e9, T: 1e12, P: 1e15 }
const BINARY = { Ki: 2 ** 10, Mi: 2 ** 20, Gi: 2 ** 30, Ti: 2 ** 40 }
const DAY = 86_400

/** Units that convert into each other. */
const SCALES: readonly Scale[] = [
  { ...LARGE, B: 1e9, bn: 1e9, thousand: 1e3, million: 1e6, billion: 1e9 },
  { ...prefixed('B', { ...LARGE, ...BINARY }), ...prefixed('b', LARGE), byte: 1 },
  {
    ...prefixed('s', SMALL),
    s: 1,
    sec: 1,
    second: 1,
    min: 60,
    minute: 60,
    h: 3600,
    hr: 3600,
    hour: 3600,
    d: DAY,
    day: DAY,
    week: 7 * DAY,
    month: 30.44 * DAY,
    year: 365.25 * DAY,
  },
  ...['g', 'm', 'l', 'L', 'Hz', 'W', 'Wh', 'V', 'A', 'Ah', 'B/s', 'bps', 'bit/s'].map((unit) =>
    prefixed(unit, { ...SMALL, c: 0.01, ...LARGE }),
  ),
]

function amountOf(digits: string, mark: '.' | ','): number {
  const [, whole = 0, above, below] = /^(?:(\d+) )?(\d+)\/(\d+)$/.exec(digits) ?? []
  if (below) return Number(whole) + Number(above) / Number(below)
  if (!(mark === '.' ? POINT_DECIMAL : COMMA_DECIMAL).test(digits)) return Number.NaN
  return Number(digits.replace(/\D/g, (character) => (character === mark ? '.' : '')))
}

/** What each unit is worth, if they can be compared. A plural counts as its singular. */
function factorsOf(units: readonly string[]): number[] | undefined {
  const singular = (unit: string): string => unit.replace(/(?<=\p{L}{2})s$|\+$/u, '')
  const named = new Set(units.map(singular).filter(Boolean))
  const factorIn = (scale: Scale, unit: string): number | undefined =>
    [unit, singular(unit)].filter((name) => Object.hasOwn(scale, name)).map((name) => scale[name])[0]
  const scale = SCALES.find((each) => units.every((unit) => unit === '' || factorIn(each, unit)))
  // Beside one unit, a bare number has that unit too, unless the unit is only a multiple such as `k`.
  if (named.size <= 1 && (scale !== SCALES[0] || named.has('B'))) return units.map(() => 1)
  return scale && units.map((unit) => factorIn(scale, unit) ?? 1)
}

/** The value of each text, or undefined unless all are numbers of one kind. The decimal mark is the one that fits all. */
export function quantitiesOf(texts: readonly string[]): number[] | undefined {
  const parts = texts.flatMap((text) => {
    const found = QUANTITY.exec(text.replace(/\s+/g, ' '))
    if (!found) return []
    const [, sign, laterSign, digits, exponent = '0', unit = ''] = found
    const factor = (/[-−–]/.test(sign + laterSign) ? -1 : 1) * 10 ** Number(exponent.replace('−', '-'))
    return [{ digits, factor, unit: unit.replace(/^\p{Sc}$/u, '') }]
  })
  const factors = parts.length === texts.length && factorsOf(parts.map(({ unit }) => unit))
  if (!factors) return undefined
  return (['.', ','] as const)
    .map((mark) => parts.map(({ digits, factor }, index) => amountOf(digits, mark) * factor * factors[index]))
    .find((values) => !values.some(Number.isNaN))
}
