import { type Escape, escaping } from '@treemark/text'
import { watchHeap } from '@treemark/tree'
import type { Nodes, Root } from 'hast'
import { toHtml } from 'hast-util-to-html'
import type { Settings } from '../options.ts'

/** hast as text, with the same characters escaped as by the direct writer. */
export function stringify(tree: Root, settings: Settings): string {
  // Text that is not escaped would be markup that the sanitizer has not seen.
  const always = settings.sanitize ? '&<' : ''
  const escapeCode = escaping(settings.htmlEscapedCodeCharacters + always)
  const escaped = (node: Nodes, escapeText: Escape): Nodes => {
    watchHeap(settings)
    if (node.type === 'text') return { type: 'raw', value: escapeText(node.value) }
    if (!('children' in node)) return node
    const name = node.type === 'element' && node.tagName
    if (name === 'script' || name === 'style') return node
    const children = node.children.map((child) => escaped(child, name === 'code' ? escapeCode : escapeText))
    return { ...node, children } as Nodes
  }
  return toHtml(escaped(tree, escaping(settings.htmlEscapedCharacters + always)), {
    allowDangerousHtml: true,
    characterReferences: { useNamedReferences: true },
  })
}
