import type { PrintContext } from '@treemark/markdown'
import { build } from '@treemark/tree'
import type { Code, InlineCode } from 'mdast'
import type { SiteExtension } from '../scan/syntax.ts'
import { codeBetween, extensionFor } from './language.ts'

const BODY_ENDS = new Map(
  ['raw', 'comment', 'highlight'].map((name) => [name, new RegExp(`\\{%-?\\s*end${name}\\s*-?%\\}`, 'g')]),
)
const TAG = /^\{%-?\s*(\w+)\s*(\S+(?<!-?%\}))?([\s\S]*?)-?%\}$/
const ONE_FENCE = /^[ \t]*\r?\n([ \t]*)(`{3,}|~{3,})[ \t]*([^\s`]+)?([^\r\n`]*)(\r?\n[\s\S]*?)\2[ \t]*\r?\n[ \t]*$/
const OPENER = /\{[{%]/

function codeSpanOf(text: string): InlineCode | undefined {
  const [, fence, code] = /^(`+)([^`\r\n](?:[^\r\n]*[^`\r\n])?)\1$/.exec(text) ?? []
  if (!fence || code.match(/`+/g)?.some((run) => run === fence)) return undefined
  return build.inlineCode(/^ .*[^ ].* $/.test(code) ? code.slice(1, -1) : code)
}

/** `raw` around nothing but code is the way to show a tag in code, so it is a part of that code's spelling. */
function codeInRaw(body: string, isBlock: boolean): Code | InlineCode | undefined {
  if (!isBlock) return codeSpanOf(body)
  const [, indent, fence, lang, meta, code] = ONE_FENCE.exec(body) ?? []
  return fence && indent === '' && !code.includes(`\n${fence}`) ? codeBetween(code, lang, meta) : undefined
}

const base = extensionFor(
  {
    name: 'Liquid',
    delimiters: [
      ['{{', /\}\}/g],
      ['{%', /%\}/g],
    ],
    isStrict: true,
    bodyEnd: (tag) => BODY_ENDS.get(/^\{%-?\s*(\w+)/.exec(tag)?.[1] ?? ''),
    codeOf(tag, body, isBlock) {
      const [, name, lang, meta] = TAG.exec(tag) ?? []
      if (name === 'raw') return codeInRaw(body, isBlock)
      return name === 'highlight' && isBlock ? codeBetween(body, lang, meta) : undefined
    },
  },
  /\{\{.{0,300}?\}\}|\{%.{0,300}?%\}/g,
)

/** Liquid reads tags in code too. Those that stood in the source are the author's, and new ones are text. */
function inRaw(node: Code | InlineCode, context: PrintContext): string {
  const text = context.fallback(node)
  const typed = context.typed(node)
  const isLive = typed !== undefined && !/^\{%-?\s*raw/.test(typed)
  const gap = node.type === 'code' ? '\n' : ''
  return OPENER.test(node.value) && !isLive && !node.value.includes('endraw')
    ? `{% raw %}${gap}${text}${gap}{% endraw %}`
    : text
}

export const liquid: SiteExtension = { ...base, print: { ...base.print, code: inRaw, inlineCode: inRaw } }
