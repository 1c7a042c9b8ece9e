import type { BlockReader, ContainerRules, PrintContext } from '@treemark/markdown'
import { indent } from '@treemark/text'
import type { Attributes, ContainerDirective } from '@treemark/tree'
import type { SiteExtension } from '../scan/syntax.ts'
import { raiseAdmonitions } from './convert.ts'
import { admonitionHtml } from './html.ts'
import { keepingOnly, printParts, readLabel, renaming } from './shape.ts'
import { isTab, tabsFromJsx } from './tabs.ts'

const INDENT = '    '
const ADMONITION = /^(!!!|\?\?\?\+?) ?([\w-]+)((?: +[\w-]+)*)(?: +(".*"))? *$/
const TAB = /^===(!?\+?|\+!) +(".*") *$/

const INDENTED: ContainerRules = {
  continues: ({ first, end, indent }) => (first === end || indent >= INDENT.length) && Math.min(indent, INDENT.length),
}

function open(reader: BlockReader, name: string, attributes: Attributes, title: string | undefined): true {
  const { line } = reader
  reader.open({ type: 'containerDirective', name, attributes, children: [] }, INDENTED)
  if (title === undefined) return true
  const start = reader.source.indexOf('"', line.first)
  readLabel(reader, line, start, start + title.length, 1)
  return true
}

function print(opening: string, node: ContainerDirective, context: PrintContext): string {
  const { title, body } = printParts(node, context)
  const quoted = title === undefined && node.name !== 'tab' ? '' : ` "${title ?? ''}"`
  return opening + quoted + (body && `\n${indent(`\n${body}`, INDENT)}`)
}

/** `!!! note "Title"`. With `???` it can be folded. */
export const admonitions: SiteExtension = {
  name: 'admonitions',
  block: [
    {
      type: 'containerDirective',
      triggers: '!?',
      read(reader) {
        // Most lines that come here start with an image.
        if (reader.source[reader.first + 1] === '[') return false
        const found = ADMONITION.exec(reader.line.text)
        if (!found) return false
        const [, marker, name, classes, title] = found
        const attributes: Attributes = classes ? { class: classes.trim().replace(/ +/g, ' ') } : {}
        if (marker[0] === '?') attributes.collapsible = marker.endsWith('+') ? 'open' : 'closed'
        return open(reader, name, attributes, title)
      },
    },
  ],
  print: {
    containerDirective(node, context) {
      const { class: classes, collapsible } = node.attributes ?? {}
      const marker = !collapsible ? '!!!' : collapsible === 'open' ? '???+' : '???'
      return print([marker, node.name || 'note', classes].filter(Boolean).join(' '), node, context)
    },
  },
  adapt: (parent, settings) => (isTab(parent) ? parent : keepingOnly(parent, settings, ['class', 'collapsible'], true)),
  rewrite: renaming(/^(?:!!!|\?\?\?\+?) ?/),
  raiseTree: (tree) => raiseAdmonitions(tree, { names: { important: 'info', caution: 'warning' }, folds: true }),
  html: admonitionHtml,
}

/** `=== "Title"`. `===!` starts another set, and `===+` is the tab that is shown first. */
export const tabs: SiteExtension = {
  name: 'tabs',
  block: [
    {
      type: 'containerDirective',
      triggers: '=',
      read(reader) {
        const found = TAB.exec(reader.line.text)
        if (!found) return false
        const attributes = {
          ...(found[1].includes('!') && { first: '' }),
          ...(found[1].includes('+') && { selected: '' }),
        }
        return open(reader, 'tab', attributes, found[2])
      },
    },
  ],
  print: {
    containerDirective(node, context) {
      if (node.name !== 'tab') return context.fallback(node)
      const { first, selected } = node.attributes ?? {}
      return print(`===${first === undefined ? '' : '!'}${selected === undefined ? '' : '+'}`, node, context)
    },
  },
  adapt: (parent, settings) => (isTab(parent) ? keepingOnly(parent, settings, ['first', 'selected'], true) : parent),
  raiseTree: tabsFromJsx,
}
