import { type Format, parse } from '@treemark/document/public'
import { type Note, noteFrom } from '../model/notes.ts'
import { isKeyOf, MODES, type OpenedFile } from '../model/state.ts'

const NAMES: ReadonlyArray<readonly [RegExp, Format]> = [
  [/\.(md|markdown|mdown|mkdn?|markua|mdx)$/i, 'markdown'],
  [/\.(html?|xhtml)$/i, 'html'],
  [/\.(pod|pm|pl|t)$/i, 'pod'],
  [/\.(pt|txt)$/i, 'proletext'],
  [/\.json$/i, 'json'],
]

function formatOf(name: string, bytes: Uint8Array): Format {
  const isPerl = /^#!.*\bperl/.test(new TextDecoder().decode(bytes.subarray(0, 200)))
  return NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? (isPerl ? 'pod' : 'markdown')
}

/** Takes the format from the name and the encoding from the bytes, as the command does. `notes` tells of a guess. */
export function openFile(name: string, bytes: Uint8Array): { file: OpenedFile; notes: Note[] } {
  const format = formatOf(name, bytes)
  const doc = parse(bytes, { format, file: name, ...(/\.markua$/i.test(name) && { mode: 'markua' }) })
  const found = doc.toJSON().mode
  const mode = isKeyOf(MODES, found) ? found : 'default'
  const notes = doc.messages.filter(({ code }) => code === 'encoding').map(noteFrom)
  // The positions in a saved tree are not places in its JSON.
  if (format === 'json') return { file: { name, text: doc.toMarkdown(), format: 'markdown', mode }, notes }
  return { file: { name, text: doc.source ?? '', format, mode }, notes }
}
