import { BANG, CARET, codeAt, normalizeLabel, OPEN_BRACKET, skipBlanks } from '@treemark/text'
import type { Footnote } from '@treemark/tree'
import type { InlineReader, MarkdownExtension } from '../extension.ts'

/** `^[text]`, `[^](text)` and `[^id](text)`. */
export const inlineNotes: MarkdownExtension = {
  name: 'inline notes',
  inline: [
    {
      triggers: '^',
      read: (reader, at) => codeAt(reader.text, at + 1) === OPEN_BRACKET && readNote(reader, at, at + 1),
    },
    { triggers: '[', when: /\[(?=\^)/, read: readLabelled },
  ],
}

// With a second caret, it is a link whose text is a superscript.
const LABEL = /\[\^([^[\]\\\s^]{0,999})\]\(/y

function readLabelled(reader: InlineReader, at: number): boolean {
  const { text } = reader
  if (codeAt(text, at + 1) !== CARET || (at > reader.floor && codeAt(text, at - 1) === BANG && isImage(text, at))) {
    return false
  }
  LABEL.lastIndex = at
  const label = LABEL.exec(text)?.[1]
  // With a definition, `[^id]` is a reference and the parentheses are text.
  if (label === undefined || reader.isDefined('footnoteDefinition', label)) return false
  return readNote(reader, at, at + label.length + 3, normalizeLabel(label))
}

/** `Wow![^](a note)` is a note, but `![^a](a.png)` is an image. */
const isImage = (text: string, at: number): boolean =>
  /^\[\^[^\]]*\]\([^\s)]*(?:\)|\s+["'])/.test(text.slice(at, at + 999))

function readNote(reader: InlineReader, start: number, opener: number, identifier?: string): boolean {
  const closer = reader.partner(opener)
  if (closer < 0 || skipBlanks(reader.text, opener + 1) === closer) return false
  const note: Footnote = { type: 'footnote', children: reader.children(opener + 1, closer) }
  if (identifier) note.identifier = identifier
  reader.add(note, start, closer + 1)
  return true
}
