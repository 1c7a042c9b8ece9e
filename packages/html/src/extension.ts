import type { Attributes, Node, NodeExtension } from '@treemark/tree'
import type { Heading } from 'mdast'
import type { Settings } from './options.ts'
import type { Piece, Tag } from './write/pieces.ts'

/** What a node looks like in HTML: elements, text, and nodes that are yet to be written. */
export type HtmlPiece = Piece

/** The part of an extension that the HTML writer reads. */
export interface HtmlExtension extends NodeExtension {
  /** Runs once for each document that is written. */
  html?(page: HtmlPage): HtmlRules
}

/** What the `html` of an extension gets for each document. */
export interface HtmlPage {
  /** Every option, with its value. */
  readonly settings: Settings
  /** The whole document, of which a part may be written. */
  readonly document: Node
  /** An element whose children run on. */
  element(name: string, attributes?: Attributes, children?: readonly HtmlPiece[]): Tag
  /** An element whose children each stand on a line. */
  block(name: string, attributes: Attributes, children: readonly HtmlPiece[]): Tag
  /** An element's `own` attributes, joined with those that were written on a node. */
  attributes(node: Node, own?: Attributes): Attributes
  /** The id by which a link reaches a heading. */
  slug(heading: Heading): string | undefined
  /** An id made from a text, which no node or heading of the document has. */
  newId(text: string): string
}

/** How an extension changes the HTML of one document. */
export interface HtmlRules {
  /** The pieces for any node but text. `next` gives the usual ones, for the node or a changed copy of it. */
  node?(node: Node, next: (node: Node) => readonly HtmlPiece[]): readonly HtmlPiece[]
  /** The name in HTML of one of a node's `attributes`. */
  attributeName?(name: string, node: Node): string
  /** What follows the content and its notes. */
  appendix?(): readonly HtmlPiece[]
  /** CSS for a whole page. */
  readonly style?: string
}
