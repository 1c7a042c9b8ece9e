// The schema entry of each node type that every writer knows. The type checker holds each to its interface.
// Their lowerings are in `standard-lowerings.ts`.

import { normalizeLabel } from '@treemark/text'
import type { Heading, Literal } from 'mdast'
import type { Included, NodeOf, StandardType } from './nodes.ts'
import type { Field, NodeSchema } from './schema.ts'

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

export const STANDARD_NODES: { readonly [Type in StandardType]: NodeSchema<NodeOf<Type>> } = {
  root: { fits: [], holds: 'block', fields: { mode: derived } },

  abbreviationDefinition: { fits: BLOCK, fields: { label: required, title: required } },
  aside: { fits: BLOCK, holds: 'block', fields: { kind: required } },
  blockquote: { fits: BLOCK, holds: 'block', fields: {} },
  code: { fits: BLOCK, fields: { value: included, lang: optional, meta: optional, ...figure } },
  containerDirective: { fits: BLOCK, holds: 'block', fields: { name: required } },
  definition: { fits: BLOCK, fields: { ...labelled, ...target } },
  definitionList: { fits: BLOCK, holds: 'entry', fields: {}, tag: 'dl' },
  documentSettings: {
    fits: BLOCK,
    fields: literal,
    // Settings are JSON, or lines of `key: value` between braces.
    asFrontMatter: ({ value }) => ({
      type: 'yaml',
      value: /^\{\s*"/.test(value) ? value : value.replace(/^\s*\{|\}\s*$/g, ''),
    }),
  },
  footnoteDefinition: { fits: BLOCK, holds: 'block', fields: labelled },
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
  htmlContainer: { fits: BLOCK, holds: 'block', fields: {} },
  leafDirective: { fits: BLOCK, holds: 'phrasing', fields: { name: required } },
  list: {
    fits: BLOCK,
    holds: 'item',
    fields: {
      ordered: { default: false },
      start: { comparable: ({ ordered, start }) => (ordered ? (start ?? 1) : undefined) },
      spread,
    },
  },
  math: { fits: BLOCK, fields: { value: included, meta: optional, ...figure } },
  media: { fits: BLOCK, fields: { kind: required, ...target, alt: optional } },
  paragraph: { fits: BLOCK, holds: 'phrasing', fields: { checked: optional, naked: derived } },
  podRegion: { fits: BLOCK, fields: { format: required, ...literal } },
  table: {
    fits: BLOCK,
    holds: 'row',
    fields: {
      align: { comparable: ({ align, resource }) => (resource === undefined ? align : undefined) },
      headerRows: { default: 1 },
      ...figure,
    },
  },
  thematicBreak: { fits: BLOCK, fields: {}, tag: 'hr' },
  toml: { fits: BLOCK, fields: literal },
  yaml: { fits: BLOCK, fields: literal },

  html: { fits: ['block', 'phrasing'], fields: literal },

  definitionDescription: { fits: ['entry'], holds: 'block', fields: { spread } },
  definitionTerm: { fits: ['entry'], holds: 'phrasing', fields: {}, tag: 'dt' },
  listItem: { fits: ['item'], holds: 'block', fields: { checked: optional, spread } },
  tableCaption: { fits: ['row'], holds: 'phrasing', fields: {} },
  tableCell: { fits: ['cell'], holds: 'phrasing', fields: { colspan: { default: 1 } } },
  tableRow: { fits: ['row'], holds: 'cell', fields: { startsBody: { default: false } } },

  abbreviation: { fits: PHRASING, holds: 'phrasing', fields: { title: required } },
  break: { fits: PHRASING, fields: {} },
  delete: inlineTag('del'),
  emphasis: inlineTag('em'),
  footnote: { fits: PHRASING, holds: 'phrasing', fields: { identifier: { comparable: comparableLabel } } },
  footnoteReference: { fits: PHRASING, fields: labelled },
  image: { fits: PHRASING, fields: { ...target, alt: optional } },
  imageReference: { fits: PHRASING, fields: { ...reference, alt: optional } },
  inlineCode: { fits: PHRASING, fields: literal },
  inlineMath: { fits: PHRASING, fields: literal },
  insert: inlineTag('ins'),
  link: { fits: PHRASING, holds: 'phrasing', fields: { ...target, label: spelling, content: derived } },
  linkReference: { fits: PHRASING, holds: 'phrasing', fields: reference },
  span: { fits: PHRASING, holds: 'phrasing', fields: { tag: optional, role: derived } },
  strong: inlineTag('strong'),
  subscript: inlineTag('sub'),
  superscript: inlineTag('sup'),
  text: { fits: PHRASING, fields: literal },
  underline: inlineTag('u'),
}

/** The HTML tag of each type that only styles its text. */
export const STYLE_TAGS: ReadonlyMap<string, string> = new Map(
  Object.entries<NodeSchema>(STANDARD_NODES).flatMap(([type, { fits, tag }]) =>
    fits === PHRASING && tag ? [[type, tag]] : [],
  ),
)
