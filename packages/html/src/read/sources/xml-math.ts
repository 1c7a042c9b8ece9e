// Math with an XML prefix, which an HTML parser takes for unknown elements around bare digits.
import type { Element, ElementContent } from 'hast'
import { childElements } from '../../hast.ts'
import type { Source } from './source.ts'

/** The parts of Word's own math that MathML has too. Any other keeps its name, and is reported when it is read. */
const FROM_WORD = new Map(
  Object.entries({
    omath: 'math',
    f: 'mfrac',
    ssup: 'msup',
    ssub: 'msub',
    ssubsup: 'msubsup',
    r: 'mo',
    ...Object.fromEntries(['num', 'den', 'e', 'sub', 'sup', 'span', 'i', 'b'].map((name) => [name, 'mrow'])),
  }),
)

/** The parser does not end `<mml:none/>`, so what follows it has become its content. */
const withFollowers = (node: ElementContent): ElementContent[] =>
  node.type === 'element' && /:(mspace|none|mprescripts)$/.test(node.tagName)
    ? [{ ...node, children: [] }, ...node.children.flatMap(withFollowers)]
    : [node]

function rename(element: Element, names?: ReadonlyMap<string, string>): void {
  const name = element.tagName.replace(/^.*:/, '')
  element.tagName = names?.get(name) ?? name
  const isSetting = (child: ElementContent): boolean => child.type === 'element' && /:\w+pr$/.test(child.tagName)
  element.children = element.children.flatMap(withFollowers).filter((child) => !isSetting(child))
  for (const child of childElements(element)) rename(child, names)
}

/** Journals write `mml:math`, and Word `m:oMath`. */
export const xmlMath: Source = {
  repair(elements) {
    for (const element of elements) {
      if (element.tagName.endsWith(':math')) rename(element)
      else if (element.tagName === 'm:omath') rename(element, FROM_WORD)
    }
  },
}
