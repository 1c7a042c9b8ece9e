import type { Attributes, ContainerDirective, LeafDirective } from '@treemark/tree'
import type { Markup, Shapes } from '../markup.ts'
import { blockTag, tag } from '../pieces.ts'

function attributesOf(node: ContainerDirective | LeafDirective, markup: Markup): Attributes {
  return markup.attributes(node, node.name ? { class: node.name.toLowerCase() } : {})
}

export const DIRECTIVE_SHAPES = {
  containerDirective(node, markup) {
    // pmarkdown shows no `[label]`. A plugin that has named the element decides that for itself.
    const [first] = node.children
    const hidesLabel = first?.type === 'paragraph' && first.data?.directiveLabel && !node.data?.hName
    return [blockTag('div', attributesOf(node, markup), hidesLabel ? node.children.slice(1) : node.children, node)]
  },

  leafDirective: (node, markup) => [tag('div', attributesOf(node, markup), node.children, node)],
} satisfies Shapes
