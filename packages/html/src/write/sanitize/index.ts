import { report, watchHeapOnRead } from '@treemark/tree'
import type { Element, Root } from 'hast'
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize'
import { find, html } from 'property-information'
import { elementsOf, property } from '../../hast.ts'
import type { Settings } from '../../options.ts'
import { parseBody } from '../../parse.ts'
import { encodeUrl } from '../escape.ts'
import { externalAttributes } from '../external-links.ts'
import { TracedHtml } from './traced.ts'
import { escapeUnclosed } from './unclosed.ts'

const WEB = ['http', 'https']
const PLAYER = ['src', 'controls', 'poster']
const STRIPPED = ['script', 'style', 'template']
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
    strip: STRIPPED,
    clobber: [],
  }
}

/**
 * The HTML is parsed as a browser would parse it, so raw HTML, attributes and handlers' output all pass one gate,
 * and no tag can hide by being split over several nodes.
 */
export function sanitized(root: Root, settings: Settings): Root {
  escapeUnclosed(root)
  const rules = schema()
  const allowed = new Set(rules.tagNames)
  const traced = new TracedHtml(
    root,
    settings,
    ({ tagName, properties }) => allowed.has(tagName) && Object.keys(properties).length === 0,
  )
  const { body, starts } = parseBody(traced.html, settings)
  const elements = elementsOf(body)
  for (const [index, element] of elements.entries()) {
    lowerSchemes(element, rules)
    watchHeapOnRead(element, 'children', index, settings)
    // The sanitizer copies any `data` but zero, which tells afterwards what it has kept.
    Object.assign(element, { data: index + 1 })
  }
  const clean = sanitize(body, rules) as Root
  const kept = new Map<unknown, Element>()
  for (const element of elementsOf(clean)) {
    kept.set(element.data, element)
    delete element.data
  }
  for (const [index, element] of elements.entries()) {
    const start = starts[index]
    for (const loss of lossesOf(element, kept.get(index + 1))) {
      report(settings, 'sanitized', `Sanitizing leaves out ${loss}.`, start && traced.sourceOf(start))
    }
  }
  prefixIds([...kept.values()])
  for (const element of kept.values()) markIfExternal(element, settings)
  return clean
}

/** The options win over what untrusted input has set. */
function markIfExternal({ tagName, properties }: Element, settings: Settings): void {
  if (tagName !== 'a' || typeof properties.href !== 'string') return
  const { target, rel } = externalAttributes(properties.href, settings)
  if (target) properties.target = target
  if (rel) properties.rel = rel.trim().split(/\s+/)
}

/** A scheme means the same in any case, but the sanitizer knows only the lower. */
function lowerSchemes({ properties }: Element, { protocols }: Schema): void {
  for (const key of Object.keys(protocols ?? {})) {
    const url = properties[key]
    if (typeof url === 'string')
      properties[key] = url.replace(/^\s*[a-z][a-z\d+.-]*:/i, (scheme) => scheme.trim().toLowerCase())
  }
}

function lossesOf(element: Element, kept: Element | undefined): string[] {
  const tag = `<${element.tagName}>`
  if (!kept) return [STRIPPED.includes(element.tagName) ? `${tag} with its content` : `the tag ${tag}`]
  return Object.keys(element.properties)
    .filter((key) => property(element, key) !== property(kept, key) || !(key in kept.properties))
    .map((key) => {
      const value = property(element, key)
      const shown = value && `=${JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)}`
      return `${find(html, key).attribute}${shown} of ${tag}`
    })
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
