import type { Settings } from '@treemark/tree'
import type { Element, Root } from 'hast'
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize'
import { elementsOf } from '../hast.ts'
import { parseBody } from '../parse.ts'
import { encodeUrl } from './escape.ts'

const WEB = ['http', 'https']
const PLAYER = ['src', 'controls', 'poster']
const ID_PREFIX = 'user-content-'
const ID_LISTS = ['ariaDescribedBy', 'ariaLabelledBy', 'headers']

/** GitHub's rules, and what our own elements need: classes, data, roles, and the three styles that we write. */
function schema(): Schema {
  const { tagNames, attributes, protocols } = defaultSchema
  const added =
    'abbr aside audio bdi bdo caption cite col colgroup dfn figcaption figure mark nav small time u video wbr'
  const keepsAnyClass = Object.entries(attributes ?? {}).map(([name, allowed]) => [
    name,
    allowed.filter((rule) => rule[0] !== 'className'),
  ])
  return {
    tagNames: [...(tagNames ?? []), ...added.split(' ')],
    attributes: {
      ...Object.fromEntries(keepsAnyClass),
      ol: ['reversed', 'type'],
      audio: PLAYER,
      video: PLAYER,
      '*': [
        ...(attributes?.['*'] ?? []),
        'className',
        'role',
        'ariaLabel',
        'ariaColSpan',
        'data*',
        ['style', /^(--(columns|span): \d{1,6}|white-space: nowrap)$/],
      ],
    },
    protocols: { ...protocols, href: [...(protocols?.href ?? []), 'ftp', 'tel'], poster: WEB, action: WEB },
    strip: ['script', 'style', 'template'],
    clobber: [],
  }
}

/**
 * The HTML is parsed as a browser would parse it, so raw HTML, attributes and handlers' output all pass one gate,
 * and no tag can hide by being split over several nodes.
 */
export function sanitized(html: string, settings: Settings): Root {
  const clean = sanitize(parseBody(html, settings), schema()) as Root
  prefixIds(elementsOf(clean))
  return clean
}

/** An id is a global variable in a browser, so each gets GitHub's prefix, and links within the document follow. */
function prefixIds(elements: Element[]): void {
  const renamed = new Set<string>()
  for (const { properties } of elements) {
    for (const key of ['id', 'name']) {
      const id = properties[key]
      if (typeof id !== 'string' || id.startsWith(ID_PREFIX)) continue
      renamed.add(id).add(encodeUrl(id))
      properties[key] = ID_PREFIX + id
    }
  }
  const follow = (id: string): string => (renamed.has(id) ? ID_PREFIX + id : id)
  for (const { properties } of elements) {
    const { href } = properties
    if (typeof href === 'string' && href.startsWith('#')) properties.href = `#${follow(href.slice(1))}`
    for (const key of ID_LISTS) {
      const ids = properties[key]
      if (Array.isArray(ids)) properties[key] = ids.map((id) => follow(String(id)))
    }
  }
}
