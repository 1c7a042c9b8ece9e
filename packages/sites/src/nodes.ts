import {
  build,
  type LoweringContext,
  type Node,
  type NodeOf,
  type NodeSchema,
  type NodeType,
  type StandardType,
} from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import { expressionWords, jsxLinks, lowerElement, lowerExpression } from './mdx/lower.ts'
import { isIconName } from './mkdocs-inlines.ts'
import type { Icon, TextDirective } from './node-types.ts'
import { lowerWikiLink } from './obsidian/wiki-links.ts'
import { lowerTemplateBlock, lowerTemplateTag } from './templates/lower.ts'

const BLOCK = ['block'] as const
const PHRASING = ['phrasing'] as const
const literal = { value: { required: true } }
const wordless = (): string => ''

const leftOut =
  (what: string) =>
  (_: Node, context: LoweringContext): Node[] => {
    context.lose(what)
    return []
  }

const jsx = { fields: { name: {} }, links: jsxLinks, lower: lowerElement }

/** Most are no directive at all, but a colon before a word. */
function lowerTextDirective(node: TextDirective, context: LoweringContext): PhrasingContent[] {
  if (node.children.length === 0 && Object.keys(node.attributes ?? {}).length === 0)
    return [build.text(`:${node.name}`)]
  context.lose(`the directive "${node.name}"`)
  return node.children
}

type SiteType = Exclude<NodeType, StandardType>

export const siteNodes = (): { readonly [Type in SiteType]: NodeSchema<NodeOf<Type>> } => ({
  mdxjsEsm: { fits: BLOCK, fields: literal, words: wordless, lower: leftOut('an import or export') },
  mdxFlowExpression: {
    fits: BLOCK,
    fields: literal,
    words: expressionWords,
    lower: (node, context) => build.root(lowerExpression(node, context)).children,
  },
  mdxTextExpression: { fits: PHRASING, fields: literal, words: expressionWords, lower: lowerExpression },
  mdxJsxFlowElement: { fits: BLOCK, holds: 'block', ...jsx },
  mdxJsxTextElement: { fits: PHRASING, holds: 'phrasing', ...jsx },
  textDirective: {
    fits: PHRASING,
    holds: 'phrasing',
    fields: { name: {} },
    words: ({ name, children }) => (children.length === 0 ? `:${name}` : ''),
    lower: lowerTextDirective,
  },

  templateBlock: { fits: BLOCK, fields: literal, words: wordless, lower: lowerTemplateBlock },
  templateTag: { fits: PHRASING, fields: literal, lower: lowerTemplateTag },
  attributeList: { fits: BLOCK, fields: literal, words: wordless, lower: leftOut('a list of attributes') },

  mkdocsIcon: {
    fits: PHRASING,
    fields: { name: { required: true } },
    words: ({ name }) => (isIconName(name) ? '' : `:${name}:`),
    lower: lowerIcon,
  },
  mkdocsKeys: { fits: PHRASING, fields: literal, tag: 'kbd', lower: ({ value }) => build.inlineCode(value) },

  obsidianLink: {
    fits: PHRASING,
    holds: 'phrasing',
    fields: { url: { required: true }, embed: { default: false } },
    links: (node) => [
      {
        kind: node.embed ? 'image' : 'link',
        get url(): string {
          return node.url
        },
        set url(url: string) {
          node.url = url
        },
      },
    ],
    words: ({ url, children }) => (children.length === 0 ? url : ''),
    lower: lowerWikiLink,
  },
  obsidianTag: {
    fits: PHRASING,
    fields: literal,
    words: ({ value }) => `#${value}`,
    lower: ({ value }) => build.text(`#${value}`),
  },
  obsidianBlockId: { fits: PHRASING, fields: literal, words: wordless, lower: leftOut('the id of a block') },
  obsidianComment: { fits: BLOCK, fields: literal, words: wordless, lower: leftOut('a comment') },
  obsidianInlineComment: { fits: PHRASING, fields: literal, words: wordless, lower: leftOut('a comment') },
  obsidianHighlight: {
    fits: PHRASING,
    holds: 'phrasing',
    fields: {},
    tag: 'mark',
    lower: ({ children }) => build.strong(children),
  },
})

/** An emoji's name is known on GitHub too, and says something by itself. */
function lowerIcon({ name }: Icon, context: LoweringContext): Node[] {
  if (!isIconName(name)) return [build.text(`:${name}:`)]
  context.lose(`the icon "${name}"`)
  return []
}
