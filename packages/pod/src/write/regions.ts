import { oneLine, unixLines } from '@treemark/text'
import type { Node, PodRegion } from '@treemark/tree'
import type { Html } from 'mdast'
import { NOT_HTML } from '../conventions.ts'
import { checksum } from '../hints/anchors.ts'
import type { Fields } from '../hints/kinds.ts'
import { wordsOfHtml } from './raw-html.ts'
import type { PodWriter } from './writer.ts'

function region(format: string, content: string): string {
  const [name] = format.split(' ')
  if (content === '') return `=for ${format}\n\n`
  const isShort = name === format && !/^[\s=]|\n\s*?\n|\n=/.test(content)
  return isShort ? `=for ${name} ${content}\n\n` : `=begin ${format}\n\n${content}\n\n=end ${name}\n\n`
}

/** A line of HTML that starts with `=` could end the region, or the POD. The entity shows the same. */
const guardHtml = (html: string): string => html.replace(/(?<![^\n])=/g, '&#61;')

const withoutBlankEdges = (text: string): string =>
  unixLines(text)
    .replace(/^\s*\n/, '')
    .trimEnd()

export function writeHtml(writer: PodWriter, node: Html): string {
  const value = withoutBlankEdges(node.value)
  if (value === '') return ''
  const html = guardHtml(value)
  const { attributes } = node
  // An author who wrote `=for html` meant it for browsers alone.
  const words = node.data?.isForBrowsers ? '' : wordsOfHtml(value)
  if (words !== '') return writeTwin(writer, value, words, { raw: true, escaped: html !== value, attributes }, node)
  const hint =
    html !== value || attributes ? writer.quietHint({ name: 'html', escaped: html !== value, attributes }, node) : ''
  return hint + region('html', html)
}

export function writeRegion(writer: PodWriter, node: PodRegion): string {
  if (node.format === 'highlighter') writer.language = undefined
  return region(oneLine(node.format) || 'comment', guardCommands(withoutBlankEdges(node.value)))
}

/** A block that stood in `=begin :name` regions goes back into them, and shares them with its neighbours. */
export function inItsRegions(node: Node, above: Node | undefined, below: Node | undefined, pod: string): string {
  const names = node.data?.podRegions ?? []
  const notSharedWith = (other: Node | undefined): string[] => {
    const first = names.findIndex((name, index) => other?.data?.podRegions?.[index] !== name)
    return first < 0 ? [] : names.slice(first)
  }
  const commands = (command: string, formats: string[]): string =>
    formats.map((name) => `=${command} ${name}\n\n`).join('')
  return commands('begin', notSharedWith(above)) + pod + commands('end', notSharedWith(below).reverse())
}

/** A region may hold commands, but none that ends it or the POD. An indent makes those text. */
function guardCommands(content: string): string {
  if (!/(?<![^\n])=/.test(content)) return content
  const lines = content.split('\n')
  const open: Array<{ name: string; index: number }> = []
  for (const [index, line] of lines.entries()) {
    const [, command, name] = /^=(cut|encoding\b|begin\b|end\b)\s*(\S*)/.exec(line) ?? []
    if (!command) continue
    const startsParagraph = !lines[index - 1]?.trim()
    if (command === 'begin' && startsParagraph && name) open.push({ name, index })
    else if (command === 'end' && startsParagraph && open.at(-1)?.name === name) open.pop()
    else lines[index] = ` ${line}`
  }
  for (const { index } of open) lines[index] = ` ${lines[index]}`
  return lines.join('\n')
}

/** The same content twice: HTML for browsers, and POD for the rest. The checksums tell later which was edited. */
export function writeTwin(writer: PodWriter, html: string, pod: string, fields?: Fields, node?: Node): string {
  const guarded = guardHtml(withoutBlankEdges(html))
  const text = pod.trimEnd()
  const hint = writer.quietHint({ name: 'twin', html: checksum(guarded), text: checksum(text), ...fields }, node)
  return hint + region('html', guarded) + region(NOT_HTML, text)
}
