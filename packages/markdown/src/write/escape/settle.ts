import type { Node } from '@treemark/tree'
import type { MarkdownWriter } from '../writer.ts'
import { Draft, isWhite, type Slot } from './draft.ts'
import {
  type Above,
  guardAttributes,
  guardBackticks,
  guardEdges,
  guardLineStarts,
  indentLines,
  type Setting,
  startsLine,
} from './lines.ts'

const MAX_ROUNDS = 6
// Each slot that is tried alone costs a reading of the whole text.
const MAX_SINGLE_TRIALS = 24

export interface Settled {
  text: string
  /** Whether it reads back as the nodes that were wanted. */
  isRight: boolean
}

/**
 * Decides which flagged characters get an escape. The text is read as it stands, the characters that acted as markup
 * are escaped, and so on until it reads right. Where that is not enough, as when a plain `]` only spoils a link, all
 * are escaped and then as many as possible are set free again. With no `wanted`, only the first step is taken.
 */
export function settle(
  writer: MarkdownWriter,
  flagged: string,
  setting: Setting,
  wanted?: readonly Node[],
  above: Above = {},
): Settled {
  const { rereader, judge, grammar, settings } = writer
  // A template engine knows no backslash. Where `\]` closes math, it would pair with an escaped `[`.
  let referenced = grammar.hasTemplates ? '{' : ''
  for (const pair of settings.mathDelimiters) if (pair[1].length === 2 && pair[1][0] === '\\') referenced += pair[1][1]
  const draft = new Draft(flagged, (mark) => grammar.escapes(mark.charCodeAt(0)) && !referenced.includes(mark))
  guardEdges(draft, setting, above)
  if (grammar.original && (setting === 'cell' || setting === 'inCell')) guardBackticks(draft)
  if (above.isTrusted && !draft.slots.some((slot) => slot.isNew && !isWhite(slot)))
    return { text: draft.text(), isRight: true }
  if (setting === 'heading' || setting === 'underlined') guardAttributes(draft, rereader)
  const stuck = startsLine(setting) ? guardLineStarts(draft, rereader, grammar, above) : new Set<number>()
  const free = draft.slots.filter((slot) => !slot.escaped && !isWhite(slot))

  let fired: number[] = []
  const readsRight = (): boolean => {
    const reading = rereader.inline(draft.text(), setting === 'cell')
    fired = reading.fired
    return wanted !== undefined && judge.sameAll(wanted, reading.nodes)
  }
  const result = (isRight: boolean): Settled => ({ text: indentLines(draft.text(), stuck), isRight })

  for (let round = 0; round < MAX_ROUNDS; round++) {
    if (readsRight()) return result(true)
    if (!escapeFired(draft, fired, settings.exactText)) {
      if (!wanted) return result(true)
      break
    }
  }
  const best = free.map(({ escaped }) => escaped)
  for (const slot of free) slot.escaped = true
  if (!wanted) return result(true)
  if (!readsRight()) {
    for (const [index, slot] of free.entries()) slot.escaped = best[index]
    return result(false)
  }
  release(free, readsRight)
  return result(true)
}

function escapeFired(draft: Draft, fired: readonly number[], exactText: boolean): boolean {
  let slots: Slot[] = []
  for (const offset of fired) {
    // Of `![`, the bracket is the one to escape.
    const slot = draft.slotAt(offset)
    const bracket = slot?.character === '!' ? draft.slotAt(offset + 1) : undefined
    if (slot && !slot.escaped && !isWhite(slot)) slots.push(bracket?.character === '[' ? bracket : slot)
  }
  if (!exactText) slots = slots.filter(({ character }) => !'.:@'.includes(character))
  if (slots.some(({ character }) => character === '[')) slots = slots.filter(({ character }) => character !== ']')
  if (slots.some(({ isNew }) => isNew)) slots = slots.filter(({ isNew }) => isNew)
  for (const slot of slots) {
    slot.escaped = true
    // What is left of a run of backticks or dollars would be a shorter run.
    if (slot.character !== '`' && slot.character !== '$') continue
    for (let next = draft.slotAt(slot.offset + 1); next?.character === slot.character && !next.escaped; ) {
      next.escaped = true
      next = draft.slotAt(next.offset + 1)
    }
  }
  return slots.length > 0
}

/** Takes escapes away again where the text still reads right: old and later characters first, by kind and then singly. */
function release(slots: readonly Slot[], readsRight: () => boolean): void {
  const tryWithout = (group: readonly Slot[]): void => {
    for (const slot of group) slot.escaped = false
    if (!readsRight()) for (const slot of group) slot.escaped = true
  }
  const kinds = new Map<string, Slot[]>()
  for (const slot of slots.toReversed().sort((a, b) => Number(a.isNew) - Number(b.isNew))) {
    const key = `${slot.isNew}${slot.character}`
    kinds
      .set(key, kinds.get(key) ?? [])
      .get(key)
      ?.push(slot)
  }
  for (const group of kinds.values()) tryWithout(group)
  const left = slots.filter(({ escaped }) => escaped)
  if (left.length > 1 && left.length <= MAX_SINGLE_TRIALS) for (const slot of left) tryWithout([slot])
}
