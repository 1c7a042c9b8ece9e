// What a node says, apart from how it was typed. Two nodes with the same content have the same key.
import { htmlTags, lazyPattern, oneLine, percentDecoded, unixLines, unwrapped } from '@treemark/text'
import { childrenOf, fieldValue, holdsPhrasing, type Node, STYLE_TAGS, schemaOf, watchHeap } from '@treemark/tree'
import type { Definitions } from './definitions.ts'

export const SPACE = ' '

const piece = lazyPattern(String.raw`[ \t\r\n]+|[\p{L}\p{M}\p{N}]+|[\s\S]`, 'gu')

/** Words, runs of white space, and other characters one by one. */
export const piecesOf = (text: string): string[] => text.match(piece()) ?? []

export const isWhite = (text: string): boolean => /^[ \t\r\n]/.test(text)

// The attributes of JSX are nodes.
const withoutPlaces = (key: string, value: unknown): unknown => (key === 'position' ? undefined : value)

/** The value of a field in the one form that stands for all its spellings. */
export function contentOfField(node: Node, name: string): string {
  const [, field] = schemaOf(node.type)?.fields.find(([known]) => known === name) ?? []
  const value = (field?.comparable ? field.comparable(node) : fieldValue(node, name)) ?? field?.default ?? ''
  if (typeof value === 'object') {
    const entries = Object.entries(value).filter(([, item]) => item !== null && item !== undefined)
    return entries.length > 0 ? JSON.stringify(entries.sort(), withoutPlaces) : ''
  }
  const text = unixLines(String(value))
  if (name === 'url') return text.replace(/(?:%[89a-f][\da-f])+|%20/gi, percentDecoded)
  if (name === 'alt' || name === 'title') return oneLine(text)
  if (node.type === 'inlineCode' || node.type === 'inlineMath') return unwrapped(text)
  return node.type === 'html' ? text.trim() : text
}

/** The fields that are content, and neither spelling nor derived from other nodes. */
export function contentFields({ type }: Node): string[] {
  const fields = schemaOf(type)?.fields.filter(([name, { role }]) => role === undefined || name === 'role') ?? []
  return [...fields.map(([name]) => name), 'attributes']
}

const labelOf = (node: Node): string =>
  JSON.stringify([node.type, ...contentFields(node).map((name) => contentOfField(node, name))])

export class Content {
  private readonly numbers = new Map<string, number>()
  private readonly keys = new Map<Node, number>()

  constructor(private readonly definitions: Definitions) {}

  keyOf(node: Node): number {
    let key = this.keys.get(node)
    if (key === undefined) {
      watchHeap()
      const inside = holdsPhrasing(node)
        ? this.tokensOf(node.children)
        : childrenOf(node).map((child) => this.keyOf(child))
      const text = `${labelOf(this.definitions.resolved(node))}${inside.join('\0')}`
      key = this.numbers.get(text) ?? this.numbers.size
      this.numbers.set(text, key)
      this.keys.set(node, key)
    }
    return key
  }

  /** Inline content as a reader sees it. A word carries its styles, so the order in which they nest does not count. */
  tokensOf(nodes: readonly Node[], styles: readonly string[] = [], tokens: string[] = []): string[] {
    const prefix = styles.length > 0 ? `${styles.join()}:` : ''
    for (const node of nodes) {
      if (node.type === 'text') {
        for (const text of piecesOf(node.value)) tokens.push(isWhite(text) ? SPACE : prefix + text)
      } else if (node.type === 'html') {
        for (const part of tagsOf(node.value)) tokens.push(`${prefix}<${oneLine(part)}`)
      } else if (STYLE_TAGS.has(node.type) && !node.attributes && childrenOf(node).length > 0) {
        this.tokensOf(childrenOf(node), [...styles, node.type].sort(), tokens)
      } else if ('children' in node) {
        tokens.push(labelOf(this.definitions.resolved(node)))
        this.tokensOf(node.children, styles, tokens).push('[]')
      } else tokens.push(prefix + labelOf(this.definitions.resolved(node)))
    }
    return tokens
  }
}

/** One reader makes a node of each tag, and another one of several. */
function tagsOf(html: string): string[] {
  const starts = [0, ...Array.from(htmlTags(html), ({ start }) => start).filter((start) => start > 0)]
  return starts.map((start, index) => html.slice(start, starts[index + 1]))
}
