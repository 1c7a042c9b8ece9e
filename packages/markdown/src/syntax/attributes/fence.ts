import type { Code } from 'mdast'
import { attributesAt } from './parse.ts'

/**
 * Takes `{attributes}` off the end of a fence's info, and gives the rest. The language may be written as a class:
 * `.html`, or `{.html #id}`.
 */
export function takeFenceAttributes(node: Code, info: string): string {
  const rest = info.replace(/^\.(?=[a-zA-Z])/, '')
  const brace = rest.search(/\{[ \t]*(?:[#.]|[a-zA-Z][\w:.-]*=)/)
  const block = attributesAt(rest, brace)
  if (block?.end !== rest.trimEnd().length) return rest

  const { attributes } = block
  if (brace === 0 && /^\{[ \t]*\./.test(rest)) {
    const [lang, ...classes] = attributes.class.split(' ')
    node.lang = lang
    if (classes.length > 0) attributes.class = classes.join(' ')
    else delete attributes.class
  }
  if (Object.keys(attributes).length > 0) node.attributes = attributes
  return rest.slice(0, brace).trimEnd()
}
