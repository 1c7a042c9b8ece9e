import type { Attributes, Node } from '@treemark/tree'

/** An HTML element whose children may still be nodes of the tree. */
export interface Tag {
  type: '#tag'
  name: string
  attributes: Attributes
  children: readonly Piece[]
  /** Whether each child stands on a line of its own. */
  lines: boolean
  /** The node that this is the element of, whose `data.hName` and the like apply to it. */
  source: Node | undefined
}

/** Text that is no node of the tree. `#code` is escaped as code, `#raw` is HTML, and `#script` is CSS or JavaScript. */
export interface Literal {
  type: '#text' | '#code' | '#raw' | '#script'
  value: string
}

/** Blocks with no element around them, each on a line of its own. */
export interface Lines {
  type: '#lines'
  children: readonly Piece[]
}

/** What a node looks like in HTML, said once for both the direct writer and the one that makes hast. */
export type Piece = Node | Tag | Literal | Lines

export function tag(name: string, attributes: Attributes = {}, children: readonly Piece[] = [], source?: Node): Tag {
  return { type: '#tag', name, attributes, children, lines: false, source }
}

export function blockTag(name: string, attributes: Attributes, children: readonly Piece[], source?: Node): Tag {
  return { type: '#tag', name, attributes, children, lines: true, source }
}

export const text = (value: string): Literal => ({ type: '#text', value })
export const codeText = (value: string): Literal => ({ type: '#code', value })
export const raw = (value: string): Literal => ({ type: '#raw', value })
export const lines = (children: readonly Piece[]): Lines => ({ type: '#lines', children })
