import type { Yaml } from 'mdast'
import { parseDocument } from 'yaml'
import type { BlockReader, Extension } from '../extension.ts'
import { afterLineEnd } from '../read/characters.ts'

export const frontMatter: Extension = { name: 'front matter', block: [{ triggers: '-', read }] }

function read(reader: BlockReader): boolean {
  if (reader.first > 0) return false
  const { source, settings, line: opening } = reader
  if (!/^---[ \t]*$/.test(opening.text)) return false
  let last = opening
  for (let line = reader.next(); line; line = reader.next()) {
    if (line.first === line.end && !settings.yamlFileMetadataAllowsEmptyLines) return false
    if (line.indent === 0 && /^(?:---|\.\.\.)[ \t]*$/.test(line.text)) {
      const node: Yaml = { type: 'yaml', value: source.slice(afterLineEnd(source, opening.end), last.end) }
      reader.add(node)
      if (settings.yamlMetadata) reportData(reader, node, settings.yamlMetadata)
      return true
    }
    last = line
  }
  return false
}

function reportData(reader: BlockReader, node: Yaml, receive: (data: Record<string, unknown>) => void): void {
  const document = parseDocument(node.value.replace(/\r(?!\n)/g, '\n'), { prettyErrors: false })
  const [error] = document.errors
  let data: unknown
  let fault = error?.message
  try {
    data = error ? undefined : (document.toJS() ?? {})
  } catch (cause) {
    fault = (cause as Error).message
  }
  if (typeof data === 'object' && !Array.isArray(data)) {
    receive(data as Record<string, unknown>)
    return
  }
  const line = node.value.slice(0, error?.pos[0] ?? 0).split(/\r\n?|\n/).length + 1
  const point = { line, column: 1 }
  const reason = `The front matter is not a valid YAML map${fault ? `: ${fault}` : ''}. Its text is kept.`
  reader.warn('front-matter', reason, { ...node, position: { start: point, end: point } })
}
