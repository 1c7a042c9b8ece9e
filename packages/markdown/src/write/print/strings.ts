// How the parts of a node that are no running text are spelled: URLs, titles, labels, info strings.

import { asReference, lazyPattern, normalizeLabel, unixLines } from '@treemark/text'
import type { Attributes, Mask, NodeType } from '@treemark/tree'
import type { Resource } from 'mdast'
import { decodeReference, referenceAt } from '../../read/decode.ts'
import { destinationEnd } from '../../read/link-parts.ts'

const wordOrSpace = lazyPattern(String.raw`[\p{L}\p{N} ]`, 'u')

/** Guards against the reader's decoding of escapes and references, and escapes the `special` characters. */
export function protect(value: string, special = ''): string {
  return value.replace(/[!-/:-@[-`{-~]/g, (character, index: number) => {
    const reference = character === '&' && referenceAt(value, index)
    const isLive = reference
      ? decodeReference(reference) !== reference
      : character === '\\' && !wordOrSpace().test(value.charAt(index + 1))
    return isLive || special.includes(character) ? `\\${character}` : character
  })
}

export function printUrl(url: string, mask: Mask, inAngles = false): string {
  const bare = protect(url)
  if (inAngles || url === '' || url.startsWith('<') || /[\0- \x7f]/.test(mask(url))) {
    return `<${protect(url, '<>').replace(/[\r\n]/g, asReference)}>`
  }
  return destinationEnd(mask(bare), 0) === bare.length ? bare : protect(url, '()')
}

export function printTitle(title: string, opener = '"'): string {
  const closer = opener === '(' ? ')' : opener
  // A line of a title could start a block, and loses its indent.
  const text = protect(unixLines(title), opener + closer).replace(/\n/g, asReference)
  return opener + text + closer
}

/** What comes between the parentheses of a link, or after the colon of a definition. */
export const printTarget = ({ url, title }: Resource, mask: Mask, quote: string): string =>
  title ? `${printUrl(url, mask)} ${printTitle(title, quote)}` : printUrl(url, mask)

const isNote = (type: NodeType): boolean => type.startsWith('footnote')

/** An identifier is a label as it was typed, so only one that a program made up can need escapes. */
function spellIdentifier(type: NodeType, identifier: string): string {
  const label = identifier.replace(/\\[\s\S]|[[\]\\]/g, (found) => (found.length === 1 ? `\\${found}` : found))
  return isNote(type) ? label.trim().replace(/\s+/g, '-') : label
}

/** The identifier that a node has when it is read back. */
export const identifierOf = (type: NodeType, identifier: string): string =>
  /[[\]\\\s]/.test(identifier) ? normalizeLabel(spellIdentifier(type, identifier)) : normalizeLabel(identifier)

interface Labelled {
  type: NodeType
  identifier: string
  label?: string | null | undefined
}

/** The label keeps its case where it still spells the identifier, which is what counts. */
export function printLabel({ type, identifier, label }: Labelled): string {
  const wanted = identifierOf(type, identifier)
  const spellings = label
    ? [label, protect(label, '[]'), protect(label, '[]\\'), protect(label, punctuationEscapedIn(wanted))]
    : []
  const fitting = spellings.find(
    (spelling) => normalizeLabel(spelling) === wanted && !(isNote(type) && /\s/.test(spelling)),
  )
  return unixLines(fitting ?? spellIdentifier(type, identifier))
}

const punctuationEscapedIn = (identifier: string): string => (identifier.match(/(?<=\\)[\s\S]/g) ?? []).join('')

export function escapePipes(text: string, mask: Mask): string {
  const masked = mask(text)
  return text.replace(/\\[\s\S]|\|/g, (found, at: number) => (found === '|' && masked[at] === '|' ? '\\|' : found))
}

export const hasAttributes = (attributes: Attributes | undefined): attributes is Attributes =>
  attributes !== undefined && attributes !== null && Object.keys(attributes).length > 0

const bareName = lazyPattern(String.raw`^[\p{L}\p{N}_:-]+$`, 'u')

/** `{#id .class key=value}`, or nothing. */
export function printAttributes(attributes: Attributes | undefined, withDots = true): string {
  if (!hasAttributes(attributes)) return ''
  const isName = (value: string): boolean => bareName().test(value)
  const parts = Object.entries(attributes).map(([key, value]) => {
    if (key === 'id' && isName(value)) return `#${value}`
    if (key === 'class' && withDots && value.split(' ').every(isName)) return `.${value.split(' ').join(' .')}`
    return isName(value) ? `${key}=${value}` : `${key}="${protect(value, '"').replace(/[\r\n]/g, asReference)}"`
  })
  return `{${parts.join(' ')}}`
}

export function longestRun(text: string, pattern: RegExp): number {
  let longest = 0
  for (const [run] of text.matchAll(pattern)) longest = Math.max(longest, run.trim().length)
  return longest
}
