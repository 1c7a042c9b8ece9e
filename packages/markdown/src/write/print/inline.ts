import { asReference, classOf, pointAt, WHITE, WORD } from '@treemark/text'
import { childrenOf, isParent, isStandardType, type Node, type Parent } from '@treemark/tree'
import type { Text } from 'mdast'
import type { Grammar } from '../../syntax/grammar.ts'
import { clean, encodeFirst, encodeLast, firstOf, lastOf, newText } from '../escape/draft.ts'
import { type Above, isMultiline, type Setting, staysText } from '../escape/lines.ts'
import { type Settled, settle } from '../escape/settle.ts'
import { gapBefore, keptInline } from '../lossless/inline.ts'
import type { Place } from '../lossless/place.ts'
import type { MarkdownWriter } from '../writer.ts'
import { printImage, printLink, printReference } from './link.ts'
import { escapePipes, printLabel } from './strings.ts'

// The delimiters of this many contested nodes are tried in every combination.
const MAX_CONTESTED = 5
const OTHER_DELIMITER: Readonly<Record<string, string>> = { '*': '_', _: '*', '**': '__', __: '**' }

/** The inline content of a block, as final text. */
export function printPhrasing(writer: MarkdownWriter, block: Parent, setting: Setting): string {
  const [only] = block.children
  if (block.children.length === 1 && only.type === 'text' && needsNothing(writer, only, block)) return only.value
  const outer = writer.drafter
  const above = aboveOf(writer, block)
  const attempt = (drafter: Drafter): Settled => {
    writer.drafter = drafter
    const draft = drafter.children(block)
    return settle(writer, draft, setting, drafter.isOpaque ? undefined : block.children, above)
  }
  const usual = new Drafter(writer, setting, 0)
  const first = attempt(usual)
  let result = first
  const variants = 2 ** (Math.min(usual.contested, MAX_CONTESTED) + 1)
  for (let variant = 1; !result.isRight && variant < variants; variant++)
    result = attempt(new Drafter(writer, setting, variant))
  writer.drafter = outer
  return result.isRight ? result.text : first.text
}

/** Whether a text is one line in which no syntax could start, and has no older spelling. Many cells and titles are. */
function needsNothing(writer: MarkdownWriter, node: Text, block: Parent): boolean {
  const { value } = node
  const { nextTrigger, block: starts } = writer.grammar
  if (value === '' || /^\s|[\0\r\n|]|[\s#]$/.test(value) || starts[value.charCodeAt(0)]?.length > 0) return false
  nextTrigger.lastIndex = 0
  return (
    !nextTrigger.test(value) &&
    !writer.isTakenOver(node) &&
    !writer.original?.partner(block) &&
    !writer.original?.partner(node)
  )
}

function aboveOf({ parent, settings, style, original }: MarkdownWriter, block: Parent): Above {
  const opensItem = parent?.type === 'listItem' && parent.children.find(({ type }) => type !== 'definition') === block
  const owner = opensItem ? parent : block
  const followsBox = 'checked' in owner && typeof owner.checked === 'boolean'
  const mayBeInList = parent !== undefined && parent.type !== 'root'
  const rule = settings.allowTaskListMarkers
  const mayBeTask = !followsBox && (rule === 'always' || (rule === 'list' && opensItem))
  return {
    previous: block.type === 'definitionTerm' ? block.type : style.typeAbove(block),
    mayBeInList,
    followsBox,
    mayBeTask,
    isTrusted: original?.trusts(block),
  }
}

/** What stands around a node that is about to be drafted. */
export interface Surroundings {
  /** The character of a delimiter that it touches or stands in. */
  touches: string
  isInside: boolean
  /** Whether a letter stands right beside it, where an underscore is no delimiter. */
  inWord: boolean
}

const ALONE: Surroundings = { touches: '', isInside: false, inWord: false }

const isWord = (character: string): boolean => character !== '' && classOf(pointAt(character, 0)) === WORD
const isWhite = (character: string): boolean => character !== '' && classOf(pointAt(character, 0)) === WHITE

/** A space that was typed with its backslash stays so. */
const spaceInScript = (found: string, space: string, at: number, draft: string): string =>
  found === ' ' && draft[at - 1] === '\\' && draft[at - 2] !== '\0' ? found : asReference(space)

/**
 * One attempt at drafting the inline content of a block. Most blocks need one. In a later `variant`, the lowest bit
 * asks for the spellings that depend least on their neighbours, and each higher bit swaps the delimiter of one node that
 * stands in or beside another with the same delimiter.
 */
export class Drafter {
  contested = 0
  /** Whether a handler of the caller's has written a part, which may then read as anything. */
  isOpaque = false
  readonly isCautious: boolean
  private delimitersOpen = 0
  private scriptsOpen = 0

  constructor(
    readonly writer: MarkdownWriter,
    readonly setting: Setting,
    private readonly variant: number,
  ) {
    this.isCautious = (variant & 1) === 1
  }

  children(parent: Parent, delimiter = ''): string {
    const { writer } = this
    const nodes = childrenOf(parent)
    const olds = writer.original?.pair(parent)
    const parts: string[] = []
    const outer = writer.parent
    for (const [index, node] of nodes.entries()) {
      writer.parent = parent
      const before = index > 0 ? lastOf(parts[index - 1]) : ''
      const next: Node | undefined = nodes[index + 1]
      const atEdge = (index === 0 || !next) && node.type === 'emphasis'
      let part = this.node(node, {
        touches: index > 0 && writer.style.isDelimited(nodes[index - 1]) ? before : atEdge ? delimiter.charAt(0) : '',
        isInside: this.delimitersOpen > 0,
        inWord: isWord(before) || (next?.type === 'text' && isWord(firstOf(next.value))),
      })
      if (olds?.[index] && index > 0) {
        // The last piece of a text that was cut up has no place of its own.
        const previous = olds[index - 1] ?? writer.original?.partner(nodes[index - 1])
        parts[index - 1] += gapBefore(previous, olds[index], parts[index - 1], part)
      }
      // It would be taken for a part of the break, and Gruber's syntax has no other kind.
      if (node.type === 'break' && writer.settings.useOriginalSyntax && /[ \t]/.test(before)) {
        parts[index - 1] = encodeLast(parts[index - 1])
      }
      // A dollar before a digit is a price.
      if (nodes[index - 1]?.type === 'inlineMath' && before === '$' && /^\d/.test(part)) part = encodeFirst(part)
      parts.push(part)
    }
    writer.parent = outer
    for (let index = 0; index < nodes.length; index++)
      if (writer.style.isDelimited(nodes[index])) makeFlank(nodes, parts, index, writer.grammar)
    const draft = parts.join('')
    // A note of white space alone is no note.
    return parent.type === 'footnote' && /^[\0\s]+$/.test(draft) ? encodeFirst(draft) : draft
  }

  node(node: Node, around: Surroundings = ALONE): string {
    const { writer } = this
    if (writer.hasHandler(node)) this.isOpaque = true
    return writer.handled(node, (given) => {
      const old = writer.original?.partner(given)
      const kept = old && keptInline(this, given, old, around)
      const draft = kept ?? writer.extended(given, (last) => this.builtIn(last, around))
      return given.type === 'text' ? this.guarded(draft) : draft
    })
  }

  /** Text with what only some dialects take for markup: a delimiter outside ASCII, or a space that ends a script. */
  private guarded(draft: string): string {
    const { wideDelimiters } = this.writer.grammar
    const text = wideDelimiters ? draft.replace(wideDelimiters, '\0$&') : draft
    return this.scriptsOpen > 0 ? text.replace(/\0*([ \t\n])/g, spaceInScript) : text
  }

  /** Text that is no running text, such as a URL or code, made fit for the block that it stands in. */
  raw(value: string): string {
    const text = clean(value)
    if (isMultiline(this.setting) || this.setting === 'fragment') return text
    return (this.setting === 'cell' ? escapePipes(text, this.writer.mask) : text).replaceAll('\n', ' ')
  }

  /** A node between two delimiters. `usual` is its delimiter in the source, or in the style of the document. */
  delimited(node: Parent, usual: string, around: Surroundings, old?: Place): string {
    const { style } = this.writer
    const other = style.canDelimit(node, OTHER_DELIMITER[usual]) ? OTHER_DELIMITER[usual] : usual
    let swaps = around.inWord ? usual[0] === '_' : !old && around.touches === usual[0]
    if (
      other !== usual &&
      (around.touches || around.isInside || around.inWord || node.children.some((child) => style.isDelimited(child)))
    ) {
      if (++this.contested <= MAX_CONTESTED && (this.variant >> this.contested) & 1) swaps = !swaps
    }
    const delimiter = swaps ? other : usual
    const tight = Number(
      delimiter.length === 1 && this.writer.grammar.delimiters[delimiter.charCodeAt(0)]?.isTight === true,
    )
    this.delimitersOpen++
    this.scriptsOpen += tight
    let inner = this.children(node, delimiter)
    this.scriptsOpen -= tight
    this.delimitersOpen--
    if (isWhite(firstOf(inner))) inner = encodeFirst(inner)
    if (isWhite(lastOf(inner))) inner = encodeLast(inner)
    return delimiter + inner + delimiter
  }

  private builtIn(node: Node, around: Surroundings): string {
    switch (node.type) {
      case 'text':
        return newText(node.value)
      case 'inlineCode':
        return this.code(node.value)
      case 'break':
        return this.writer.style.hardBreak(this.isCautious)
      case 'html':
        return this.raw(node.value)
      case 'link':
        return printLink(this, node)
      case 'image':
        return printImage(this, node)
      case 'linkReference':
      case 'imageReference':
        return printReference(this, node)
      case 'footnoteReference':
        return `[^${this.raw(printLabel(node))}]`
      case 'footnote':
        return node.identifier ? `[^${this.raw(node.identifier)}](${this.children(node)})` : `^[${this.children(node)}]`
      case 'inlineMath':
        return this.math(node.value)
      default: {
        const delimiter = this.writer.style.delimiterOf(node)
        if (delimiter && isParent(node)) return this.delimited(node, delimiter, around)
        return isStandardType(node.type) && 'children' in node ? this.children(node) : this.writer.lowered(node)
      }
    }
  }

  /** Code and math have no escapes, so a line end before what would start a block becomes the space it is shown as. */
  private verbatim(value: string): string {
    const { rereader } = this.writer
    return this.raw(clean(value).replace(/\n(?=(.*))/g, (_, line: string) => (staysText(line, rereader) ? '\n' : ' ')))
  }

  private code(value: string): string {
    const text = this.verbatim(value)
    const taken = new Set(text.match(/`+/g))
    let fence = '`'
    while (taken.has(fence)) fence += '`'
    const isPadded = /^`|`$/.test(text) || (/^[ \n]/.test(text) && /[ \n]$/.test(text) && /[^ \n]/.test(text))
    return isPadded ? `${fence} ${text} ${fence}` : fence + text + fence
  }

  private math(value: string): string {
    const pairs = this.writer.settings.mathDelimiters
    const fitting = pairs.filter(([, close]) => !value.includes(close))
    const shortest = this.isCautious ? fitting.at(-1) : fitting.find(([open]) => open === '$' && value === value.trim())
    const [open, close] = shortest ?? fitting[0] ?? ['$$$', '$$$']
    const isPadded = open.startsWith('$$') && (/^\$|\$$/.test(value) || /^ .*\S.* $/.test(value))
    return isPadded ? `${open} ${this.verbatim(value)} ${close}` : open + this.verbatim(value) + close
  }
}

/** A delimiter with punctuation inside works only with no letter outside, so such a letter becomes a reference. */
function makeFlank(nodes: readonly Node[], parts: string[], index: number, { cjk }: Grammar): void {
  const part = parts[index]
  // A handler may have left the node out.
  if (part === '') return
  const delimiter = part[0]
  let start = 0
  let end = part.length
  while (part[start] === delimiter) start++
  while (end > start && part[end - 1] === delimiter && part[end - 2] !== '\0') end--
  const endsWithWord = (draft: string): boolean =>
    cjk ? classOf(cjk.basePointBefore(draft, draft.length)) === WORD : isWord(lastOf(draft))
  const touchesCjk = (before: string, after: string): boolean =>
    cjk !== undefined && (cjk.followsCjk(before, before.length) || cjk.isCjk(pointAt(after, 0)))

  if (nodes[index - 1]?.type === 'text' && endsWithWord(parts[index - 1])) {
    const first = firstOf(part.slice(start, start + 4))
    if (delimiter === '_' || !(isWord(first) || touchesCjk(parts[index - 1], first)))
      parts[index - 1] = encodeLast(parts[index - 1])
  }
  if (nodes[index + 1]?.type === 'text' && isWord(firstOf(parts[index + 1])) && end < part.length) {
    const inner = part.slice(Math.max(0, end - 3), end)
    if (delimiter === '_' || !(endsWithWord(inner) || touchesCjk(inner, firstOf(parts[index + 1]))))
      parts[index + 1] = encodeFirst(parts[index + 1])
  }
}
