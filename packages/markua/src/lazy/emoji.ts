import emojiByName from 'markdown-it-emoji/lib/data/full.mjs'

export const emojiNamed = (name: string): string | undefined =>
  Object.hasOwn(emojiByName, name) ? emojiByName[name] : undefined
