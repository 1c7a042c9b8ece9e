import { didYouMean } from '@treemark/text'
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
  type ValuesOf,
} from '@treemark/tree'
import type { PhrasingContent, Root } from 'mdast'
import type { MarkdownExtension } from './extension.ts'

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

function checkScope(value: unknown): string | undefined {
  const expected = 'a list of node types, "block" or "inline"'
  if (!Array.isArray(value)) return expected
  const scopes = ['block', 'inline', ...definedTypes()]
  const wrong = value.find((name) => !scopes.includes(name))
  return wrong === undefined ? undefined : `${expected} (${didYouMean(String(wrong), scopes)})`
}

export const MARKDOWN_READ_OPTIONS = {
  parseFileMetadata: choice(
    ['yaml_or_toml', 'yaml', 'toml', 'none'],
    'Which front matter is read: YAML between `---`, TOML between `+++`.',
  ),
  yamlFileMetadataAllowsEmptyLines: flag(true, 'YAML front matter may hold empty lines.'),
  yamlFileMetadataMustBeValid: flag(false, 'What stands between `---` is Markdown, unless it is a YAML map or list.'),
  yamlParser: choice(
    ['YAML::Tiny', 'YAML::PP', 'YAML::PP::LibYAML'],
    "pmarkdown's choice of a Perl module. It changes nothing here.",
  ),
  useFencedCodeBlocks: flag(true, 'Read code between fences of backticks or tildes.'),
  fencedCodeBlocksMustBeClosed: flag(false, 'A fence with no closing fence is text.'),
  codeBlocksConvertTabsToSpaces: flag(false, 'Turn tabs in code blocks into spaces, at stops of four.'),
  preserveWhiteLines: flag(true, 'Keep the white space of lines that hold nothing else, in code and HTML.'),
  useIndentedCode: flag(true, 'Read code that is indented by four. Off, any block may be indented as far as it likes.'),
  useRawHtml: flag(true, 'Read HTML blocks and tags.'),
  useAngleAutolinks: flag(true, 'Read `<https://example.org>` as a link.'),
  usePhoneAutolinks: flag(false, 'Read `<+1-202-555-0100>` as a `tel:` link.'),
  useSetextHeadings: flag(true, 'Read headings that are underlined with `=` or `-`.'),
  multiLinesSetextHeadings: choice(
    ['multi_line', 'single_line', 'break', 'ignore'],
    'What an underline does below several lines: it takes all, takes the last, is a rule, or is text.',
  ),
  listsCanInterruptParagraph: choice(
    ['strict', 'never', 'within_list', 'always'],
    'When a list may start with no blank line above it. `strict` is the rule of CommonMark.',
  ),
  numberedListsKeepStart: flag(true, 'A numbered list counts from the number of its first item, and not from 1.'),
  allowTaskListMarkers: choice(['list', 'never', 'always'], 'Where `[ ]` and `[x]` are task boxes.'),
  useTableBlocks: flag(true, 'Read pipe tables.'),
  tableBlocksCanInterruptParagraph: flag(true, 'A table may start with no blank line above it.'),
  tableBlocksPipesRequirements: choice(
    ['gfm', 'strict', 'loose', 'lenient', 'lax'],
    'When the pipes at the ends of table lines may be left out.',
  ),
  useRichTables: flag(false, 'Read captions, up to two header rows, several bodies, spans and continued rows.'),
  useDirectiveBlocks: flag(false, 'Read `::: name` blocks.'),
  useFootnotes: flag(true, 'Read `[^label]` and its definition.'),
  useInlineNotes: flag(false, 'Read `^[text]`, `[^](text)` and `[^id](text)`.'),
  useDefinitionLists: flag(true, 'Read terms with `: description` below them.'),
  definitionTermsOptional: flag(false, 'A `: description` with no paragraph above it starts a list that has no term.'),
  useAbbreviations: flag(true, 'Read `*[HTML]: Title`, and mark each use of the word.'),
  abbreviationCaseSensitive: flag(true, 'An abbreviation matches only in the case of its definition.'),
  abbreviationColonOptional: flag(false, 'Also read `*[HTML] Title`, on a line with no other `*`.'),
  useAttributes: choice(
    ['heading_ids', 'none', 'all'],
    'Where `{#id .class key=value}` is read. `all` is headings, fences, links, images and definitions.',
  ),
  useMarkdownInHtml: flag(false, 'Read Markdown inside HTML elements that have `markdown="1"`.'),
  markdownAttributeValueOptional: flag(false, 'A bare `markdown` attribute counts as `markdown="1"`.'),
  useInsertedText: flag(false, 'Read `++inserted++`.'),
  useSubscript: flag(false, 'Read `H~2~O`.'),
  useSuperscript: flag(false, 'Read `x^2^`.'),
  scriptsAllowSpaces: flag(true, 'A subscript or superscript may hold spaces. Off, each needs a backslash.'),
  mathDelimiters: option<ReadonlyArray<readonly [string, string]>>(
    'pairs',
    [['$$', '$$']],
    'The delimiters that open and close math.',
    listOf(
      'a list of pairs of delimiters, such as [["$$", "$$"]]',
      (pair) =>
        Array.isArray(pair) &&
        pair.length === 2 &&
        pair.every((delimiter) => typeof delimiter === 'string' && /^[!-~]\S*$/.test(delimiter)),
    ),
  ),
  dollarsMayBePrices: flag(
    true,
    'Where `$` opens math, it needs no space inside it and no digit after it. Off, it pairs as in remark-math.',
  ),
  useExtendedAutolinks: flag(true, 'Make links of bare URLs, `www.` names and e-mail addresses.'),
  defaultExtendedAutolinksScheme: choice(['http', 'https'], 'The scheme that a bare `www.` name gets.'),
  autolinksRegex: option<RegExp | string | undefined>(
    'pattern',
    undefined,
    'What a URL between `<` and `>` must match. Unset, the rule of CommonMark holds.',
  ),
  autolinksEmailRegex: option<RegExp | string | undefined>(
    'pattern',
    undefined,
    'What an e-mail address between `<` and `>` must match. Unset, the rule of CommonMark holds.',
  ),
  cjkFriendlyEmphasis: flag(
    false,
    'Read emphasis whose punctuation touches Chinese, Japanese or Korean text, as in `**「重要」**です`.',
  ),
  inlineDelimiters: option<Readonly<Record<string, string>>>(
    'map',
    { '*': 'em', _: 'em', '**': 'strong', __: 'strong', '~': 'del', '~~': 'del' },
    'The delimiters around inline text, each with its tag name, or `.name` for a span of that class.',
    recordOf(
      'a map from a punctuation mark or symbol below U+10000, once or twice, to a tag name or ".class"',
      (value, key) =>
        /^([^\p{L}\p{N}\s\\[\]`<&])\1?$/u.test(key) &&
        key.length === [...key].length &&
        typeof value === 'string' &&
        /^\.?[a-zA-Z][\w-]*$/.test(value),
    ),
  ),
  inlineDelimitersMaxRunLength: option<Readonly<Record<string, number>>>(
    'map',
    { '~': 2 },
    'The longest run of each character that counts as a delimiter.',
    recordOf('a map from one character to a number', (value, key) => key.length === 1 && Number.isInteger(value)),
  ),
  allowSpacesInLinks: choice(['none', 'reference'], 'Whether a space may separate the brackets of `[text] [label]`.'),
  twoSpacesHardLineBreaks: flag(true, 'Two spaces at the end of a line are a line break.'),
  forceFinalNewLine: flag(false, 'Read the input as if it ended with a line end.'),
  useOriginalSyntax: flag(
    false,
    "Follow Gruber's rules for lists, HTML blocks, links and escapes, where CommonMark differs.",
  ),
  perlCodes: flag(false, 'Read `M<>`, `D<>`, `A<>`, `P<>`, `RT#1` and `PRT#1` as links.'),
  formattingCodes: option<Readonly<Record<string, FormattingCode>> | undefined>(
    'code',
    undefined,
    'Functions by capital letter that make a node of the content of `X<…>`.',
    recordOf('functions by capital letter', (value, key) => /^[A-Z]$/.test(key) && isFunction(value)),
  ),
  uniformLists: flag(false, 'The list rules of Markua::Parser: one bullet, one gap and no blank lines.'),
  readResource: hook<(path: string) => string | Uint8Array>('Gives the content of a file that the document includes.'),
  warnForUnusedInput: flag(true, "Warn of a second definition, cells past the header, or a directive's `[text]`."),
  scope: option<ReadonlyArray<NodeType | 'block' | 'inline'> | undefined>(
    'list',
    undefined,
    'The node types to recognise, or the groups `block` and `inline`. All else stays text.',
    checkScope,
  ),
  resolveLinkRef: hook<(label: string) => ResolvedLink | undefined>('Gives the target of a label with no definition.'),
  yamlMetadata: hook<(data: Record<string, unknown>) => void>('Receives the parsed front matter, YAML or TOML.'),
  onNode: hook<(node: Node) => void>('Runs once for every node that is read.'),
}

const style = <const Value extends string>(values: readonly Value[], help: string) => ({
  ...choice(values, help),
  default: undefined as Value | undefined,
})

export const MARKDOWN_WRITE_OPTIONS = {
  source: option<string | undefined>('code', undefined, 'The text that the tree was read from.', (value) =>
    typeof value === 'string' ? undefined : 'a string',
  ),
  preserve: flag(true, 'Copy from the source whatever was not changed. Off, all is printed in the chosen style.'),
  exactText: flag(
    true,
    'Keep a bare URL in text from becoming a link, and a space at the edge of emphasis inside it. Off for input in other formats.',
  ),
  bullet: style(['-', '*', '+'], 'The bullet of new lists.'),
  bulletOther: style(['-', '*', '+'], 'The bullet of a new list that would otherwise join the one beside it.'),
  bulletOrdered: style(['.', ')'], 'What follows the number in new lists.'),
  listItemIndent: style(
    ['one', 'tab', 'mixed'],
    'The gap after the marker in new lists: one space, up to a tab stop, or that only in loose lists.',
  ),
  numbering: style(['counting', 'same'], 'Whether the items of new lists count up or share one number.'),
  emphasis: style(['*', '_'], 'The delimiter of new emphasis.'),
  strong: style(['**', '__'], 'The delimiter of new strong text.'),
  fence: style(['`', '~'], 'The character of new code fences.'),
  fences: flag(true, 'Fence all new code. Off, code with no language is indented where it can be.'),
  closeAtx: flag(false, 'End new headings with `#` too.'),
  quote: choice(['"', "'"], 'The quote around new titles.'),
  resourceLink: flag(false, 'Write a new link whose text is its URL as `[url](url)`, not as `<url>`.'),
  tightDefinitions: flag(true, 'Put no blank line between new definitions.'),
  headingStyle: style(['atx', 'setext'], 'Whether new headings of depth 1 and 2 have `#` or an underline.'),
  rule: option<string | undefined>('string', undefined, 'The text of new rules, such as `---`.', (value) =>
    typeof value === 'string' && /^([-*_])( *\1){2,}$/.test(value) ? undefined : 'three or more of "-", "*" or "_"',
  ),
  tableStyle: style(['padded', 'compact'], 'Whether the columns of new tables are aligned.'),
  lineEnding: style(['lf', 'crlf', 'cr'], 'The line end of new lines.'),
}

export type MarkdownValues = ValuesOf<typeof MARKDOWN_READ_OPTIONS & typeof MARKDOWN_WRITE_OPTIONS>

/** Every option, with its value. */
export interface Settings extends CommonSettings<MarkdownExtension>, MarkdownValues {
  /** Gives the syntax that the options turn on. An entry that is to be small passes one that knows less. */
  builtIns(settings: Settings, allows: (type: NodeType, group?: 'block') => boolean): MarkdownExtension[]
  /** For the writer: another parser than ours, which has read the source and will read the output. */
  readonly parser?: (text: string) => Root
}

export const readsFrontMatter = ({ parseFileMetadata }: Settings, type: FrontMatterType): boolean =>
  parseFileMetadata === type || parseFileMetadata === 'yaml_or_toml'
