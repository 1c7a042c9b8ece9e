// A link is written in the first of three ways that can hold it:
//   L<text|target>   a URL, a POD page or a section;
//   text (F<path>)   a relative URL, which L<> would take for a page and a section;
//   text             anything else, with the URL in its hint.
import { unwrapped } from '@treemark/text'
import type { NodeOf } from '@treemark/tree'
import { impliedLabel } from '../conventions.ts'
import type { Hint } from '../hints/kinds.ts'
import { hasFields } from '../hints/syntax.ts'
import { functionOfUrl, type PageTarget, pageOfUrl, urlOfPage } from '../urls.ts'
import { entity, escapeExactly, escapeText, escapeUrl } from './escape.ts'
import { ranged } from './inlines.ts'
import type { PodWriter } from './writer.ts'

type Linking = NodeOf<'link' | 'linkReference' | 'image' | 'imageReference'>

interface Target {
  pod: string
  /** The text that formatters show for an `L<>` with none. */
  inferred: string
}

const POD_URL = /^\w+:[^:\s<>|]/

export function writeLink(writer: PodWriter, node: Linking): string {
  const { run } = writer
  const content = (): string => ('children' in node ? writer.phrasing(node) : escapeText(node.alt ?? '', run.context))
  const source = 'url' in node ? node : writer.definition(node.identifier)
  if (!source) {
    const label = 'identifier' in node ? node.identifier : ''
    writer.warn('undefined-reference', `The reference "${label}" has no definition.`, node)
    return `[${content()}]`
  }
  const { url } = source
  const hint = hintFor(writer, node)
  if (hint.name === 'image') run.hasImage = true

  const target = run.inLink ? undefined : targetOf(writer, node, url, hint)
  if (target) return writeL(writer, node, target, hint, content)
  if (!run.inLink && /^#./.test(url)) writer.missesSection(node, url)
  if (run.inLink || url === '' || url.startsWith('#')) return ranged(writer, node, { ...hint, url }, content)

  const path = `F<${escapeExactly(url)}>`
  const withPath = (): string => (plainText(node) === url ? path : `${content()} (${path})`)
  writer.keepsInline(node, hint, url)
  return writer.writesMarkers ? run.around(hint, withPath) : withPath()
}

function hintFor(writer: PodWriter, node: Linking): Hint {
  const name = 'children' in node ? 'link' : 'image'
  const { attributes } = node
  if ('url' in node) return { name, title: node.title, attributes }
  if (!writer.references.isWritten(node.identifier)) {
    return { name, title: writer.definition(node.identifier)?.title, attributes }
  }
  writer.references.use(node.identifier)
  const label = node.label ?? node.identifier
  const isFull = node.referenceType === 'full'
  const implied = !isFull && label === ('children' in node ? impliedLabel(node) : node.alt)
  const isUsual = node.referenceType === (implied ? 'shortcut' : 'full')
  return { name, ref: implied || label, style: isUsual ? undefined : node.referenceType, attributes }
}

function plainText(node: Linking): string | undefined {
  if (!('children' in node)) return node.alt ?? ''
  let text = ''
  for (const child of node.children) {
    if (child.type !== 'text') return undefined
    text += child.value
  }
  return text
}

export function targetOf(writer: PodWriter, node: Linking, url: string, hint: Hint): Target | undefined {
  if (url.startsWith('#')) {
    const section = writer.sections.find(url.slice(1))
    if (section && section.nth > 1) hint.target = section.nth
    if (section?.isByAnchor) hint.anchor = url.slice(1)
    return section && { pod: `/${sectionPod(section.name)}`, inferred: `"${section.name}"` }
  }
  const builtin = hint.attributes?.class === 'function' && functionOfUrl(url)
  if (builtin) {
    hint.perldoc = true
    return { pod: `perlfunc/${builtin}`, inferred: `"${builtin}" in perlfunc` }
  }
  const { page, section } = statedTarget(writer, node, url) ?? pageOfUrl(url, writer.settings) ?? {}
  if (page && !section) return { pod: escapeText(page, 'link'), inferred: page }
  // podchecker wants a section of the document's own page to exist, and a URL cannot tell us its exact name.
  if (page && section && (!writer.sections.isOwnPage(page) || writer.sections.has(section))) {
    return { pod: `${escapeText(page, 'link')}/${sectionPod(section)}`, inferred: `"${section}" in ${page}` }
  }
  return POD_URL.test(url) ? { pod: escapeUrl(url), inferred: url } : undefined
}

/** A URL cannot tell a hyphen from a space. The `L<>` that the link was read from can, and so can its inferred text. */
function statedTarget({ settings }: PodWriter, node: Linking, url: string): PageTarget | undefined {
  const inferred = url.includes('-') && /^"(.+)" in (\w[\w-]*(?:::\w+)*)$/.exec(unwrapped(plainText(node) ?? ''))
  const target = node.data?.podTarget ?? (inferred ? { page: inferred[2], section: inferred[1] } : undefined)
  return target && urlOfPage(target, settings) === url ? target : undefined
}

function sectionPod(name: string): string {
  const escaped = escapeText(name, 'link')
  return /^"|^\s|\s$/.test(name) ? `"${escaped}"` : escaped
}

function writeL(writer: PodWriter, node: Linking, target: Target, hint: Hint, content: () => string): string {
  const { run } = writer
  let text = ''
  if (writer.hasHandlers || plainText(node)?.replaceAll('\n', ' ') !== target.inferred) {
    const outer = run.context
    run.context = 'link'
    run.inLink = true
    text = content().replace(/^[ \t\n]/, entity)
    run.context = outer
    run.inLink = false
    if (text === '') hint.empty = true
  }
  const isHinted = (hint.name === 'image' || hasFields(hint)) && writer.keepsInline(node, hint, target.pod)
  run.link(text || target.pod, isHinted ? hint : undefined, target.pod)
  return text ? `L<${text}|${target.pod}>` : `L<${target.pod}>`
}
