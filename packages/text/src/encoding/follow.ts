// Finds where characters went in an edit, from the two texts alone. This is Heckel's method, which follows moves and
// takes linear time: a piece that occurs once in each text is the same piece, and so are equal pieces next to it.
// It runs on lines, then on the words of the lines that are left, and then on their characters.

interface Piece {
  readonly text: string
  readonly start: number
  /** Where its line starts. A line's own is 0, so that all lines are neighbours. */
  readonly line: number
  partner: Piece | undefined
  previous: Piece | undefined
  next: Piece | undefined
}

const LINES = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g
// A word takes the signs after it, which makes far fewer pieces.
const WORDS = /(?!$)[\w\x80-\uffff]*[^\w\x80-\uffff]*/g
const CHARACTERS = /./gsu

const pieceOf = (text: string, start: number, line: number): Piece => ({
  text,
  start,
  line,
  partner: undefined,
  previous: undefined,
  next: undefined,
})

function split(wholes: readonly Piece[], pattern: RegExp): Piece[] {
  const pieces: Piece[] = []
  for (const whole of wholes) {
    const line = pattern === WORDS ? whole.start : whole.line
    let { start } = whole
    for (const text of whole.text.match(pattern) ?? []) {
      const piece = pieceOf(text, start, line)
      start += text.length
      const last = pieces.at(-1)
      if (last?.line === line && last.start + last.text.length === piece.start) {
        last.next = piece
        piece.previous = last
      }
      pieces.push(piece)
    }
  }
  return pieces
}

function pair(one: Piece, other: Piece): void {
  one.partner = other
  other.partner = one
}

/** Pairs the lone pieces of the same text in their order, if `isSure` of how many each side has. */
function pairInOrder(olds: Piece[], news: Piece[], isSure: (oldCount: number, newCount: number) => boolean): void {
  const groups = new Map<string, [Piece[], Piece[]]>()
  for (const [side, pieces] of [olds, news].entries()) {
    for (const piece of pieces) {
      if (piece.partner) continue
      if (!groups.has(piece.text)) groups.set(piece.text, [[], []])
      groups.get(piece.text)?.[side].push(piece)
    }
  }
  for (const [before, after] of groups.values()) {
    if (!isSure(before.length, after.length)) continue
    for (const [index, piece] of before.slice(0, after.length).entries()) pair(piece, after[index])
  }
}

function pairNeighbours(pieces: Piece[], way: 'next' | 'previous'): void {
  for (const piece of pieces) {
    const [one, other] = [piece[way], piece.partner?.[way]]
    if (one && other && !one.partner && !other.partner && one.text === other.text) pair(one, other)
  }
}

/** Takes what is known of some characters by their offsets in `before`, and gives it by their offsets in `after`. */
export function follow<Known extends { text: string }>(
  known: ReadonlyMap<number, Known>,
  before: string,
  after: string,
): Map<number, Known> {
  const followed = new Map<number, Known>()
  const wanted = new Set(Array.from(known.values(), ({ text }) => text.charCodeAt(0)))
  const isOpen = ({ text, partner }: Piece): boolean => {
    for (let at = 0; at < text.length && !partner; at++) if (wanted.has(text.charCodeAt(at))) return true
    return false
  }
  let [olds, news] = [before, after].map((text) => [pieceOf(text, 0, 0)])
  for (const pattern of [LINES, WORDS, CHARACTERS]) {
    ;[olds, news] = [olds, news].map((pieces) => split(pieces.filter(isOpen), pattern))
    pairInOrder(olds, news, (oldCount, newCount) => oldCount === 1 && newCount === 1)
    pairNeighbours(olds, 'next')
    pairNeighbours(olds.toReversed(), 'previous')
    pairInOrder(olds, news, (oldCount, newCount) => oldCount === newCount || pattern === CHARACTERS)
    for (const { text, start, partner } of olds) {
      for (let at = 0; partner && at < text.length; at++) {
        const value = known.get(start + at)
        if (value) followed.set(partner.start + at, value)
      }
    }
  }
  return followed
}
