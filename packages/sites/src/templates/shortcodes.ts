import { mapTree, type Node } from '@treemark/tree'
import type { SiteExtension } from '../scan/syntax.ts'
import { codeBetween, extensionFor, warningOfTags } from './language.ts'

/** Of Hugo's own shortcodes, only this one has a body that is code. */
const HIGHLIGHT = /^\{\{[<%]\s*highlight\b\s*"?([\w+#-]*)"?([\s\S]*)(?<!\/\s*)[>%]\}\}$/
const END_OF_HIGHLIGHT = /\{\{[<%]\s*\/\s*highlight\s*[>%]\}\}/g

const base = extensionFor(
  {
    name: 'Hugo',
    delimiters: [
      ['{{<', />\}\}/g],
      ['{{%', /%\}\}/g],
    ],
    isStrict: true,
    bodyEnd: (tag) => (HIGHLIGHT.test(tag) ? END_OF_HIGHLIGHT : undefined),
    codeOf(tag, body, isBlock) {
      const [, lang, meta] = HIGHLIGHT.exec(tag) ?? []
      return isBlock ? codeBetween(body, lang || undefined, meta) : undefined
    },
  },
  /\{\{<.{0,300}?>\}\}|\{\{%.{0,300}?%\}\}/g,
)

// Hugo runs shortcodes in code too, unless their content is in a comment.
const LIVE = /\{\{([<%])(?!\/\*)([\s\S]{0,999}?)([>%])\}\}/g
const SHOWN = /\{\{([<%])\/\*([\s\S]{0,999}?)\*\/([>%])\}\}/g

const replacedInCode = (tree: Node, pattern: RegExp, replacement: string): Node =>
  mapTree(tree, (node) =>
    (node.type === 'code' || node.type === 'inlineCode') && node.value.search(pattern) >= 0
      ? { ...node, value: node.value.replace(pattern, replacement) }
      : node,
  )

const printCode = warningOfTags(/\{\{[<%](?!\/\*)/, '{{</* name */>}}')

export const shortcodes: SiteExtension = {
  ...base,
  print: { ...base.print, code: printCode, inlineCode: printCode },
  raiseTree: (tree) => replacedInCode(tree, LIVE, '{{$1/*$2*/$3}}'),
  lowerTree: (tree, ...rest) => replacedInCode(base.lowerTree?.(tree, ...rest) ?? tree, SHOWN, '{{$1$2$3}}'),
}
