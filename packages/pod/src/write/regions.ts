import { oneLine, unixLines } from '@treemark/text'
import type { PodRegion } from '@treemark/tree'
import type { Html } from 'mdast'
import { NOT_HTML } from '../conventions.ts'
import { checksum } from '../hints/anchors.ts'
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
  const hint =
    html !== value || attributes ? writer.quietHint({ name: 'html', escaped: html !== value, attributes }, node) : ''
  return hint + region('html', html)
}

export function writeRegion(node: PodRegion): string {
  return region(oneLine(node.format) || 'comment', guardCommands(withoutBlankEdges(node.value)))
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
export function writeTwin(writer: PodWriter, html: string, pod: string): string {
  const guarded = guardHtml(withoutBlankEdges(html))
  const text = pod.trimEnd()
  const hint = writer.quietHint({ name: 'twin', html: checksum(guarded), text: checksum(text) })
  return hint + region('html', guarded) + region(NOT_HTML, text)
}
