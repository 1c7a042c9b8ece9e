// What readers of perldoc see of raw HTML: its words, the addresses of its links, and the signs of its styles.
import { decodeHtmlText, htmlTagAt, htmlTags, isRawTextElement, oneLine, unixLines } from '@treemark/text'
import { isOneWord, type Node, type Parent } from '@treemark/tree'
import type { Html } from 'mdast'
import type { Hint } from '../hints/kinds.ts'
import { addressOf, signOf } from '../signs.ts'
import { asParagraph, escapeExactly, escapeText, escapeUrl, indentLines } from './escape.ts'
import type { PodWriter } from './writer.ts'

const STARTS_PARAGRAPH =
  /^(?:p|div|br|hr|h[1-6]|li|d[dt]|tr|pre|table|caption|blockquote|details|summary|figure|figcaption|section|center)$/

/** Only such a URL reads back from `L<>` as it is. */
const addressPod = (url: string): string =>
  /^https?:\/\/[!-~]+$/.test(url) ? `L<${escapeUrl(url)}>` : `F<${escapeExactly(url)}>`

/** A block of HTML as POD paragraphs, or nothing if it shows no words. */
export function wordsOfHtml(html: string): string {
  let pod = ''
  let paragraph = ''
  let verbatim: string | undefined
  let address: string | undefined
  let linkText = ''
  const add = (text: string): void => {
    linkText += text
    if (verbatim === undefined) paragraph += escapeText(text, 'top')
    else verbatim += text
  }
  const endParagraph = (): void => {
    const text = asParagraph(paragraph.replace(/[ \t]+/g, ' ').replaceAll(' \n', '\n'), false)
    if (text) pod += `${text}\n\n`
    if (verbatim?.trim()) pod += indentLines(verbatim.replace(/^\s*\n/, '').trimEnd())
    paragraph = ''
  }
  let from = 0
  let isHidden = false
  for (const tag of htmlTags(html)) {
    if (!isHidden) add(decodeHtmlText(html.slice(from, tag.start)))
    from = tag.end
    const isStart = tag.kind === 'start'
    isHidden = isStart && isRawTextElement(tag.name)
    if (verbatim !== undefined && tag.name !== 'pre') add(tag.name === 'br' ? '\n' : signOf(html, tag))
    else if (STARTS_PARAGRAPH.test(tag.name)) {
      endParagraph()
      verbatim = isStart && tag.name === 'pre' ? '' : undefined
    } else if (tag.name === 'a') {
      if (address && oneLine(linkText) !== address) paragraph = `${paragraph.trimEnd()} (${addressPod(address)})`
      address = addressOf(html, tag)
      linkText = ''
    } else if (tag.name === 'td' || tag.name === 'th') add(isStart && paragraph.trim() ? ' | ' : '')
    else add(signOf(html, tag))
  }
  if (!isHidden) add(decodeHtmlText(html.slice(from)))
  endParagraph()
  return pod
}

/** Inline HTML is kept in a hint. What follows the hint's marker is all that formatters show of it. */
export function writeTag(writer: PodWriter, node: Html): string {
  if (writer.sections.isAnchor(node, writer.parent)) return ''
  const { run } = writer
  const html = unixLines(node.value)
  const tag = htmlTagAt(html, 0)
  let shown = ''
  if (tag?.name === 'a') {
    if (tag.kind === 'end' && run.address && !run.inLink) {
      const pod = addressPod(run.address)
      if (pod.startsWith('L')) run.link(pod.slice(2, -1), undefined)
      shown = ` (${pod})`
    }
    run.address = addressOf(html, tag)
  } else if (tag) {
    const sign = signOf(html, tag)
    const isShort = tag.name === 'sup' && writer.parent && shortPowersIn(writer.parent).has(node)
    shown = escapeText(isShort ? sign.slice(0, -1) : sign, run.context)
    if (tag.name === 'img') run.hasImage = true
  }
  const hint: Hint = { name: 'tag', subject: html, shown: shown !== '' }
  const marker = writer.keepsInline(node, hint) ? run.open(hint) : ''
  // `<br>` separates the words around it.
  return marker + (tag?.name === 'br' && tag.kind === 'start' ? ' ' : shown)
}

const shortPowers = new WeakMap<readonly Node[], Set<Node>>()

/** The `<sup>` and `</sup>` around a single word, which needs no brackets. */
function shortPowersIn({ children }: Parent): Set<Node> {
  const tags = shortPowers.get(children) ?? new Set<Node>()
  if (shortPowers.has(children)) return tags
  const is = (node: Node | undefined, tag: string): boolean => node?.type === 'html' && node.value === tag
  for (let index = 2; index < children.length; index++) {
    const [start, word, end, next]: Array<Node | undefined> = children.slice(index - 2, index + 2)
    const runsOn = next?.type === 'text' && /^[\p{L}\p{N}]/u.test(next.value)
    if (start && word && end && is(start, '<sup>') && is(end, '</sup>') && isOneWord(word) && !runsOn)
      tags.add(start).add(end)
  }
  shortPowers.set(children, tags)
  return tags
}
