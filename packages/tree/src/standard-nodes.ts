// The schema entry of each node type that every writer knows. The type checker holds each to its interface.

import { normalizeLabel, oneLine } from '@treemark/text'
import type { Heading, Literal } from 'mdast'
import type { FrontMatterNode } from './front-matter.ts'
import type { Included, NodeOf, StandardType } from './nodes.ts'
import type { Field, NodeSchema } from './schema.ts'
import {
  between,
  isOneWord,
  leadWith,
  loseAttributes,
  lowerCallout,
  lowerCaption,
  lowerDefinitionList,
  lowerMedia,
  lowerRegion,
  lowerTable,
  lowerTerm,
  paragraph,
  text,
} from './standard-lowerings.ts'

const required: Field = { required: true }
const optional: Field = {}
const spelling: Field = { role: 'spelling' }
const derived: Field = { role: 'derived' }

const BLOCK = ['block'] as const
const PHRASING = ['phrasing'] as const

const spread: Field = { role: 'spelling', default: false }

// A writer escapes the brackets of an identifier that a program made up, and puts dashes for a note's spaces.
function comparableLabel({ type, identifier }: { type: string; identifier?: string | null | undefined }): string {
  const label = normalizeLabel(identifier ?? '').replace(/\\+(?=[[\]]|$)/g, '')
  return type.startsWith('footnote') ? label.replaceAll(' ', '-') : label
}

const labelled = { identifier: { required: true, comparable: comparableLabel }, label: spelling }
const reference = { ...labelled, referenceType: spelling }
const target = { url: required, title: optional }
const literal = { value: required }
const figure = { title: optional, resource: optional }
/** The text of an included file is not in the document. */
const included = {
  required: true,
  comparable: (node: Included & Literal) => (node.resource === undefined ? node.value : ''),
}

const DEPTHS = [1, 2, 3, 4, 5, 6] as const

/** The nearest depth that a heading can have. */
export const headingDepth = (depth: number): Heading['depth'] => DEPTHS[Math.min(depth, DEPTHS.length) - 1] ?? 1

export const isHeadingDepth = (depth: number): boolean => Number.isInteger(depth) && depth >= 1 && depth <= 6

const inlineTag = (tag: string) => ({ fits: PHRASING, holds: 'phrasing', fields: {}, tag }) as const

const italicTag = (tag: string): NodeSchema<NodeOf<'insert' | 'underline'>> => ({
  ...inlineTag(tag),
  lower: ({ children, attributes }) => ({ type: 'emphasis', children, attributes }),
})

/** Only the first block of a document is its front matter. */
const frontMatter: NodeSchema<FrontMatterNode> = {
  fits: BLOCK,
  fields: literal,
  lower: ({ type, value, attributes }) => ({ type: 'code', lang: type, value, attributes }),
}

export const STANDARD_NODES: { readonly [Type in StandardType]: NodeSchema<NodeOf<Type>> } = {
  root: { fits: [], holds: 'block', fields: { mode: derived } },

  abbreviationDefinition: {
    fits: BLOCK,
    fields: { label: required, title: required },
    lower: ({ label, title, attributes }) =>
      paragraph(
        [{ type: 'strong', children: [text(oneLine(label))] }, text(`: ${oneLine(title)}`.trimEnd())],
        attributes,
      ),
  },
  aside: { fits: BLOCK, holds: 'block', fields: { kind: required }, lower: lowerCallout },
  blockquote: { fits: BLOCK, holds: 'block', fields: {} },
  code: { fits: BLOCK, fields: { value: included, lang: optional, meta: optional, ...figure } },
  containerDirective: { fits: BLOCK, holds: 'block', fields: { name: required }, lower: lowerCallout },
  definition: { fits: BLOCK, fields: { ...labelled, ...target } },
  definitionList: { fits: BLOCK, holds: 'entry', fields: {}, tag: 'dl', lower: lowerDefinitionList },
  documentSettings: {
    fits: BLOCK,
    fields: literal,
    lower(_, context) {
      context.lose('document settings')
      return []
    },
    // Settings are JSON, or lines of `key: value` between braces.
    asFrontMatter: ({ value }) => ({
      type: 'yaml',
      value: /^\{\s*"/.test(value) ? value : value.replace(/^\s*\{|\}\s*$/g, ''),
    }),
  },
  footnoteDefinition: {
    fits: BLOCK,
    holds: 'block',
    fields: labelled,
    lower(node, context) {
      loseAttributes(node, context)
      return leadWith(`[${node.label ?? node.identifier}]`, node.children)
    },
  },
  heading: {
    fits: BLOCK,
    holds: 'phrasing',
    fields: {
      depth: {
        check: ({ depth }) =>
          isHeadingDepth(depth)
            ? undefined
            : `a "depth" from 1 to 6, not ${typeof depth === 'string' ? `the string "${depth}"` : depth}`,
      },
    },
  },
  htmlContainer: {
    fits: BLOCK,
    holds: 'block',
    fields: {},
    lower(node, context) {
      loseAttributes(node, context)
      return node.children.map((child) =>
        child.type === 'paragraph' && child.naked ? { ...child, naked: undefined } : child,
      )
    },
  },
  leafDirective: {
    fits: BLOCK,
    holds: 'phrasing',
    fields: { name: required },
    lower({ name, children, attributes }, context) {
      if (children.length > 0) return paragraph(children, attributes)
      context.lose(name ? `the directive ${name}` : 'a directive with no name')
      return []
    },
  },
  list: {
    fits: BLOCK,
    holds: 'item',
    fields: {
      ordered: { default: false },
      start: { comparable: ({ ordered, start }) => (ordered ? (start ?? 1) : undefined) },
      spread,
    },
  },
  math: {
    fits: BLOCK,
    fields: { value: included, meta: optional, ...figure },
    lower: ({ value, title, resource, attributes }) => ({
      type: 'code',
      lang: 'math',
      value,
      title,
      resource,
      attributes,
    }),
  },
  media: { fits: BLOCK, fields: { kind: required, ...target, alt: optional }, lower: lowerMedia },
  paragraph: { fits: BLOCK, holds: 'phrasing', fields: { checked: optional, naked: derived } },
  podRegion: { fits: BLOCK, fields: { format: required, ...literal }, lower: lowerRegion },
  table: {
    fits: BLOCK,
    holds: 'row',
    fields: {
      align: { comparable: ({ align, resource }) => (resource === undefined ? align : undefined) },
      headerRows: { default: 1 },
      ...figure,
    },
    lower: lowerTable,
  },
  thematicBreak: { fits: BLOCK, fields: {}, tag: 'hr' },
  toml: frontMatter,
  yaml: frontMatter,

  html: { fits: ['block', 'phrasing'], fields: literal },

  definitionDescription: { fits: ['entry'], holds: 'block', fields: { spread } },
  definitionTerm: { fits: ['entry'], holds: 'phrasing', fields: {}, tag: 'dt', lower: lowerTerm },
  listItem: { fits: ['item'], holds: 'block', fields: { checked: optional, spread } },
  tableCaption: { fits: ['row'], holds: 'phrasing', fields: {}, lower: lowerCaption },
  tableCell: { fits: ['cell'], holds: 'phrasing', fields: { colspan: { default: 1 } } },
  tableRow: { fits: ['row'], holds: 'cell', fields: { startsBody: { default: false } } },

  abbreviation: {
    fits: PHRASING,
    holds: 'phrasing',
    fields: { title: required },
    lower: (node, context) => between(node, '', node.title && ` (${node.title})`, context),
  },
  break: { fits: PHRASING, fields: {} },
  delete: { ...inlineTag('del'), lower: (node, context) => between(node, '~~', '~~', context) },
  emphasis: inlineTag('em'),
  footnote: { fits: PHRASING, holds: 'phrasing', fields: { identifier: { comparable: comparableLabel } } },
  footnoteReference: {
    fits: PHRASING,
    fields: labelled,
    lower(node, context) {
      loseAttributes(node, context)
      return text(`[${node.label ?? node.identifier}]`)
    },
  },
  image: { fits: PHRASING, fields: { ...target, alt: optional } },
  imageReference: { fits: PHRASING, fields: { ...reference, alt: optional } },
  inlineCode: { fits: PHRASING, fields: literal },
  inlineMath: {
    fits: PHRASING,
    fields: literal,
    lower: ({ value, attributes }) => ({ type: 'inlineCode', value, attributes }),
  },
  insert: italicTag('ins'),
  link: { fits: PHRASING, holds: 'phrasing', fields: { ...target, label: spelling, content: derived } },
  linkReference: { fits: PHRASING, holds: 'phrasing', fields: reference },
  span: { fits: PHRASING, holds: 'phrasing', fields: { tag: optional, role: derived } },
  strong: inlineTag('strong'),
  subscript: inlineTag('sub'),
  superscript: {
    ...inlineTag('sup'),
    lower: (node, context) => (isOneWord(node) ? between(node, '^', '', context) : between(node, '^(', ')', context)),
  },
  text: { fits: PHRASING, fields: literal },
  underline: italicTag('u'),
}

/** The HTML tag of each type that only styles its text. */
export const STYLE_TAGS: ReadonlyMap<string, string> = new Map(
  Object.entries<NodeSchema>(STANDARD_NODES).flatMap(([type, { fits, tag }]) =>
    fits === PHRASING && tag ? [[type, tag]] : [],
  ),
)
