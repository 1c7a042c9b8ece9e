import type { Attributed, Attributes, Node } from './nodes.ts'

/** A node whose attributes are `{#id .class key=value}`. Those of JSX are a list of another kind. */
export type AttributedNode = Extract<Node, Attributed>

export const isAttributed = (node: Node): node is AttributedNode => !Array.isArray(node.attributes)

export const attributesOf = (node: Node): Attributes | undefined => (isAttributed(node) ? node.attributes : undefined)
