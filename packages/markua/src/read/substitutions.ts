// Dashes, ellipses and emoji. Each becomes plain text.

import type { InlineSyntax } from '@treemark/markdown'
import { endOfMatch } from '@treemark/text'
import { emojiNamed } from '#lazy/emoji'

const EMOJI = /(?<![\p{L}\p{N}]):([a-z\d_+-]{1,60}):/uy
// A longer run is no punctuation, and neither is a part of an email address.
const DASH_OR_DOTS = /(?:(?<!-)--(?!-)|(?<!\.)\.\.\.(?!\.))(?![\w.+-]{1,64}@)/y

export const punctuation: InlineSyntax = {
  triggers: '-.',
  read(reader, at) {
    const { text } = reader
    const end = text[at + 1] === text[at] ? endOfMatch(DASH_OR_DOTS, text, at) : -1
    if (end < 0) return false
    const dash = at === 0 || /\s/.test(text[at - 1]) ? '–' : '—'
    reader.replace(text[at] === '.' ? '…' : dash, at, end)
    return true
  },
}

export const emoji: InlineSyntax = {
  triggers: ':',
  read(reader, at) {
    EMOJI.lastIndex = at
    const name = EMOJI.exec(reader.text)?.[1]
    const character = name && emojiNamed(name)
    if (!character) return false
    reader.replace(character, at, EMOJI.lastIndex)
    return true
  },
}
