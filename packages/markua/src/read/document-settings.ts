import type { BlockReader, BlockSyntax, Line, TextSearch } from '@treemark/markdown'
import { endOfMatch } from '@treemark/text'
import { type DocumentSettings, isFrontMatter, type Node } from '@treemark/tree'

/** The settings that change how the rest of a manuscript is read. */
export interface BookSettings {
  'alt-title'?: string
  'default-code-language'?: string
  'italicize-underlines'?: string
  'soft-breaks'?: string
  'two-space-hack'?: string
}

const CHOICES: Record<keyof BookSettings, readonly string[] | undefined> = {
  'alt-title': ['all', 'text', 'none'],
  'default-code-language': undefined,
  'italicize-underlines': ['true', 'false'],
  'soft-breaks': ['space', 'break'],
  'two-space-hack': ['true', 'false'],
}

// This reads JSON and plain pairs alike, and the mixture of them that the specification itself shows.
const PAIR = new RegExp(`(?<![\\w-])(${Object.keys(CHOICES).join('|')})"?[ \\t]*:[ \\t]*["']?([^\\s,"'}]*)`, 'g')

const pairsOf = (text: string): Array<[keyof BookSettings, string]> =>
  Array.from(text.matchAll(PAIR), ([, key, value]) => [key as keyof BookSettings, value])

// Printers ask for the settings at many nodes.
const known = new WeakMap<DocumentSettings, { value: string; settings: BookSettings }>()

function settingsIn(node: DocumentSettings): BookSettings {
  const { value } = node
  const last = known.get(node)
  const settings = last?.value === value ? last.settings : Object.fromEntries(pairsOf(value))
  known.set(node, { value, settings })
  return settings
}

/** The settings at the start of these trees. Of two values the later counts. */
export function bookSettingsOf(...trees: Array<Node | undefined>): BookSettings {
  const settings: BookSettings = {}
  for (const tree of trees) {
    for (const node of tree?.type === 'root' ? tree.children : []) {
      if (node.type === 'documentSettings') Object.assign(settings, settingsIn(node))
      else if (!isFrontMatter(node)) break
    }
  }
  return settings
}

const lineEnds: TextSearch = (value) =>
  Array.from(value.matchAll(/\r\n?|\n/g), ({ 0: found, index: start }) => ({
    start,
    end: start + found.length,
    node: { type: 'break' },
    key: start,
  }))

const breaking = (): { search?: TextSearch; isOn: boolean } => ({ isOn: false })

/** Turns on or off the breaks that `soft-breaks: break` makes of line ends. */
export function setSoftBreaks(reader: BlockReader, value: string | undefined): void {
  if (value === undefined) return
  const state = reader.state(breaking)
  state.isOn = value === 'break'
  state.search ??= (text, inLink) => (state.isOn ? lineEnds(text, inLink) : [])
  reader.search(state.search)
}

export const documentSettings: BlockSyntax = {
  type: 'documentSettings',
  triggers: '{',
  read(reader) {
    const { line: opening, previous } = reader
    if (reader.parent.type !== 'root' || !isAtStart(reader.source, opening, previous)) return false
    const last = lastLine(reader, opening)
    if (!last) return false
    const node: DocumentSettings = {
      type: 'documentSettings',
      value: reader.source.slice(opening.first, last.end).trimEnd(),
    }
    reader.add(node)
    for (const [key, value] of pairsOf(node.value)) {
      if (key === 'soft-breaks') setSoftBreaks(reader, value)
      const choices = CHOICES[key]
      if (choices?.includes(value) === false) {
        reader.warn('settings', `The setting ${key} takes ${choices.join(' or ')}, not "${value}".`, node)
      }
    }
    return true
  },
}

function isAtStart(source: string, line: Line, previous: Node | undefined): boolean {
  if (previous && previous.type !== 'documentSettings' && !isFrontMatter(previous)) return false
  return endOfMatch(/\s*/y, source, previous?.position?.end.offset ?? 0) === line.first
}

function lastLine(reader: BlockReader, opening: Line): Line | undefined {
  const text = opening.text.trimEnd()
  // Any other list on one line belongs to the first block.
  if (text !== '{' && !/^\{\s*"/.test(text) && pairsOf(text).length === 0) return undefined
  let depth = 0
  for (let line: Line | undefined = opening; line; line = reader.next()) {
    const bare = line.text.replace(/\\./g, '').replace(/"[^"]*"/g, '')
    depth += bare.split('{').length - bare.split('}').length
    if (depth <= 0) return bare.trimEnd().endsWith('}') ? line : undefined
  }
  return undefined
}
