// `name[label]{attributes}`, as remark-directive reads it.

import { matchAt } from '@treemark/text'
import type { Attributes } from '@treemark/tree'
import { attributeListAt } from '../scan/attribute-list.ts'

export interface DirectiveHead {
  readonly name: string
  /** Where the label stands, with its brackets. */
  readonly label: [start: number, end: number] | undefined
  readonly attributes: Attributes
  readonly end: number
}

const NAME = /[^\s\p{P}\p{S}](?:[^\s\p{P}\p{S}]|[-_]){0,999}/uy
const LABEL = /\[(?:[^[\]\\]|\\[\s\S]|\[(?:[^[\]\\]|\\[\s\S]){0,999}\]){0,999}\]/y

export function directiveAt(text: string, start: number): DirectiveHead | undefined {
  const name = matchAt(NAME, text, start)?.[0]
  if (!name || /[-_]$/.test(name)) return undefined
  const nameEnd = start + name.length
  const labelEnd = nameEnd + (matchAt(LABEL, text, nameEnd)?.[0].length ?? 0)
  const list = attributeListAt(text, labelEnd, labelEnd + 1)
  const label: DirectiveHead['label'] = labelEnd > nameEnd ? [nameEnd, labelEnd] : undefined
  return { name, label, attributes: list?.attributes ?? {}, end: list?.end ?? labelEnd }
}
