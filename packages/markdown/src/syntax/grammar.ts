import { CODE_INDENT, isAsciiPunctuation, keysOf, LESS, TreemarkError } from '@treemark/text'
import { type Mask, maskFor, type Node, type NodeType, schemaOf } from '@treemark/tree'
import type { BlockSyntax, InlineSyntax, MarkdownExtension } from '../extension.ts'
import { MARKDOWN_READ_OPTIONS, type Settings } from '../options.ts'
import { coreBlocks } from '../read/block/starts.ts'
import { ANY_EMAIL, AUTOLINK_EMAIL, AUTOLINK_URL } from '../read/inline/angle.ts'
import { type Delimiter, delimitersOf } from './delimiters.ts'
import type { DialectRules } from './dialect-rules.ts'
import { plainCode, plainLinkStart, triggerPattern } from './triggers.ts'

const ASCII = 128
const NEVER = 2 ** 30 - 1

/** The syntax that a set of options turns on, as tables by character code. What is off has no entry, and so no cost. */
export class Grammar {
  /** The caller's own come first, and so get the first word. */
  readonly extensions: readonly MarkdownExtension[]
  readonly block: BlockSyntax[][]
  readonly inline: InlineSyntax[][]
  readonly delimiters: Array<Delimiter | undefined>

  /** Matches the next character at which inline syntax may start. */
  readonly nextTrigger: RegExp
  /** Match at an offset what the short way through a block can read. */
  readonly plainCode: RegExp
  readonly plainLinkStart: RegExp
  /** Whether all that has the form of a tag is inline HTML. */
  readonly hasPlainTags: boolean
  readonly autolinkUrl: RegExp
  readonly autolinkEmail: RegExp

  readonly allows: (type: NodeType) => boolean
  readonly atxHeading: boolean
  readonly setextHeading: boolean
  readonly blockquote: boolean
  readonly list: boolean
  readonly thematicBreak: boolean
  readonly fencedCode: boolean
  readonly indentedCode: boolean
  /** The indent from which a line starts no block. */
  readonly codeIndent: number
  readonly angleAutolink: boolean
  readonly hasTemplates: boolean
  readonly mask: Mask
  readonly htmlBlock: boolean
  readonly definition: boolean
  readonly inlineCode: boolean
  readonly inlineHtml: boolean
  readonly break: boolean
  readonly spacesBreak: boolean
  readonly link: boolean
  readonly image: boolean
  readonly linkReference: boolean
  readonly imageReference: boolean
  readonly startsImage: boolean
  readonly spacedReferences: boolean
  readonly resolvesLinks: boolean
  readonly cjk: DialectRules['cjk'] | undefined
  readonly original: boolean
  /** Whether bullets, backticks and brackets start no blocks but the usual ones. */
  readonly hasUsualStarts: boolean
  readonly originalRules: DialectRules['original'] | undefined
  readonly uniformLists: DialectRules['uniformLists'] | undefined
  /** Matches the delimiters that are not ASCII, if there are any. */
  readonly wideDelimiters: RegExp | undefined
  /** The only marks that a backslash escapes, in a dialect where it does not escape all. */
  private readonly escapable: string | undefined

  constructor(settings: Settings) {
    const allows = scopeOf(settings)
    const isInScope = ({ type }: BlockSyntax | InlineSyntax): boolean => type === undefined || allows(type)
    this.allows = allows
    this.extensions = [...settings.extensions, ...settings.builtIns(settings, allows)]

    this.mask = maskFor(this.extensions)
    this.inline = byTrigger(this.extensions, ({ inline }) => inline?.filter(isInScope))
    this.delimiters = delimitersOf(settings, allows)
    const wide = this.delimiters.slice(ASCII).flatMap((delimiter) => delimiter?.code ?? [])
    for (const code of wide) this.inline[code] = []
    this.wideDelimiters = wide.length > 0 ? new RegExp(`[${String.fromCharCode(...wide)}]`, 'g') : undefined
    this.original = settings.useOriginalSyntax
    this.originalRules = this.original ? settings.dialectRules?.original : undefined
    this.escapable = this.originalRules?.escapableMarks(settings)
    this.autolinkUrl = whole(settings.autolinksRegex) ?? AUTOLINK_URL
    this.autolinkEmail = whole(settings.autolinksEmailRegex) ?? (this.original ? ANY_EMAIL : AUTOLINK_EMAIL)

    this.atxHeading = allows('heading')
    this.setextHeading = allows('heading') && settings.useSetextHeadings
    this.blockquote = allows('blockquote')
    this.list = allows('list')
    this.thematicBreak = allows('thematicBreak')
    this.fencedCode = allows('code') && settings.useFencedCodeBlocks
    this.indentedCode = allows('code') && settings.useIndentedCode
    this.codeIndent = settings.useIndentedCode ? CODE_INDENT : NEVER
    this.htmlBlock = allows('html', 'block') && settings.useRawHtml
    this.definition = allows('definition')
    this.inlineCode = allows('inlineCode')
    this.inlineHtml = allows('html', 'inline') && settings.useRawHtml
    this.angleAutolink = allows('link') && settings.useAngleAutolinks
    this.hasTemplates = this.extensions.some(({ templates }) => templates)
    this.break = allows('break')
    this.spacesBreak = allows('break') && settings.twoSpacesHardLineBreaks
    this.link = allows('link')
    this.image = allows('image')
    this.linkReference = allows('linkReference')
    this.imageReference = allows('imageReference')
    this.startsImage = this.image || this.imageReference
    this.spacedReferences = settings.allowSpacesInLinks === 'reference'
    this.resolvesLinks = settings.resolveLinkRef !== undefined
    this.block = byTrigger([...this.extensions, { name: 'CommonMark', block: coreBlocks(this) }], ({ block }) =>
      block?.filter(isInScope),
    )
    this.cjk = settings.cjkFriendlyEmphasis ? settings.dialectRules?.cjk : undefined
    this.uniformLists = settings.uniformLists ? settings.dialectRules?.uniformLists : undefined
    this.hasUsualStarts =
      !this.original &&
      !settings.extensions.some(({ block }) => block?.some(({ triggers }) => /[-*+`[]/.test(triggers)))
    this.nextTrigger = triggerPattern(this)
    this.plainCode = plainCode(this)
    this.plainLinkStart = plainLinkStart(this)
    this.hasPlainTags =
      this.inlineHtml && this.inline[LESS].length === 0 && !settings.autolinksRegex && !settings.autolinksEmailRegex
  }

  /** Whether a backslash makes this character text. */
  escapes(code: number): boolean {
    return isAsciiPunctuation(code) && (this.escapable?.includes(String.fromCharCode(code)) ?? true)
  }

  /** Whether an extension's printers write this part of a node. */
  keeps(what: 'attributes' | 'figure', node: Node): boolean {
    return this.extensions.some((extension) => extension.keeps?.(what, node))
  }
}

function scopeOf({ scope }: Settings): (type: NodeType, group?: 'block' | 'inline') => boolean {
  return (type, group = schemaOf(type)?.fits.includes('phrasing') ? 'inline' : 'block') =>
    !scope || scope.includes(type) || scope.includes(group)
}

function byTrigger<Syntax extends { triggers: string }>(
  extensions: readonly MarkdownExtension[],
  syntaxesOf: (extension: MarkdownExtension) => readonly Syntax[] | undefined,
): Syntax[][] {
  const table = Array.from({ length: ASCII }, (): Syntax[] => [])
  for (const extension of extensions) {
    for (const syntax of syntaxesOf(extension) ?? []) {
      if (typeof syntax.triggers !== 'string' || !/^[!-~]+$/.test(syntax.triggers)) {
        throw new TreemarkError('option', `The triggers of "${extension.name}" must be visible ASCII characters.`)
      }
      for (const trigger of new Set(syntax.triggers)) table[trigger.charCodeAt(0)].push(syntax)
    }
  }
  return table
}

function whole(pattern: RegExp | string | undefined): RegExp | undefined {
  if (pattern === undefined) return undefined
  const { source, flags } = new RegExp(pattern)
  return new RegExp(`^(?:${source})$`, flags.replace(/[gym]/g, ''))
}

// These change from one document to the next, and no table depends on them.
const PER_DOCUMENT = ['readResource', 'yamlMetadata', 'onNode']
const SHAPING_OPTIONS = [...keysOf(MARKDOWN_READ_OPTIONS), 'extensions' as const, 'builtIns' as const].filter(
  (name) => !PER_DOCUMENT.includes(name),
)

// Edits read fragments with a few sets of options in turn.
const KEPT_PER_MODE = 4
const latest = new Map<string, Array<{ values: unknown[]; grammar: Grammar }>>()
const bySettings = new WeakMap<Settings, Grammar>()

/** Making the tables takes longer than reading a short text, so each mode keeps the last ones that it made. */
export function grammarOf(settings: Settings): Grammar {
  let grammar = bySettings.get(settings)
  if (grammar) return grammar
  const known = latest.get(settings.mode) ?? []
  const values = SHAPING_OPTIONS.map((name) => settings[name])
  grammar = known.find((entry) => entry.values.every((value, index) => value === values[index]))?.grammar
  if (!grammar) {
    grammar = new Grammar(settings)
    latest.set(settings.mode, [{ values, grammar }, ...known].slice(0, KEPT_PER_MODE))
  }
  bySettings.set(settings, grammar)
  return grammar
}
