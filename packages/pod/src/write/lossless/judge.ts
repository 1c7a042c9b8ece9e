import { type Fault, faultsIn, isUnchanged, sameFields } from '@treemark/patch'
import { unixLines, unwrapped } from '@treemark/text'
import { childrenOf, holdsPhrasing, type Node, type NodeOf, textOf, withChildren } from '@treemark/tree'
import type { Root } from 'mdast'
import { anchorId } from '../../conventions.ts'
import { isIndexEntry } from '../../read/markers.ts'
import type { Original } from './original.ts'

/** Words, the start of a node, or null for its end. */
type Token = string | Node | null

/** A list or a quote with nothing in it, which shows nothing and which podchecker warns of. */
export function isEmptyOver(node: Node): boolean {
  if (node.type === 'blockquote')
    return node.children.every((child) => child.type !== 'footnoteDefinition' && isUnwritten(child))
  return (node.type === 'list' || node.type === 'definitionList') && node.children.length === 0
}

/** What POD does not write where it stands, and has no need to. */
function isUnwritten(node: Node): boolean {
  if (node.type === 'footnoteDefinition' || isEmptyOver(node)) return true
  if (node.type === 'html') return node.value.trim() === ''
  if (node.type === 'definitionDescription') return node.children.every(isUnwritten)
  if (node.type !== 'paragraph' && node.type !== 'definitionTerm') return false
  const first = node.children.at(0)
  return !(first?.type === 'text' && /\S/.test(first.value)) && tokensOf(node.children).length === 0
}

/** Whether POD has a formatting code for it, which holds other inline content and is nothing when empty. */
export const isFormatting = (node: Node): node is NodeOf<'emphasis' | 'strong' | 'underline' | 'span'> =>
  node.type === 'emphasis' ||
  node.type === 'strong' ||
  node.type === 'underline' ||
  (node.type === 'span' && !!node.role && !node.tag)

/** Inline content as a formatter sees it: a run of white space is a space, and there is none at either end. */
function tokensOf(nodes: readonly Node[]): Token[] {
  const tokens: Token[] = []
  const entries: Node[] = []
  const add = (node: Node): void => {
    const last = tokens.at(-1)
    if (node.type === 'text') {
      if (typeof last === 'string') tokens[tokens.length - 1] = last + node.value
      else tokens.push(node.value)
    } else if (isIndexEntry(node)) entries.push(node)
    else if (node.type === 'span' && node.role === 'code' && node.children.every(({ type }) => type === 'text'))
      add({ type: 'inlineCode', value: textOf(node), attributes: node.attributes })
    else if (anchorId(node) === undefined && !(node.type === 'inlineCode' && node.value === '')) {
      tokens.push(node)
      for (const child of childrenOf(node)) add(child)
      const isHollow = tokens.at(-1) === node && isFormatting(node)
      if (isHollow) tokens.pop()
      else if ('children' in node) tokens.push(null)
    }
  }
  nodes.forEach(add)
  const isEdge = (token: Token | undefined): boolean =>
    token === undefined || (typeof token === 'object' && token?.type === 'break')
  const spaced = tokens.map((token, index) => {
    if (typeof token !== 'string') return token
    const words = token.replace(/[ \t\r\n]+/g, ' ')
    const trimmed = isEdge(tokens[index - 1]) ? words.replace(/^ /, '') : words
    return isEdge(tokens[index + 1]) ? trimmed.replace(/ $/, '') : trimmed
  })
  return [...spaced.filter((token) => token !== ''), ...entries]
}

/** Compares what was meant with what the output reads as. */
export class Judge {
  constructor(
    private readonly original: Original,
    private readonly codeLanguage: string | undefined,
  ) {}

  faults(wanted: Root, read: Node): Fault[] {
    const [left, right] = [wanted, read].map((root) => withChildren(wanted, written(root)))
    return faultsIn(left, right, (one, other) => isUnchanged(one, other) || this.same(one, other), [wanted])
  }

  private same(wanted: Node, read: Node): boolean {
    if (!this.sameItself(wanted, read)) return false
    if (holdsPhrasing(wanted)) {
      const [left, right] = [wanted, read].map((node) => tokensOf(childrenOf(node)))
      return left.length === right.length && left.every((token, index) => this.sameToken(token, right[index]))
    }
    const [left, right] = [wanted, read].map(written)
    return left.length === right.length && left.every((child, index) => this.same(child, right[index]))
  }

  private sameToken(wanted: Token, read: Token): boolean {
    if (!wanted || !read || typeof wanted === 'string' || typeof read === 'string') return wanted === read
    return this.sameItself(wanted, read)
  }

  private sameItself(wanted: Node, read: Node): boolean {
    if (sameFields(wanted, read, false)) return true
    const sameBut = (...ignored: string[]): boolean => sameFields(wanted, read, false, ignored)
    if (wanted.type === 'link' && read.type === 'link') {
      // `L</Name>` stays as it was typed, whatever has become of the heading or item with that name.
      const old = this.original.partner(wanted)?.twinOf(wanted)
      return wanted.url.startsWith('#') && read.url.startsWith('#') && old?.url === wanted.url && sameBut('url')
    }
    if (wanted.type === 'code' && read.type === 'code')
      return !wanted.lang && read.lang === this.codeLanguage && sameBut('lang')
    if (!('value' in wanted && 'value' in read) || !sameBut('value')) return false
    if (wanted.type === 'inlineCode' || wanted.type === 'inlineMath')
      return unwrapped(wanted.value) === unwrapped(read.value)
    return (
      (wanted.type === 'html' || wanted.type === 'podRegion') && unixLines(wanted.value).trim() === read.value.trim()
    )
  }
}

const written = (node: Node): Node[] => childrenOf(node).filter((child) => !isUnwritten(child))
