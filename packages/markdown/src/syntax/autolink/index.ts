import { AT, classOf, codeAt, isBlank, isLetter, PUNCTUATION, SLASH } from '@treemark/text'
import type { InlineReader, MarkdownExtension } from '../../extension.ts'
import { searchFor } from './leftovers.ts'
import { emailEnd, emailStart, urlEnd } from './scan.ts'

/**
 * GFM's bare links. They are triggered by `://`, `www.` and `@` and look back from there, since the letters that they
 * start with are far too common to stop at. What is missed here, as inside brackets that come to nothing, is looked
 * for again in the finished text, as remark does.
 */
export const autolinks: MarkdownExtension = {
  name: 'extended autolinks',
  inline: [
    { triggers: ':', when: /:(?=\/\/)/, read: readScheme },
    { triggers: '.', when: /[wW]{3}\./, read: readWww },
    { triggers: '@', when: /@(?=[\w-]*\.[\d._-]*[a-zA-Z])/, read: readEmail },
    { triggers: '\\', read: (reader, at) => codeAt(reader.text, at + 1) === AT && searchLater(reader) },
  ],
}

const LOWER_W = 119
const LONGEST_SCHEME = 5

function readScheme(reader: InlineReader, at: number): boolean {
  const { text } = reader
  if (codeAt(text, at + 1) !== SLASH || codeAt(text, at + 2) !== SLASH) return false
  let start = at
  while (at - start <= LONGEST_SCHEME && isLetter(codeAt(text, start - 1))) start--
  if (!/^(?:https?|ftp)$/i.test(text.slice(start, at))) return false
  return link(reader, '', start, classOf(codeAt(text, at + 3)) === PUNCTUATION ? -1 : urlEnd(text, at + 3))
}

function readWww(reader: InlineReader, at: number): boolean {
  const { text } = reader
  for (let back = 1; back <= 3; back++) if ((codeAt(text, at - back) | 32) !== LOWER_W) return false
  const start = at - 3
  const before = codeAt(text, start - 1)
  const mayStart = (isBlank(before) || '(*_[]~'.includes(text[start - 1])) && at + 1 < text.length
  // The address www.a@b.c is left to its `@`.
  const isEmail = /^[\w.+-]{0,64}@[\w-]+\./.test(text.slice(at, at + 320))
  const scheme = `${reader.settings.defaultExtendedAutolinksScheme}://`
  return link(reader, scheme, start, mayStart && !isEmail ? urlEnd(text, start) : -1)
}

function readEmail(reader: InlineReader, at: number): boolean {
  const { text } = reader
  const start = emailStart(text, at)
  return start < at && link(reader, 'mailto:', start, codeAt(text, start - 1) === SLASH ? -1 : emailEnd(text, at))
}

function searchLater(reader: InlineReader): false {
  reader.search(searchFor[reader.settings.defaultExtendedAutolinksScheme])
  return false
}

function link(reader: InlineReader, prefix: string, start: number, end: number): boolean {
  if (end < 0 || start < reader.floor || reader.bracket >= 0) return searchLater(reader)
  const url = prefix + reader.text.slice(start, end)
  const children = [reader.literal(start, end)]
  reader.add({ type: 'link', title: null, url, children, position: undefined }, start, end)
  return true
}
