import { none, positionOn } from '../positions.ts'
import { QUOTE } from './containers.ts'
import type { BlockParser } from './parser.ts'

export function readQuote(parser: BlockParser): boolean {
  const { cursor, containers, grammar } = parser
  parser.closeUnmatched()
  // For Gruber, blank lines do not separate two quotes.
  if (!(grammar.original && containers.reopenQuote())) {
    containers.open(
      { type: 'blockquote', children: none(), position: positionOn(cursor, cursor.first, cursor.end) },
      QUOTE,
    )
  }
  containers.skipQuoteMarker()
  return true
}
