import { COMMON_OPTIONS, defaultsOf, type Footnote, NODE_TYPES, type Node } from '@treemark/tree'
import { defaultHandlers, type Handler, type Handlers, type State } from 'mdast-util-to-hast'
import { HTML_OPTIONS } from '../options.ts'
import { HastBuilder } from './hast-builder.ts'
import { Markup } from './markup.ts'
import { isPlainTable } from './shapes/tables.ts'

const markups = new WeakMap<State, Markup>()

function markupFor(state: State): Markup {
  let markup = markups.get(state)
  if (!markup) {
    const definition = (identifier: string) => state.definitionById.get(identifier.toUpperCase())
    const settings = { ...defaultsOf(COMMON_OPTIONS), ...defaultsOf(HTML_OPTIONS), mode: 'default' }
    markup = new Markup(
      { type: 'root', children: [] },
      settings,
      {
        definition,
        footnotes: new Map(),
        inlineNotes: new Map(),
      },
      () => {},
    )
    markups.set(state, markup)
  }
  return markup
}

/** Whether a node of one of mdast's own types has none of the fields that treemark adds to it. */
function isStandard(node: Node, markup: Markup): boolean {
  if (node.type === 'listItem') return !node.attributes
  if (node.attributes || markup.hints.has(node)) return false
  switch (node.type) {
    case 'paragraph':
      return !node.naked && typeof node.checked !== 'boolean'
    case 'code':
      return !node.title && !node.resource
    case 'link':
      return node.content === undefined
    case 'linkReference':
    case 'imageReference':
      return !markup.definitions.definition(node.identifier)?.attributes
    case 'table':
      return isPlainTable(node)
    default:
      return true
  }
}

const shaped: Handler = (state, node: Node, parent) => {
  const markup = markupFor(state)
  const standard = (defaultHandlers as Handlers)[node.type]
  if (standard && isStandard(node, markup)) return standard(state, node, parent)
  return new HastBuilder(state, markup).node(node, parent)
}

/** An inline note joins the footnotes that remark-rehype writes. */
const footnote: Handler = (state, node: Footnote) => {
  let identifier = node.identifier || `note-${state.footnoteOrder.length + 1}`
  while (state.footnoteById.has(identifier.toUpperCase())) identifier += '_'
  const children = [{ type: 'paragraph' as const, children: node.children }]
  state.footnoteById.set(identifier.toUpperCase(), { type: 'footnoteDefinition', identifier, children })
  return defaultHandlers.footnoteReference(state, { type: 'footnoteReference', identifier, position: node.position })
}

const LEFT_TO_THE_LIBRARY = new Set(['root', 'text', 'html', 'footnoteReference'])

/** The `handlers` that teach remark-rehype treemark's nodes: `use(remarkRehype, { handlers: hastHandlers })`. */
export const hastHandlers: Handlers = /* @__PURE__ */ Object.fromEntries(
  NODE_TYPES.filter((type) => !LEFT_TO_THE_LIBRARY.has(type)).map((type) => [
    type,
    type === 'footnote' ? footnote : shaped,
  ]),
)
