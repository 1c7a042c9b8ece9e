import { lazyPattern } from '@treemark/text'
import {
  type CommonSettings,
  choice,
  definedTypes,
  type FrontMatterType,
  flag,
  hook,
  isFunction,
  listOf,
  type Node,
  type NodeType,
  option,
  recordOf,
  type Suggest,
  type ValuesOf,
} from '@treemark/tree'
import type { PhrasingContent, Root } from 'mdast'
import type { MarkdownExtension } from './extension.ts'
import type { Labels } from './read/reading.ts'
import type { DialectRules } from './syntax/dialect-rules.ts'
import type { Rereader } from './write/reread.ts'

/** What the hook `resolveLinkRef` returns to make a link. */
export interface ResolvedLink {
  /** The URL. */
  target: string
  /** The link's title. */
  title?: string | undefined
  /** HTML that replaces the link's text. */
  content?: string | undefined
}

/** Makes a node of the content of a code such as `X<…>`, for the option `formattingCodes`. */
export type FormattingCode = (children: PhrasingContent[]) => PhrasingContent

function checkScope(value: unknown, suggest?: Suggest): string | undefined {
  const expected = 'a list of node types, "block" or "inline"'
  if (!Array.isArray(value)) return expected
  const scopes = ['block', 'inline', ...definedTypes()]
  const wrong = value.find((name) => !scopes.includes(name))
  if (wrong === undefined) return undefined
  return suggest ? `${expected} (${suggest(String(wrong), scopes)})` : `${expected}, not "${wrong}"`
}

const delimiterRun = lazyPattern('^([^\\p{L}\\p{N}\\s\\\\[\\]`<&])\\1?$', 'u')

export const MARKDOWN_READ_OPTIONS = {
  parseFileMetadata: choice(['yaml_or_toml', 'yaml', 'toml', 'none']),
  yamlFileMetadataAllowsEmptyLines: flag(true),
  yamlFileMetadataMustBeValid: flag(false),
  yamlParser: choice(['YAML::Tiny', 'YAML::PP', 'YAML::PP::LibYAML']),
  useFencedCodeBlocks: flag(true),
  fencedCodeBlocksMustBeClosed: flag(false),
  codeBlocksConvertTabsToSpaces: flag(false),
  preserveWhiteLines: flag(true),
  useIndentedCode: flag(true),
  useRawHtml: flag(true),
  useAngleAutolinks: flag(true),
  usePhoneAutolinks: flag(false),
  useSetextHeadings: flag(true),
  multiLinesSetextHeadings: choice(['multi_line', 'single_line', 'break', 'ignore']),
  listsCanInterruptParagraph: choice(['strict', 'never', 'within_list', 'always']),
  numberedListsKeepStart: flag(true),
  allowTaskListMarkers: choice(['list', 'never', 'always']),
  useTableBlocks: flag(true),
  tableBlocksCanInterruptParagraph: flag(true),
  tableBlocksPipesRequirements: choice(['gfm', 'strict', 'loose', 'lenient', 'lax']),
  useRichTables: flag(false),
  useDirectiveBlocks: flag(false),
  useFootnotes: flag(true),
  useInlineNotes: flag(false),
  useDefinitionLists: flag(true),
  definitionTermsOptional: flag(false),
  useAbbreviations: flag(true),
  abbreviationCaseSensitive: flag(true),
  abbreviationColonOptional: flag(false),
  useAttributes: choice(['heading_ids', 'none', 'all']),
  useMarkdownInHtml: flag(false),
  markdownAttributeValueOptional: flag(false),
  useInsertedText: flag(false),
  useSubscript: flag(false),
  useSuperscript: flag(false),
  scriptsAllowSpaces: flag(true),
  mathDelimiters: option<ReadonlyArray<readonly [string, string]>>(
    'pairs',
    [['$$', '$$']],
    listOf(
      'a list of pairs of delimiters, such as [["$$", "$$"]]',
      (pair) =>
        Array.isArray(pair) &&
        pair.length === 2 &&
        pair.every((delimiter) => typeof delimiter === 'string' && /^[!-~]\S*$/.test(delimiter)),
    ),
  ),
  dollarsMayBePrices: flag(true),
  useExtendedAutolinks: flag(true),
  defaultExtendedAutolinksScheme: choice(['http', 'https']),
  autolinksRegex: option<RegExp | string | undefined>('pattern', undefined),
  autolinksEmailRegex: option<RegExp | string | undefined>('pattern', undefined),
  cjkFriendlyEmphasis: flag(false),
  inlineDelimiters: option<Readonly<Record<string, string>>>(
    'map',
    { '*': 'em', _: 'em', '**': 'strong', __: 'strong', '~': 'del', '~~': 'del' },
    recordOf(
      'a map from a punctuation mark or symbol below U+10000, once or twice, to a tag name or ".class"',
      (value, key) =>
        delimiterRun().test(key) &&
        key.length === [...key].length &&
        typeof value === 'string' &&
        /^\.?[a-zA-Z][\w-]*$/.test(value),
    ),
  ),
  inlineDelimitersMaxRunLength: option<Readonly<Record<string, number>>>(
    'map',
    { '~': 2 },
    recordOf('a map from one character to a number', (value, key) => key.length === 1 && Number.isInteger(value)),
  ),
  allowSpacesInLinks: choice(['none', 'reference']),
  twoSpacesHardLineBreaks: flag(true),
  forceFinalNewLine: flag(false),
  useOriginalSyntax: flag(false),
  perlCodes: flag(false),
  formattingCodes: option<Readonly<Record<string, FormattingCode>> | undefined>(
    'code',
    undefined,
    recordOf('functions by capital letter', (value, key) => /^[A-Z]$/.test(key) && isFunction(value)),
  ),
  uniformLists: flag(false),
  readResource: hook<(path: string) => string | Uint8Array>(),
  warnForUnusedInput: flag(true),
  scope: option<ReadonlyArray<NodeType | 'block' | 'inline'> | undefined>('list', undefined, checkScope),
  resolveLinkRef: hook<(label: string) => ResolvedLink | undefined>(),
  yamlMetadata: hook<(data: Record<string, unknown>) => void>(),
  onNode: hook<(node: Node) => void>(),
}

const style = <const Value extends string>(values: readonly Value[]) => ({
  ...choice(values),
  default: undefined as Value | undefined,
})

export const MARKDOWN_WRITE_OPTIONS = {
  source: option<string | undefined>('code', undefined, (value) =>
    typeof value === 'string' ? undefined : 'a string',
  ),
  preserve: flag(true),
  exactText: flag(true),
  bullet: style(['-', '*', '+']),
  bulletOther: style(['-', '*', '+']),
  bulletOrdered: style(['.', ')']),
  listItemIndent: style(['one', 'tab', 'mixed']),
  numbering: style(['counting', 'same']),
  emphasis: style(['*', '_']),
  strong: style(['**', '__']),
  fence: style(['`', '~']),
  fences: flag(true),
  closeAtx: flag(false),
  quote: choice(['"', "'"]),
  resourceLink: flag(false),
  tightDefinitions: flag(true),
  headingStyle: style(['atx', 'setext']),
  rule: option<string | undefined>('string', undefined, (value) =>
    typeof value === 'string' && /^([-*_])( *\1){2,}$/.test(value) ? undefined : 'three or more of "-", "*" or "_"',
  ),
  tableStyle: style(['padded', 'compact']),
  lineEnding: style(['lf', 'crlf', 'cr']),
}

export type MarkdownValues = ValuesOf<typeof MARKDOWN_READ_OPTIONS & typeof MARKDOWN_WRITE_OPTIONS>

export interface ForeignParser {
  /** Its tree of the source, in which every node that can be found has a position. */
  readSource(source: string): Root
  rereader(settings: Settings, labels: Labels): Rereader
}

/** Every option, with its value. */
export interface Settings extends CommonSettings<MarkdownExtension>, MarkdownValues {
  /** Gives the syntax that the options turn on. An entry that is to be small passes one that knows less. */
  builtIns(settings: Settings, allows: (type: NodeType, group?: 'block') => boolean): MarkdownExtension[]
  /** Only an entry that has the options which need them passes these. */
  readonly dialectRules?: DialectRules
  /** For the writer: another parser than ours, which has read the source and will read the output. */
  readonly parser?: ForeignParser
}

export const readsFrontMatter = ({ parseFileMetadata }: Settings, type: FrontMatterType): boolean =>
  parseFileMetadata === type || parseFileMetadata === 'yaml_or_toml'
