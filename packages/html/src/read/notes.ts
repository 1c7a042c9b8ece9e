import { normalizeLabel } from '@treemark/text'
import type { Element } from 'hast'
import type { FootnoteDefinition, FootnoteReference } from 'mdast'
import { childElements, hasClass, property } from '../hast.ts'
import { fragmentOf } from './anchors.ts'
import { blocks } from './fit.ts'
import type { Reader } from './reader.ts'

const isSection = (element: Element): boolean =>
  'dataFootnotes' in element.properties ||
  hasClass(element, /^(foot|end)notes$/) ||
  property(element, 'role') === 'doc-endnotes'

const isBackLink = (link: Element): boolean =>
  'dataFootnoteBackref' in link.properties ||
  property(link, 'role') === 'doc-backlink' ||
  hasClass(link, /^(footnote-back(ref)?|reversefootnote)$/) ||
  /^#(user-content-)?fnref/.test(property(link, 'href'))

const targetOf = (element: Element): string | undefined => {
  const href = element.tagName === 'a' ? property(element, 'href') : ''
  return href.startsWith('#') ? fragmentOf(href) : undefined
}

/** The footnotes of a page, as GitHub, PHP Markdown Extra, Pandoc, kramdown and markdown-it write them. */
export class PageNotes {
  private readonly byId = new Map<string, { item: Element; label: string }>()
  /** The elements that are not read where they stand: notes, and the rule or title above them. */
  private readonly apparatus = new Set<Element>()
  private readonly labels = new Set<string>()
  private isInsideNote = false

  constructor(elements: Element[]) {
    const sections = elements.filter(isSection)
    if (sections.length === 0) return
    const targets = new Set(elements.map(targetOf))
    for (const section of sections) {
      const parts = childElements(section)
      const items = [section, ...parts].filter(({ tagName }) => tagName === 'ol').flatMap(childElements)
      // A note that nothing refers to stays an item of a list, since no writer would show its definition.
      const notes = items.filter((item) => this.add(item, targets) || this.apparatus.has(item))
      if (notes.length === 0) continue
      for (const part of parts) if (/^h[r1-6]$/.test(part.tagName)) this.apparatus.add(part)
    }
  }

  private add(item: Element, targets: Set<string | undefined>): boolean {
    const id = fragmentOf(property(item, 'id'))
    // GitHub's pages prefix ids, but not always the links to them.
    const names = [id, id.replace(/^user-content-/, '')]
    if (!id || this.byId.has(id) || !names.some((name) => targets.has(name))) return false
    let label = names[1].replace(/^(fn|footnote|ftnt|_ftn|_edn)[-:_]?|-[0-9a-f]{32}$/g, '').replace(/[\s[\]\\]+/g, '-')
    for (let number = this.labels.size + 1; !label || this.labels.has(normalizeLabel(label)); number++)
      label = String(number)
    this.labels.add(normalizeLabel(label))
    const note = { item, label }
    for (const name of names) this.byId.set(name, note)
    this.apparatus.add(item)
    return true
  }

  isApparatus(element: Element): boolean {
    return this.apparatus.has(element) || (this.isInsideNote && element.tagName === 'a' && isBackLink(element))
  }

  referenceAt(link: Element): FootnoteReference | undefined {
    const note = this.byId.get(targetOf(link) ?? '')
    return note && { type: 'footnoteReference', identifier: normalizeLabel(note.label), label: note.label }
  }

  definitions(reader: Reader): FootnoteDefinition[] {
    this.isInsideNote = true
    return [...new Set(this.byId.values())].map(({ item, label }) => {
      const children = blocks(reader.children(item), reader)
      // Google Docs puts a space that does not break after the link back.
      const head = children[0]?.type === 'paragraph' && children[0].children[0]
      if (head && head.type === 'text') head.value = head.value.trimStart() || head.value
      // Extra puts a space that does not break before the link back.
      const last = children.at(-1)
      const tail = last?.type === 'paragraph' && last.children.at(-1)
      if (tail && tail.type === 'text') tail.value = tail.value.trimEnd()
      if (tail && tail.type === 'text' && !tail.value) last.children.pop()
      return reader.from(item, { type: 'footnoteDefinition', identifier: normalizeLabel(label), label, children })
    })
  }
}
