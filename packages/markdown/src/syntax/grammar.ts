import { type NodeType, OPTION_GROUPS, type Settings, schemaOf, TreemarkError } from '@treemark/tree'
import type { BlockSyntax, Extension, InlineSyntax } from '../extension.ts'
import { AUTOLINK_EMAIL, AUTOLINK_URL } from '../read/inline/angle.ts'
import { builtInExtensions } from './built-in.ts'
import { type Delimiter, delimitersOf } from './delimiters.ts'

const ASCII = 128
const CORE_BLOCK_TRIGGERS = '#>`~<=-*_+0123456789'
const CORE_INLINE_TRIGGERS = '\n\r`[]\\&<'

/** The syntax that a set of options turns on, as tables by character code. What is off has no entry, and so no cost. */
export class Grammar {
  /** The caller's own come first, and so get the first word. */
  readonly extensions: readonly Extension[]
  readonly block: BlockSyntax[][]
  readonly inline: InlineSyntax[][]
  readonly delimiters: Array<Delimiter | undefined>
  readonly startsBlock: Uint8Array
  readonly startsInline: Uint8Array
  readonly autolinkUrl: RegExp
  readonly autolinkEmail: RegExp

  readonly atxHeading: boolean
  readonly setextHeading: boolean
  readonly blockquote: boolean
  readonly list: boolean
  readonly thematicBreak: boolean
  readonly fencedCode: boolean
  readonly indentedCode: boolean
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
  readonly original: boolean
  readonly uniformLists: boolean

  constructor(settings: Settings) {
    const allows = scopeOf(settings)
    this.extensions = [...(settings.extensions as readonly Extension[]), ...builtInExtensions(settings, allows)]
    this.block = byTrigger(this.extensions, ({ block }) => block)
    this.inline = byTrigger(this.extensions, ({ inline }) => inline)
    this.delimiters = delimitersOf(settings, allows)
    this.startsBlock = flags(CORE_BLOCK_TRIGGERS, (code) => this.block[code].length > 0)
    this.startsInline = flags(CORE_INLINE_TRIGGERS, (code) => this.inline[code].length > 0 || !!this.delimiters[code])
    this.autolinkUrl = whole(settings.autolinksRegex) ?? AUTOLINK_URL
    this.autolinkEmail = whole(settings.autolinksEmailRegex) ?? AUTOLINK_EMAIL

    this.atxHeading = allows('heading')
    this.setextHeading = allows('heading') && settings.useSetextHeadings
    this.blockquote = allows('blockquote')
    this.list = allows('list')
    this.thematicBreak = allows('thematicBreak')
    this.fencedCode = allows('code') && settings.useFencedCodeBlocks
    this.indentedCode = allows('code')
    this.htmlBlock = allows('html', 'block')
    this.definition = allows('definition')
    this.inlineCode = allows('inlineCode')
    this.inlineHtml = allows('html', 'inline')
    this.break = allows('break')
    this.spacesBreak = allows('break') && settings.twoSpacesHardLineBreaks
    this.link = allows('link')
    this.image = allows('image')
    this.linkReference = allows('linkReference')
    this.imageReference = allows('imageReference')
    this.startsImage = this.image || this.imageReference
    this.spacedReferences = settings.allowSpacesInLinks === 'reference'
    this.resolvesLinks = settings.resolveLinkRef !== undefined
    this.original = settings.useOriginalSyntax
    this.uniformLists = settings.uniformLists
  }
}

function scopeOf({ scope }: Settings): (type: NodeType, group?: 'block' | 'inline') => boolean {
  return (type, group = schemaOf(type)?.fits.includes('phrasing') ? 'inline' : 'block') =>
    !scope || scope.includes(type) || scope.includes(group)
}

function byTrigger<Syntax extends { triggers: string }>(
  extensions: readonly Extension[],
  syntaxesOf: (extension: Extension) => readonly Syntax[] | undefined,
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

const flags = (core: string, isAdded: (code: number) => boolean): Uint8Array =>
  Uint8Array.from({ length: ASCII }, (_, code) => Number(core.includes(String.fromCharCode(code)) || isAdded(code)))

function whole(pattern: RegExp | string | undefined): RegExp | undefined {
  if (pattern === undefined) return undefined
  const { source, flags } = new RegExp(pattern)
  return new RegExp(`^(?:${source})$`, flags.replace(/[gym]/g, ''))
}

// These change from one document to the next, and no table depends on them.
const PER_DOCUMENT = ['readResource', 'yamlMetadata', 'onNode']
const SHAPING_OPTIONS = [...Object.keys(OPTION_GROUPS['Reading Markdown']), 'extensions'].filter(
  (name) => !PER_DOCUMENT.includes(name),
) as Array<keyof Settings>

const latest = new Map<string, { settings: Settings; grammar: Grammar }>()

/** Making the tables takes longer than reading a short text, so each mode keeps the last ones it made. */
export function grammarOf(settings: Settings): Grammar {
  const known = latest.get(settings.mode)
  if (
    known &&
    (known.settings === settings || SHAPING_OPTIONS.every((name) => known.settings[name] === settings[name]))
  ) {
    return known.grammar
  }
  const grammar = new Grammar(settings)
  // Holding on to the caller's settings would keep their source text and tree alive.
  latest.set(settings.mode, { settings: settings.source || settings.within ? shapingOf(settings) : settings, grammar })
  return grammar
}

const shapingOf = (settings: Settings): Settings =>
  Object.fromEntries(SHAPING_OPTIONS.map((name) => [name, settings[name]])) as Settings
