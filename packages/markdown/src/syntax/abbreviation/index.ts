import { codeAt, OPEN_BRACKET } from '@treemark/text'
import { type AbbreviationDefinition, Glossary } from '@treemark/tree'
import type { BlockReader, MarkdownExtension } from '../../extension.ts'
import { decode } from '../../read/decode.ts'

/** Without `marksUses`, only the definitions are read. */
export const abbreviations = (marksUses: boolean): MarkdownExtension => ({
  name: 'abbreviations',
  block: [{ triggers: '*', read: (reader) => read(reader, marksUses) }],
})

// The length of a label bounds the work at each word of the text.
const OPENING = /^\*\[((?:[^[\]\\]|\\.){1,200})\]( ?:|[ \t])/

const newGlossary = (): Glossary => new Glossary()

function read(reader: BlockReader, marksUses: boolean): boolean {
  const { source, settings } = reader
  if (codeAt(source, reader.first + 1) !== OPEN_BRACKET) return false
  const { text } = reader.line
  const found = OPENING.exec(text)
  if (!found) return false
  const label = decode(found[1]).trim()
  const title = text.slice(found[0].length).trim()
  const mayLackColon = settings.abbreviationColonOptional && title !== '' && !text.includes('*', 1)
  if (label === '' || !(found[2].endsWith(':') || mayLackColon)) return false

  const node: AbbreviationDefinition = { type: 'abbreviationDefinition', label, title: decode(title) }
  reader.add(node)
  const glossary = reader.state(newGlossary)
  glossary.ignoresCase = !settings.abbreviationCaseSensitive
  if (!glossary.add(node)) {
    reader.warn('unused', `The abbreviation "${label}" is defined already, so this definition is not used.`, node)
  }
  if (marksUses) reader.search(glossary.search)
  return true
}
