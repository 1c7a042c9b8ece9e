// A draft is inline Markdown in which each character of text that might need an escape is flagged. The flag is NUL,
// which Markdown cannot hold: one before a new character, and two before one that was in the source.

import { asReference, firstIndex, pointAt, pointBefore, unixLines } from '@treemark/text'
import { watchHeap } from '@treemark/tree'

const FLAG = '\0'
const RISKY = /[!-/:-@[-`{-~\n]|^[ \t]|[ \t]$/gm

export const withoutFlags = (draft: string): string => draft.replaceAll(FLAG, '')

/** Any string that goes into a draft must lose its NULs, as it would when it is read. */
export const clean = (value: string): string =>
  /[\0\r]/.test(value) ? unixLines(value).replaceAll(FLAG, '\ufffd') : value

export const newText = (value: string): string => clean(value).replace(RISKY, '\0$&')
export const keptText = (value: string): string => value.replace(RISKY, '\0\0$&')

export function firstOf(draft: string): string {
  const index = draft[0] !== FLAG ? 0 : draft[1] !== FLAG ? 1 : 2
  return index < draft.length ? String.fromCodePoint(pointAt(draft, index)) : ''
}

export const lastOf = (draft: string): string =>
  draft === '' ? '' : String.fromCodePoint(pointBefore(draft, draft.length))

export function encodeFirst(draft: string): string {
  const first = firstOf(draft)
  return asReference(first) + draft.slice(draft.indexOf(first) + first.length)
}

export function encodeLast(draft: string): string {
  const last = lastOf(draft)
  let end = draft.length - last.length
  while (draft[end - 1] === FLAG) end--
  return draft.slice(0, end) + asReference(last)
}

/** One flagged character. */
export interface Slot {
  readonly character: string
  readonly isNew: boolean
  /** The text from the slot before up to this one. */
  before: string
  escaped: boolean
  /** Its offset in the last text that was made. */
  offset: number
}

export class Draft {
  readonly slots: Slot[] = []
  private tail: string

  /** `takesBackslash` tells how a character is escaped. The others get a character reference. */
  constructor(
    draft: string,
    private readonly takesBackslash: (character: string) => boolean,
  ) {
    let from = 0
    for (let flag = draft.indexOf(FLAG); flag >= 0; flag = draft.indexOf(FLAG, from)) {
      watchHeap()
      const isNew = draft[flag + 1] !== FLAG
      const at = flag + (isNew ? 1 : 2)
      this.slots.push({
        character: draft.charAt(at),
        isNew,
        before: draft.slice(from, flag),
        escaped: false,
        offset: 0,
      })
      from = at + 1
    }
    this.tail = draft.slice(from)
  }

  text(): string {
    let text = ''
    for (const [index, slot] of this.slots.entries()) {
      const next: Slot | undefined = this.slots[index + 1]
      // A plain backslash would undo the escape after it.
      const isEscaped = slot.escaped || (slot.character === '\\' && next?.escaped && next.before === '')
      text += slot.before
      slot.offset = text.length
      text += isEscaped ? escapeOf(slot.character, this.takesBackslash) : slot.character
    }
    return text + this.tail
  }

  /** Writes the first character, which has no flag, as a reference. The slots keep their offsets until `text` is called. */
  encodeOpening(): void {
    if (this.slots.length > 0) this.slots[0].before = encodeFirst(this.slots[0].before)
    else this.tail = encodeFirst(this.tail)
  }

  slotAt(offset: number): Slot | undefined {
    const { slots } = this
    const slot: Slot | undefined = slots[firstIndex(slots.length, (index) => slots[index].offset >= offset)]
    return slot?.offset === offset ? slot : undefined
  }
}

export const isWhite = ({ character }: Slot): boolean => character === ' ' || character === '\t' || character === '\n'

// A backslash does not keep an address from becoming a link.
const escapeOf = (character: string, takesBackslash: (character: string) => boolean): string =>
  character !== '@' && takesBackslash(character) ? `\\${character}` : asReference(character)
