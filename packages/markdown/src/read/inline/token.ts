import type { PhrasingContent } from 'mdast'
import type { Delimiter } from '../../syntax/delimiters.ts'

/**
 * A range of the text that may be markup. Whatever no token uses up is text, so a bracket or a star that finds no
 * partner needs no undoing. One class serves all sorts of token, which keeps the loop over them monomorphic.
 */
export class Token {
  /** The part that is still plain text. Closing uses a token up from the left, and opening from the right. */
  left: number
  right: number
  /** How many nodes it closes. */
  closes = 0
  /** The nodes that it opens, innermost first. */
  opens: PhrasingContent[] | undefined = undefined
  /** The node or the text that takes its place, or what decides whether the node before takes it. */
  value: PhrasingContent | string | ((node: PhrasingContent) => boolean) | undefined = undefined
  delimiter: Delimiter | undefined = undefined
  canOpen = false
  canClose = false

  constructor(
    readonly start: number,
    readonly end: number,
    /** The character that set it off. */
    readonly trigger: number,
  ) {
    this.left = start
    this.right = end
  }
}
