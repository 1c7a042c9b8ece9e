// A syntax plugin extends micromark, which is remark's parser and not ours. Where we have its syntax, we read that ourselves.

import { SITE_MODES } from '@treemark/sites'
import { isRecord } from '@treemark/text'
import type { Root } from 'mdast'
import type { Processor } from 'unified'
import { unified } from '#lazy/unified-processor'
import type { Options, Settings } from '../options/table.ts'

/** An extension of micromark, of mdast-util-from-markdown or of mdast-util-to-markdown. */
export type Registered = Readonly<Record<string, unknown>>

type Kind = 'micromarkExtensions' | 'fromMarkdownExtensions' | 'toMarkdownExtensions'

/** One entry for each plugin that has registered something, with all its parts. */
export function registeredWith(processor: Processor, kind: Kind): Registered[][] {
  const entries: unknown = Reflect.get(processor.data(), kind)
  return Array.isArray(entries) ? entries.map((entry) => [entry].flat(Number.POSITIVE_INFINITY).filter(isRecord)) : []
}

export const keysIn = (value: unknown): string[] => (isRecord(value) ? Object.keys(value) : [])

/** The options that were given to all the plugins, laid over each other. */
type Given = Readonly<Record<string, unknown>>

function withTildes({ inlineDelimiters }: Settings, { singleTilde }: Given): Options {
  const { '~': _, ...others } = inlineDelimiters
  return {
    inlineDelimiters: { ...others, ...(singleTilde !== false && { '~': 'del' }), '~~': 'del' },
    inlineDelimitersMaxRunLength: { '~': 2 },
  }
}

const withFrontMatter =
  (type: 'yaml' | 'toml') =>
  ({ parseFileMetadata: read }: Settings): Options => ({
    parseFileMetadata: read === 'none' || read === type ? type : 'yaml_or_toml',
  })

const withDollars = (_: Settings, { singleDollarTextMath }: Given): Options => ({
  mathDelimiters: (singleDollarTextMath === false ? ['$$'] : ['$$', '$']).map((dollars) => [dollars, dollars]),
  dollarsMayBePrices: false,
})

/** By the tokens that a plugin makes nodes of, the options that read the same. */
const SYNTAXES: ReadonlyArray<readonly [token: RegExp, optionsFor: (base: Settings, given: Given) => Options]> = [
  [/^literalAutolink/, () => ({ useExtendedAutolinks: true, defaultExtendedAutolinksScheme: 'http' })],
  [/^gfmFootnote/, () => ({ useFootnotes: true })],
  [/^strikethrough/, withTildes],
  [
    /^table/,
    () => ({ useTableBlocks: true, tableBlocksCanInterruptParagraph: true, tableBlocksPipesRequirements: 'gfm' }),
  ],
  [/^taskListCheck/, () => ({ allowTaskListMarkers: 'list' })],
  [/^yaml/, withFrontMatter('yaml')],
  [/^toml/, withFrontMatter('toml')],
  [/^math/, withDollars],
  [/^directive/, () => ({ useDirectives: true })],
  [/^mdx/, ({ mathDelimiters }) => ({ ...SITE_MODES.mdx, mathDelimiters })],
]

/** The constructs of micromark that a plugin may turn off, and that we can too. */
const DISABLED: Readonly<Record<string, Options>> = {
  codeIndented: { useIndentedCode: false },
  codeFenced: { useFencedCodeBlocks: false },
  autolink: { useAngleAutolinks: false },
  setextUnderline: { useSetextHeadings: false },
  htmlFlow: { useRawHtml: false },
  htmlText: { useRawHtml: false },
}

const tokensOf = ({ enter, exit }: Registered): string[] => [...keysIn(enter), ...keysIn(exit)]
const isKnown = (part: Registered): boolean =>
  tokensOf(part).some((name) => SYNTAXES.some(([token]) => token.test(name)))

function disabledBy({ disable }: Registered): string[] {
  return isRecord(disable) && Array.isArray(disable.null) ? disable.null.map(String) : []
}

/** remark-cjk-friendly puts its own emphasis in the place of micromark's. Only its name says by which rules. */
const isCjkEmphasis = ({ attachers }: Processor, { text }: Registered): boolean =>
  keysIn(text).join() === '42,95' && attachers.some(([{ name }]) => /cjkFriendly/i.test(name))

/** The options that read what a processor's plugins add to `base`. */
export function syntaxOptions(processor: Processor, base: Settings): Options {
  const given: Given = Object.assign({}, ...processor.attachers.map(([, first]) => first).filter(isRecord))
  const tokens = registeredWith(processor, 'fromMarkdownExtensions').flat().flatMap(tokensOf)
  const options: Options = {}
  for (const [token, optionsFor] of SYNTAXES) {
    if (tokens.some((name) => token.test(name)))
      Object.assign(options, optionsFor({ ...base, ...options } as Settings, given))
  }
  const scanners = registeredWith(processor, 'micromarkExtensions').flat()
  if (scanners.some((part) => isCjkEmphasis(processor, part))) options.cjkFriendlyEmphasis = true
  return Object.assign(options, ...scanners.flatMap(disabledBy).map((name) => DISABLED[name]))
}

function hasUnreadSyntax(processor: Processor): boolean {
  const makers = registeredWith(processor, 'fromMarkdownExtensions').filter(
    (parts) => parts.flatMap(tokensOf).length > 0,
  )
  const isObeyed = (part: Registered): boolean =>
    isCjkEmphasis(processor, part) ||
    (Object.keys(part).join() === 'disable' && disabledBy(part).every((name) => Object.hasOwn(DISABLED, name)))
  const scanners = registeredWith(processor, 'micromarkExtensions').filter((parts) => !parts.every(isObeyed))
  const isStrange = (part: Registered): boolean => tokensOf(part).length > 0 && !isKnown(part)
  return makers.flat().some(isStrange) || scanners.length > makers.length
}

/** The names of the plugins that add syntax which we lack. To tell which those are, each is attached once more, alone. */
export function unreadPlugins(processor: Processor): string[] {
  if (!hasUnreadSyntax(processor)) return []
  const isUnread = (attacher: Processor['attachers'][number]): boolean => {
    try {
      return hasUnreadSyntax(unified().use([attacher]).freeze())
    } catch {
      // It needs the others, and so has no name of its own here.
      return false
    }
  }
  const names = processor.attachers
    .filter(isUnread)
    .map(([{ name }]) => (name && name !== 'default' ? `The plugin ${name}` : 'A plugin'))
  return names.length > 0 ? names : ['A plugin']
}

/** Runs what plugins have registered for a tree that has just been read, other than that of syntax which we have. */
export function transformed(processor: Processor, tree: Root): Root {
  const parts = registeredWith(processor, 'fromMarkdownExtensions')
    .flat()
    .filter((part) => !isKnown(part))
  const transforms = parts.flatMap(({ transforms }) => (Array.isArray(transforms) ? transforms : []))
  return transforms.reduce<Root>((root, transform) => transform(root) ?? root, tree)
}
