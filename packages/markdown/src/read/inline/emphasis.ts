import {
  classOf,
  OPEN_BRACKET,
  PUNCTUATION,
  pointAt,
  pointBefore,
  STAR,
  skipRun,
  TILDE,
  UNDERSCORE,
  WHITE,
  WORD,
} from '@treemark/text'
import type { Delimiter } from '../../syntax/delimiters.ts'
import type { InlineParser } from './parser.ts'
import { isOneWord } from './scripts.ts'
import { Token } from './token.ts'

/** Notes a run of delimiters, if it can open or close anything, and gives its end. */
export function readRun(parser: InlineParser, at: number, delimiter: Delimiter): number {
  const { text } = parser
  const { code } = delimiter
  const end = skipRun(text, at + 1, text.length, code)
  if (end - at > delimiter.maxRun) return end

  const { cjk } = parser.grammar
  const previous = at <= parser.start ? 10 : cjk ? cjk.basePointBefore(text, at) : pointBefore(text, at)
  const next = pointAt(text, end)
  const before = classOf(previous)
  const after = classOf(next)
  // On GitHub a tilde does not keep a star or an underscore from flanking, so that `a**~b~**` works.
  const seesPastTildes = (code === STAR || code === UNDERSCORE) && parser.grammar.delimiters[TILDE] !== undefined
  // These scripts put no spaces between words, so beside them punctuation does not keep a run from flanking.
  const touchesCjk = cjk !== undefined && (cjk.isCjk(next) || (at > parser.start && cjk.followsCjk(text, at)))
  const leftFlanking =
    (touchesCjk && after !== WHITE) ||
    after === WORD ||
    (after === PUNCTUATION && before !== WORD) ||
    (seesPastTildes && next === TILDE)
  const rightFlanking =
    (touchesCjk && before !== WHITE) ||
    before === WORD ||
    (before === PUNCTUATION && after !== WORD) ||
    (seesPastTildes && previous === TILDE)
  // A script hangs on its base, as in `10^-3^` and `x^(n)^th`.
  const isScript = delimiter.isTight && end - at === 1 && previous !== OPEN_BRACKET
  // Gruber asks only that no space stands inside, as in `**Note:**this`.
  const hugs = isScript || (parser.grammar.original && code === STAR && end - at === 2)
  const canOpen =
    (leftFlanking || hugs) && after !== WHITE && (code !== UNDERSCORE || !rightFlanking || before !== WORD)
  const canClose =
    (rightFlanking || hugs) && before !== WHITE && (code !== UNDERSCORE || !leftFlanking || after !== WORD)
  if (!canOpen && !canClose) return end

  const run = new Token(at, end, at)
  run.delimiter = delimiter
  run.canOpen = canOpen
  run.canClose = canClose
  parser.push(run)
  parser.runs.push(run)
  return end
}

/**
 * Pairs the runs that start at `from` or later, and takes them off the stack. Going left to right, the runs that
 * may still open are gathered at the bottom of the same array. A failed search sets a floor for closers of its kind,
 * or else each of many `*a_` would search all the way down.
 */
export function pairRuns(parser: InlineParser, from: number): void {
  const { runs } = parser
  let bottom = runs.length
  while (bottom > 0 && runs[bottom - 1].start >= from) bottom--
  let top = bottom
  let floors: Map<number, number> | undefined
  for (let index = bottom; index < runs.length; index++) {
    const run = runs[index]
    while (run.canClose && run.left < run.right && top > bottom) {
      const floor = floors?.get(kindOf(run)) ?? 0
      let found = top - 1
      let size = 0
      for (; found >= bottom && runs[found].start >= floor; found--) {
        size = pairSize(parser, runs[found], run)
        if (size > 0) break
      }
      if (size === 0) {
        floors ??= new Map()
        floors.set(kindOf(run), run.start)
        break
      }
      pair(parser, runs[found], run, parser.grammar.original && isTriple(runs[found], run) ? 1 : size)
      top = runs[found].left < runs[found].right ? found + 1 : found
    }
    if (run.canOpen && run.left < run.right) runs[top++] = run
  }
  while (runs.length > bottom) runs.pop()
}

/** Closers of one kind fit the same openers. */
function kindOf({ delimiter, start, end, left, right, canOpen }: Token): number {
  const length = end - start
  return (delimiter as Delimiter).code * 16 + (length % 3) * 4 + (right - left > 1 ? 2 : 0) + (canOpen ? 1 : 0)
}

/** How many characters of each run the pair takes, or 0 if they make none. */
function pairSize({ text }: InlineParser, opener: Token, closer: Token): number {
  const delimiter = closer.delimiter as Delimiter
  if (opener.delimiter !== delimiter) return 0
  const opening = opener.end - opener.start
  const closing = closer.end - closer.start
  if (delimiter.needsEqualRuns) {
    if (opening !== closing) return 0
  } else if ((opener.canClose || closer.canOpen) && closing % 3 !== 0 && (opening + closing) % 3 === 0) {
    return 0
  }
  if (delimiter.double && opener.right - opener.left > 1 && closer.right - closer.left > 1) return 2
  return delimiter.single && (!delimiter.isTight || isOneWord(text, opener.end, closer.start)) ? 1 : 0
}

/** Gruber's `***a***` has the emphasis inside. */
const isTriple = (opener: Token, closer: Token): boolean =>
  opener.right - opener.left === 3 && closer.right - closer.left === 3 && closer.delimiter?.single !== undefined

function pair(parser: InlineParser, opener: Token, closer: Token, size: number): void {
  const { single, double } = closer.delimiter as Delimiter
  opener.right -= size
  closer.left += size
  closer.closes++
  const make = (size === 2 ? double : single) as NonNullable<Delimiter['single']>
  const node = make(parser.position(opener.right, closer.left))
  if (opener.opens) opener.opens.push(node)
  else opener.opens = [node]
}
