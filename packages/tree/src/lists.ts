import type { List } from 'mdast'
import type { Attributes } from './nodes.ts'

/** With the attribute `reversed`, a list counts down, as in HTML. */
export const listStep = (attributes: Attributes | undefined): 1 | -1 => (attributes?.reversed === 'true' ? -1 : 1)

/** The number of the first item of an ordered list. */
export const listStart = ({ start, attributes, children }: List): number =>
  start ?? (listStep(attributes) < 0 ? children.length : 1)
