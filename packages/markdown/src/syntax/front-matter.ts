import { afterLineEnd } from '@treemark/text'
import {
  FRONT_MATTER_FENCES,
  type FrontMatterNode,
  type FrontMatterType,
  isYamlCollection,
  readFrontMatter,
  reportFrontMatterFault,
} from '@treemark/tree'
import type { BlockReader, MarkdownExtension } from '../extension.ts'
import type { Settings } from '../options.ts'

const CLOSING: Record<FrontMatterType, RegExp> = { yaml: /^(?:---|\.\.\.)[ \t]*$/, toml: /^\+\+\+[ \t]*$/ }

/** What the options ask of the data in front matter. It is passed in, since it takes the parsers of YAML and TOML. */
export const FRONT_MATTER_DATA = { isYamlCollection, handOver }
type Data = typeof FRONT_MATTER_DATA

export const frontMatter = (type: FrontMatterType, data?: Data): MarkdownExtension => ({
  name: `${type} front matter`,
  block: [{ triggers: FRONT_MATTER_FENCES[type][0], read: (reader) => read(reader, type, data) }],
})

function read(reader: BlockReader, type: FrontMatterType, data: Data | undefined): boolean {
  if (reader.first > 0) return false
  const { source, settings, line: opening } = reader
  if (!CLOSING[type].test(opening.text)) return false
  const allowsEmptyLines = type === 'toml' || settings.yamlFileMetadataAllowsEmptyLines
  let last = opening
  for (let line = reader.next(); line; line = reader.next()) {
    if (line.first === line.end && !allowsEmptyLines) return false
    if (line.indent === 0 && CLOSING[type].test(line.text)) {
      const node: FrontMatterNode = { type, value: source.slice(afterLineEnd(source, opening.end), last.end) }
      if (type === 'yaml' && settings.yamlFileMetadataMustBeValid && !data?.isYamlCollection(node.value)) return false
      reader.add(node)
      if (settings.yamlMetadata) data?.handOver(node, settings)
      return true
    }
    last = line
  }
  return false
}

function handOver(node: FrontMatterNode, settings: Settings): void {
  const { data, fault } = readFrontMatter(node)
  if (fault) reportFrontMatterFault(settings, node, fault)
  else settings.yamlMetadata?.(data)
}

/** Whether text that opens with a paragraph would be taken for TOML front matter. */
export const looksLikeToml = (text: string): boolean =>
  /^\ufeff?\+\+\+[ \t]*(?=[\r\n])[\s\S]*?[\r\n]\+\+\+[ \t]*(?![^\r\n])/.test(text)
