import { type HtmlTag, htmlAttributeOf, htmlTags } from '@treemark/text'

/** Tags that a parser implies, and tags that are written under another name. */
const IMPLIED = new Set(['html', 'head', 'body', 'thead', 'tbody', 'p'])
const SYNONYMS: Readonly<Record<string, string>> = { b: 'strong', i: 'em', s: 'del', strike: 'del', tt: 'code' }

/** What a tag says: that it is there, and each of its attributes. */
function factsOf(html: string, tag: HtmlTag): string[] {
  if (tag.kind === 'end') return []
  if (tag.kind === 'comment') return [html.slice(tag.start, tag.end).toLowerCase().replace(/\s/g, '')]
  const attributes = tag.attributes.map(({ name }) => `${name}=${htmlAttributeOf(html, tag, name)}`)
  // The encoding is declared anew.
  if (tag.name === 'meta' && attributes.some((attribute) => attribute.includes('charset='))) return []
  const name = SYNONYMS[tag.name] ?? tag.name
  return [...(IMPLIED.has(name) ? [] : [name]), ...attributes.map((attribute) => `${name} ${attribute}`)]
}

/** The first tag of `before` that `after` lacks, or has without one of its attributes. */
export function lostMarkup(before: string, after: string): HtmlTag | undefined {
  const left = new Map<string, number>()
  for (const tag of htmlTags(after)) for (const fact of factsOf(after, tag)) left.set(fact, (left.get(fact) ?? 0) + 1)
  for (const tag of htmlTags(before)) {
    for (const fact of factsOf(before, tag)) {
      const count = left.get(fact) ?? 0
      if (count === 0) return tag
      left.set(fact, count - 1)
    }
  }
  return undefined
}
