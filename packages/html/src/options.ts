import { type CommonSettings, choice, expecting, flag, listOf, matching, option, type ValuesOf } from '@treemark/tree'
import type { HtmlExtension } from './extension.ts'

const escapable = matching(/^["'&<>]*$/, `some of the characters "'&<>`)
const attributeName = matching(/^[a-z][a-z0-9-]*$/, 'lower-case letters, digits and hyphens')
const absoluteUrl = expecting(
  'a whole URL, such as "https://example.org/docs/"',
  (value) => typeof value === 'string' && URL.canParse(value),
)

export const HTML_OPTIONS = {
  sanitize: flag(false, 'Make the HTML of untrusted input safe: no script, event handler or `javascript:` URL.'),
  rehypePlugins: option<readonly unknown[]>(
    'code',
    [],
    'rehype plugins to run, each alone or as `[plugin, options]`.',
    listOf('a list of plugins', (item) => typeof item === 'function' || Array.isArray(item)),
  ),
  disallowedHtmlTags: option<readonly string[]>('list', [], 'Tags in raw HTML that are written as text.'),
  codeBlocksInfo: choice(['language', 'ignored'], "Whether a fence's first word becomes a `language-` class."),
  tableBlocksHaveCellsForMissingData: flag(true, 'Fill short table rows with empty cells.'),
  renderNakedParagraphs: flag(false, 'Write paragraphs with no `<p>`.'),
  htmlEscapedCharacters: option('string', '"&<>', 'The characters that are escaped in text.', escapable),
  htmlEscapedCodeCharacters: option('string', '"&<>', 'The characters that are escaped in code.', escapable),
  footnoteStyle: choice(['github', 'extra'], "Whose HTML footnotes get: GitHub's or PHP Markdown Extra's."),
  keepMarkdownAttribute: flag(true, 'An inline tag keeps its `markdown="1"`.'),
  footnoteLabel: option('string', 'Footnotes', 'The heading above the footnotes, which screen readers announce.'),
  footnoteBackLabel: option(
    'string',
    'Back to reference {n}',
    'What screen readers call the link back from a note. `{n}` is its number.',
  ),
  footnoteIdPrefix: option<string | undefined>(
    'string',
    undefined,
    'What the ids of footnotes start with, to keep those of several documents on one page apart.',
    matching(/^[\w.:-]*$/, 'ASCII letters, digits and the characters _.:-'),
  ),
  externalLinkTarget: option('string', '', 'The `target` of links to other sites, such as `_blank`.'),
  externalLinkRel: option('string', '', 'The `rel` of links to other sites, such as `nofollow noopener`.'),
  sourceLines: flag(
    false,
    'Give each block its first and last line in the source, as `data-line` and `data-end-line`.',
  ),
  cssGrid: flag(false, 'Write tables as `div`s with ARIA roles, laid out by a CSS grid.'),
  obfuscateEmail: flag(false, 'Keep e-mail addresses from harvesters.'),
  defaultEmail: option('string', 'nobody@example.invalid', 'The decoy that a protected address points at.'),
  emailObfuscateClass: option('string', 'protected-email', 'The class of a protected address.'),
  emailObfuscateDataUser: option('string', 'user', 'The data attribute for the reversed user.', attributeName),
  emailObfuscateDataHost: option('string', 'host', 'The data attribute for the reversed host.', attributeName),
  alerts: flag(false, 'Write a quote that opens with `[!NOTE]` and the like as GitHub does.'),
  headingIds: flag(false, "Give each heading GitHub's slug as its id."),
  standalone: flag(false, 'Write a whole page, with a title and a style sheet. Turns on `headingIds` and `alerts`.'),
  keptIds: option<readonly string[]>(
    'list',
    [],
    'Ids in HTML input that other pages link to, and that so need anchors.',
  ),
  baseUrl: option<string | undefined>(
    'string',
    undefined,
    'The URL that relative links in HTML input start from.',
    absoluteUrl,
  ),
}

/** Every option, with its value. */
export type Settings = CommonSettings<HtmlExtension> & ValuesOf<typeof HTML_OPTIONS>
