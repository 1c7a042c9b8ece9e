import {
  type CommonSettings,
  choice,
  expecting,
  flag,
  type Ids,
  listOf,
  matching,
  type Node,
  option,
  type ValuesOf,
} from '@treemark/tree'
import type { HtmlExtension } from './extension.ts'

const escapable = matching(/^["'&<>]*$/, `some of the characters "'&<>`)
const attributeName = matching(/^[a-z][a-z0-9-]*$/, 'lower-case letters, digits and hyphens')
const absoluteUrl = expecting(
  'a whole URL, such as "https://example.org/docs/"',
  (value) => typeof value === 'string' && URL.canParse(value),
)

export const HTML_OPTIONS = {
  sanitize: flag(false),
  rehypePlugins: option<readonly unknown[]>(
    'code',
    [],
    listOf('a list of plugins', (item) => typeof item === 'function' || Array.isArray(item)),
  ),
  disallowedHtmlTags: option<readonly string[]>('list', []),
  codeBlocksInfo: choice(['language', 'ignored']),
  tableBlocksHaveCellsForMissingData: flag(true),
  renderNakedParagraphs: flag(false),
  htmlEscapedCharacters: option('string', '"&<>', escapable),
  htmlEscapedCodeCharacters: option('string', '"&<>', escapable),
  footnoteStyle: choice(['github', 'extra']),
  keepMarkdownAttribute: flag(true),
  footnoteLabel: option('string', 'Footnotes'),
  footnoteBackLabel: option('string', 'Back to reference {n}'),
  footnoteIdPrefix: option<string | undefined>(
    'string',
    undefined,
    matching(/^[\w.:-]*$/, 'ASCII letters, digits and the characters _.:-'),
  ),
  externalLinkTarget: option('string', ''),
  externalLinkRel: option('string', ''),
  sourceLines: flag(false),
  cssGrid: flag(false),
  obfuscateEmail: flag(false),
  defaultEmail: option('string', 'nobody@example.invalid'),
  emailObfuscateClass: option('string', 'protected-email'),
  emailObfuscateDataUser: option('string', 'user', attributeName),
  emailObfuscateDataHost: option('string', 'host', attributeName),
  alerts: flag(false),
  headingIds: flag(false),
  standalone: flag(false),
  keptIds: option<readonly string[]>('list', []),
  baseUrl: option<string | undefined>('string', undefined, absoluteUrl),
}

/** Every option, with its value. */
export type Settings = CommonSettings<HtmlExtension> &
  ValuesOf<typeof HTML_OPTIONS> & {
    /** It is passed in, since GitHub's slugs take a large table. */
    readonly idsOf?: (document: Node) => Ids
  }
