// Made by scripts/options-type.ts from the option table. Change that, then run `npx vitest run test/dialects-options.test.ts -u`.

import type { Given } from './table.ts'

/** The [options](../docs/options.md). Every reader and writer takes every option, so one object can serve a whole conversion. */
export type Options = {
  /**
   * The format of the input. `json` is a saved tree.
   * @default "markdown"
   */
  format?: Given['format']
  /**
   * The Markdown dialect: a named set of option values.
   * @default "default"
   */
  mode?: Given['mode']
  /**
   * The old text of the Markdown or POD that is written. Only what differs in content is changed in it.
   * @default unset
   */
  onto?: Given['onto']
  /**
   * The name of the input, for errors and messages.
   * @default unset
   */
  file?: Given['file']
  /**
   * The encoding of input that has no byte-order mark, of the files that it includes, and of a file that is written. Unset, it is detected and kept.
   * @default unset
   */
  encoding?: Given['encoding']
  /**
   * The most that is read or written: `size`, `depth` and `nodes`.
   * @default {"size":67108864,"depth":256,"nodes":5000000}
   */
  limits?: Given['limits']
  /**
   * Whether raw HTML reaches the output.
   * @default "keep"
   */
  rawHtml?: Given['rawHtml']
  /**
   * What plugins get as `file.data`. A document has its own.
   * @default unset
   */
  fileData?: Given['fileData']
  /**
   * Receives each warning.
   * @default unset
   */
  onMessage?: Given['onMessage']
  /**
   * Functions by node type that take over from the built-in writer.
   * @default unset
   */
  handlers?: Given['handlers']
  /**
   * Syntax and node types of the caller's own.
   * @default []
   */
  extensions?: Given['extensions']
  /**
   * The document that a fragment belongs to. Its link and footnote definitions count.
   * @default unset
   */
  within?: Given['within']
  /**
   * Which front matter is read: YAML between `---`, TOML between `+++`.
   * @default "yaml_or_toml"
   */
  parseFileMetadata?: Given['parseFileMetadata']
  /**
   * YAML front matter may hold empty lines.
   * @default true
   */
  yamlFileMetadataAllowsEmptyLines?: Given['yamlFileMetadataAllowsEmptyLines']
  /**
   * What stands between `---` is Markdown, unless it is a YAML map or list.
   * @default false
   */
  yamlFileMetadataMustBeValid?: Given['yamlFileMetadataMustBeValid']
  /**
   * pmarkdown's choice of a Perl module. It changes nothing here.
   * @default "YAML::Tiny"
   */
  yamlParser?: Given['yamlParser']
  /**
   * Read code between fences of backticks or tildes.
   * @default true
   */
  useFencedCodeBlocks?: Given['useFencedCodeBlocks']
  /**
   * A fence with no closing fence is text.
   * @default false
   */
  fencedCodeBlocksMustBeClosed?: Given['fencedCodeBlocksMustBeClosed']
  /**
   * Turn tabs in code blocks into spaces, at stops of four.
   * @default false
   */
  codeBlocksConvertTabsToSpaces?: Given['codeBlocksConvertTabsToSpaces']
  /**
   * Keep the white space of lines that hold nothing else, in code and HTML.
   * @default true
   */
  preserveWhiteLines?: Given['preserveWhiteLines']
  /**
   * Read code that is indented by four. Off, any block may be indented as far as it likes.
   * @default true
   */
  useIndentedCode?: Given['useIndentedCode']
  /**
   * Read HTML blocks and tags.
   * @default true
   */
  useRawHtml?: Given['useRawHtml']
  /**
   * Read `<https://example.org>` as a link.
   * @default true
   */
  useAngleAutolinks?: Given['useAngleAutolinks']
  /**
   * Read `<+1-202-555-0100>` as a `tel:` link.
   * @default false
   */
  usePhoneAutolinks?: Given['usePhoneAutolinks']
  /**
   * Read headings that are underlined with `=` or `-`.
   * @default true
   */
  useSetextHeadings?: Given['useSetextHeadings']
  /**
   * What an underline does below several lines: it takes all, takes the last, is a thematic break, or is text.
   * @default "multi_line"
   */
  multiLinesSetextHeadings?: Given['multiLinesSetextHeadings']
  /**
   * When a list may start with no blank line above it. `strict` is the rule of CommonMark.
   * @default "strict"
   */
  listsCanInterruptParagraph?: Given['listsCanInterruptParagraph']
  /**
   * A numbered list counts from the number of its first item, and not from 1.
   * @default true
   */
  numberedListsKeepStart?: Given['numberedListsKeepStart']
  /**
   * Where `[ ]` and `[x]` are task list markers.
   * @default "list"
   */
  allowTaskListMarkers?: Given['allowTaskListMarkers']
  /**
   * Read pipe tables.
   * @default true
   */
  useTableBlocks?: Given['useTableBlocks']
  /**
   * A table may start with no blank line above it.
   * @default true
   */
  tableBlocksCanInterruptParagraph?: Given['tableBlocksCanInterruptParagraph']
  /**
   * When the pipes at the ends of table lines may be left out.
   * @default "gfm"
   */
  tableBlocksPipesRequirements?: Given['tableBlocksPipesRequirements']
  /**
   * Read captions, up to two header rows, several bodies, spans and continued rows.
   * @default false
   */
  useRichTables?: Given['useRichTables']
  /**
   * Read `::: name` blocks.
   * @default false
   */
  useDirectiveBlocks?: Given['useDirectiveBlocks']
  /**
   * Read `[^label]` and its definition.
   * @default true
   */
  useFootnotes?: Given['useFootnotes']
  /**
   * Read `^[text]`, `[^](text)` and `[^id](text)`.
   * @default false
   */
  useInlineNotes?: Given['useInlineNotes']
  /**
   * Read terms with `: description` below them.
   * @default true
   */
  useDefinitionLists?: Given['useDefinitionLists']
  /**
   * A `: description` with no paragraph above it starts a list that has no term.
   * @default false
   */
  definitionTermsOptional?: Given['definitionTermsOptional']
  /**
   * Read `*[HTML]: Title`, and mark each use of the word.
   * @default true
   */
  useAbbreviations?: Given['useAbbreviations']
  /**
   * An abbreviation matches only in the case of its definition.
   * @default true
   */
  abbreviationCaseSensitive?: Given['abbreviationCaseSensitive']
  /**
   * Also read `*[HTML] Title`, on a line with no other `*`.
   * @default false
   */
  abbreviationColonOptional?: Given['abbreviationColonOptional']
  /**
   * Where `{#id .class key=value}` is read. `all` is headings, fences, links, images and definitions.
   * @default "heading_ids"
   */
  useAttributes?: Given['useAttributes']
  /**
   * Read Markdown inside HTML elements that have `markdown="1"`.
   * @default false
   */
  useMarkdownInHtml?: Given['useMarkdownInHtml']
  /**
   * A bare `markdown` attribute counts as `markdown="1"`.
   * @default false
   */
  markdownAttributeValueOptional?: Given['markdownAttributeValueOptional']
  /**
   * Read `++inserted++`.
   * @default false
   */
  useInsertedText?: Given['useInsertedText']
  /**
   * Read `H~2~O`.
   * @default false
   */
  useSubscript?: Given['useSubscript']
  /**
   * Read `x^2^`.
   * @default false
   */
  useSuperscript?: Given['useSuperscript']
  /**
   * A subscript or superscript may hold spaces. Off, each needs a backslash.
   * @default true
   */
  scriptsAllowSpaces?: Given['scriptsAllowSpaces']
  /**
   * The delimiters that open and close math.
   * @default [["$$","$$"]]
   */
  mathDelimiters?: Given['mathDelimiters']
  /**
   * Where `$` opens math, it needs no space inside it and no digit after it. Off, it pairs as in remark-math.
   * @default true
   */
  dollarsMayBePrices?: Given['dollarsMayBePrices']
  /**
   * Make links of bare URLs, `www.` names and e-mail addresses.
   * @default true
   */
  useExtendedAutolinks?: Given['useExtendedAutolinks']
  /**
   * The scheme that a bare `www.` name gets.
   * @default "http"
   */
  defaultExtendedAutolinksScheme?: Given['defaultExtendedAutolinksScheme']
  /**
   * What a URL between `<` and `>` must match. Unset, the rule of CommonMark holds.
   * @default unset
   */
  autolinksRegex?: Given['autolinksRegex']
  /**
   * What an e-mail address between `<` and `>` must match. Unset, the rule of CommonMark holds.
   * @default unset
   */
  autolinksEmailRegex?: Given['autolinksEmailRegex']
  /**
   * Read emphasis whose punctuation touches Chinese, Japanese or Korean text, as in `**「重要」**です`.
   * @default false
   */
  cjkFriendlyEmphasis?: Given['cjkFriendlyEmphasis']
  /**
   * The delimiters around inline text, each with its tag name, or `.name` for a span of that class.
   * @default {"*":"em","_":"em","**":"strong","__":"strong","~":"del","~~":"del"}
   */
  inlineDelimiters?: Given['inlineDelimiters']
  /**
   * The longest run of each character that counts as a delimiter.
   * @default {"~":2}
   */
  inlineDelimitersMaxRunLength?: Given['inlineDelimitersMaxRunLength']
  /**
   * Whether a space may separate the brackets of `[text] [label]`.
   * @default "none"
   */
  allowSpacesInLinks?: Given['allowSpacesInLinks']
  /**
   * Two spaces at the end of a line are a line break.
   * @default true
   */
  twoSpacesHardLineBreaks?: Given['twoSpacesHardLineBreaks']
  /**
   * Read the input as if it ended with a line end.
   * @default false
   */
  forceFinalNewLine?: Given['forceFinalNewLine']
  /**
   * Follow Gruber's rules for lists, HTML blocks, links and escapes, where CommonMark differs.
   * @default false
   */
  useOriginalSyntax?: Given['useOriginalSyntax']
  /**
   * Read `M<>`, `D<>`, `A<>`, `P<>`, `RT#1` and `PRT#1` as links.
   * @default false
   */
  perlCodes?: Given['perlCodes']
  /**
   * Functions by capital letter that make a node of the content of `X<…>`.
   * @default unset
   */
  formattingCodes?: Given['formattingCodes']
  /**
   * The list rules of Markua::Parser: one bullet, one gap and no blank lines.
   * @default false
   */
  uniformLists?: Given['uniformLists']
  /**
   * Gives the content of a file that the document includes.
   * @default unset
   */
  readResource?: Given['readResource']
  /**
   * Warn of a second definition, cells past the header, or a directive's `[text]`.
   * @default true
   */
  warnForUnusedInput?: Given['warnForUnusedInput']
  /**
   * The node types to recognise, or the groups `block` and `inline`. All else stays text.
   * @default unset
   */
  scope?: Given['scope']
  /**
   * Gives the target of a label with no definition.
   * @default unset
   */
  resolveLinkRef?: Given['resolveLinkRef']
  /**
   * Receives the parsed front matter, YAML or TOML.
   * @default unset
   */
  yamlMetadata?: Given['yamlMetadata']
  /**
   * Runs once for every node that is read.
   * @default unset
   */
  onNode?: Given['onNode']
  /**
   * Read Markua's additions.
   * @default false
   */
  useMarkua?: Given['useMarkua']
  /**
   * Read `import`, `export`, JSX and `{expressions}`.
   * @default false
   */
  useMdx?: Given['useMdx']
  /**
   * Read `<!-- comments -->` where other raw HTML is off.
   * @default false
   */
  useHtmlComments?: Given['useHtmlComments']
  /**
   * Read remark-directive's `:text`, `::leaf` and `:::container` directives.
   * @default false
   */
  useDirectives?: Given['useDirectives']
  /**
   * Also read `:::note Title`, and show such directives as admonitions.
   * @default false
   */
  useDirectiveTitles?: Given['useDirectiveTitles']
  /**
   * Read `::: tip Title` blocks.
   * @default false
   */
  useContainers?: Given['useContainers']
  /**
   * Read `!!! note "Title"`, `???` and `???+`.
   * @default false
   */
  useAdmonitions?: Given['useAdmonitions']
  /**
   * Read `=== "Title"` tabs.
   * @default false
   */
  useTabs?: Given['useTabs']
  /**
   * Read `> [!note] Title` as an admonition.
   * @default false
   */
  useCallouts?: Given['useCallouts']
  /**
   * Read Liquid's `{{ }}` and `{% %}`.
   * @default false
   */
  useLiquid?: Given['useLiquid']
  /**
   * Read Hugo's `{{< >}}` and `{{% %}}`.
   * @default false
   */
  useShortcodes?: Given['useShortcodes']
  /**
   * Read Vue's `{{ }}`.
   * @default false
   */
  useInterpolation?: Given['useInterpolation']
  /**
   * Read tags with Vue's `@event` and `#slot` attributes as HTML.
   * @default false
   */
  useVueTags?: Given['useVueTags']
  /**
   * Read `--8<-- "file"`.
   * @default false
   */
  useSnippets?: Given['useSnippets']
  /**
   * Read mkdocstrings' `::: name`.
   * @default false
   */
  useAutodoc?: Given['useAutodoc']
  /**
   * Read `<<< file`.
   * @default false
   */
  useCodeImports?: Given['useCodeImports']
  /**
   * Read `[[toc]]` and `[TOC]`.
   * @default false
   */
  useTocMarker?: Given['useTocMarker']
  /**
   * Read `{: .class}` and `{.class}`, and write new ones with a colon or bare. `blocks` is bare, and not on inline nodes.
   * @default "none"
   */
  useAttributeLists?: Given['useAttributeLists']
  /**
   * Read `:material-check:` and `:smile:`.
   * @default false
   */
  useIcons?: Given['useIcons']
  /**
   * Read `++ctrl+c++`.
   * @default false
   */
  useKeys?: Given['useKeys']
  /**
   * Read `[[page#heading|alias]]` and `![[embed]]`.
   * @default false
   */
  useWikiLinks?: Given['useWikiLinks']
  /**
   * Read `#tags`.
   * @default false
   */
  useHashtags?: Given['useHashtags']
  /**
   * Read `^id` at the end of a block.
   * @default false
   */
  useBlockIds?: Given['useBlockIds']
  /**
   * Read `%%comments%%`.
   * @default false
   */
  usePercentComments?: Given['usePercentComments']
  /**
   * Read `==highlights==`.
   * @default false
   */
  useHighlights?: Given['useHighlights']
  /**
   * Read a JSON object at the very start as front matter.
   * @default false
   */
  useJsonFrontMatter?: Given['useJsonFrontMatter']
  /**
   * The text that the tree was read from.
   * @default unset
   */
  source?: Given['source']
  /**
   * Copy from the source whatever was not changed. Off, all is printed in the chosen style.
   * @default true
   */
  preserve?: Given['preserve']
  /**
   * Keep a bare URL in text from becoming a link, and a space at the edge of emphasis inside it. Off for input in other formats.
   * @default true
   */
  exactText?: Given['exactText']
  /**
   * The bullet of new lists.
   * @default unset
   */
  bullet?: Given['bullet']
  /**
   * The bullet of a new list that would otherwise join the one beside it.
   * @default unset
   */
  bulletOther?: Given['bulletOther']
  /**
   * What follows the number in new lists.
   * @default unset
   */
  bulletOrdered?: Given['bulletOrdered']
  /**
   * The gap after the marker in new lists: one space, up to a tab stop, or that only in loose lists.
   * @default unset
   */
  listItemIndent?: Given['listItemIndent']
  /**
   * Whether the items of new lists count up or share one number.
   * @default unset
   */
  numbering?: Given['numbering']
  /**
   * The delimiter of new emphasis.
   * @default unset
   */
  emphasis?: Given['emphasis']
  /**
   * The delimiter of new strong text.
   * @default unset
   */
  strong?: Given['strong']
  /**
   * The character of new code fences.
   * @default unset
   */
  fence?: Given['fence']
  /**
   * Fence all new code. Off, code with no language is indented where it can be.
   * @default true
   */
  fences?: Given['fences']
  /**
   * End new headings with `#` too.
   * @default false
   */
  closeAtx?: Given['closeAtx']
  /**
   * The quote around new titles.
   * @default "\""
   */
  quote?: Given['quote']
  /**
   * Write a new link whose text is its URL as `[url](url)`, not as `<url>`.
   * @default false
   */
  resourceLink?: Given['resourceLink']
  /**
   * Put no blank line between new definitions.
   * @default true
   */
  tightDefinitions?: Given['tightDefinitions']
  /**
   * Whether new headings of depth 1 and 2 have `#` or an underline.
   * @default unset
   */
  headingStyle?: Given['headingStyle']
  /**
   * The text of new thematic breaks, such as `---`.
   * @default unset
   */
  rule?: Given['rule']
  /**
   * Whether the columns of new tables are aligned.
   * @default unset
   */
  tableStyle?: Given['tableStyle']
  /**
   * The line end of new lines.
   * @default unset
   */
  lineEnding?: Given['lineEnding']
  /**
   * Make the HTML of untrusted input safe: no script, event handler or `javascript:` URL.
   * @default false
   */
  sanitize?: Given['sanitize']
  /**
   * rehype plugins to run, each alone or as `[plugin, options]`.
   * @default []
   */
  rehypePlugins?: Given['rehypePlugins']
  /**
   * Tags in raw HTML that are written as text.
   * @default []
   */
  disallowedHtmlTags?: Given['disallowedHtmlTags']
  /**
   * Whether a fence's first word becomes a `language-` class.
   * @default "language"
   */
  codeBlocksInfo?: Given['codeBlocksInfo']
  /**
   * Fill short table rows with empty cells.
   * @default true
   */
  tableBlocksHaveCellsForMissingData?: Given['tableBlocksHaveCellsForMissingData']
  /**
   * Write paragraphs with no `<p>`.
   * @default false
   */
  renderNakedParagraphs?: Given['renderNakedParagraphs']
  /**
   * The characters that are escaped in text.
   * @default "\"&<>"
   */
  htmlEscapedCharacters?: Given['htmlEscapedCharacters']
  /**
   * The characters that are escaped in code.
   * @default "\"&<>"
   */
  htmlEscapedCodeCharacters?: Given['htmlEscapedCodeCharacters']
  /**
   * Whose HTML footnotes get: GitHub's or PHP Markdown Extra's.
   * @default "github"
   */
  footnoteStyle?: Given['footnoteStyle']
  /**
   * An inline tag keeps its `markdown="1"`.
   * @default true
   */
  keepMarkdownAttribute?: Given['keepMarkdownAttribute']
  /**
   * The heading above the footnotes, which screen readers announce.
   * @default "Footnotes"
   */
  footnoteLabel?: Given['footnoteLabel']
  /**
   * What screen readers call the link back from a note. `{n}` is its number.
   * @default "Back to reference {n}"
   */
  footnoteBackLabel?: Given['footnoteBackLabel']
  /**
   * What the ids of footnotes start with, to keep those of several documents on one page apart.
   * @default unset
   */
  footnoteIdPrefix?: Given['footnoteIdPrefix']
  /**
   * The `target` of links to other sites, such as `_blank`.
   * @default ""
   */
  externalLinkTarget?: Given['externalLinkTarget']
  /**
   * The `rel` of links to other sites, such as `nofollow noopener`.
   * @default ""
   */
  externalLinkRel?: Given['externalLinkRel']
  /**
   * Give each block its first and last line in the source, as `data-line` and `data-end-line`.
   * @default false
   */
  sourceLines?: Given['sourceLines']
  /**
   * Write tables as `div`s with ARIA roles, laid out by a CSS grid.
   * @default false
   */
  cssGrid?: Given['cssGrid']
  /**
   * Keep e-mail addresses from harvesters.
   * @default false
   */
  obfuscateEmail?: Given['obfuscateEmail']
  /**
   * The decoy that a protected address points at.
   * @default "nobody@example.invalid"
   */
  defaultEmail?: Given['defaultEmail']
  /**
   * The class of a protected address.
   * @default "protected-email"
   */
  emailObfuscateClass?: Given['emailObfuscateClass']
  /**
   * The data attribute for the reversed user.
   * @default "user"
   */
  emailObfuscateDataUser?: Given['emailObfuscateDataUser']
  /**
   * The data attribute for the reversed host.
   * @default "host"
   */
  emailObfuscateDataHost?: Given['emailObfuscateDataHost']
  /**
   * Write a quote that opens with `[!NOTE]` and the like as GitHub does.
   * @default false
   */
  alerts?: Given['alerts']
  /**
   * Give each heading GitHub's slug as its id.
   * @default false
   */
  headingIds?: Given['headingIds']
  /**
   * Write a whole page, with a title and a style sheet. Turns on `headingIds` and `alerts`.
   * @default false
   */
  standalone?: Given['standalone']
  /**
   * Ids in HTML input that other pages link to, and that so need anchors.
   * @default []
   */
  keptIds?: Given['keptIds']
  /**
   * The URL that relative links in HTML input start from.
   * @default unset
   */
  baseUrl?: Given['baseUrl']
  /**
   * Leave `=for treemark` hints for what POD cannot say.
   * @default true
   */
  hints?: Given['hints']
  /**
   * Write tables as a text grid, or as HTML for browsers and a grid for the rest.
   * @default "text"
   */
  tables?: Given['tables']
  /**
   * The prefix of links to POD pages, or a function that makes the URL.
   * @default "https://metacpan.org/pod/"
   */
  podUrl?: Given['podUrl']
  /**
   * The prefix of links to man pages, or a function that makes the URL.
   * @default "https://man.archlinux.org/man/"
   */
  manUrl?: Given['manUrl']
  /**
   * The language of verbatim text that names none.
   * @default unset
   */
  codeLanguage?: Given['codeLanguage']
  /**
   * The line of a NAME section, such as `Kiln - fires pots`. It takes the place of the title.
   * @default unset
   */
  name?: Given['name']
  /**
   * The column at which ProleText is wrapped.
   * @default 60
   */
  width?: Given['width']
  /**
   * Keep images in ProleText, rather than their alt text.
   * @default false
   */
  images?: Given['images']
}
