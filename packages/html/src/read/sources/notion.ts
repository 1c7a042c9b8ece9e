import type { Element } from 'hast'
import { classesOf, hasClass } from '../../hast.ts'
import { flatItemsOf, nestLists } from './flat-lists.ts'
import { made, type Source } from './source.ts'

const kindOf = (element: Element): string | undefined =>
  /^[uo]l$/.test(element.tagName)
    ? classesOf(element).find((name) => /^((bulleted|numbered|to-do)-list|toggle)$/.test(name))
    : undefined

/** Newer exports put each block in a `div` that takes no part in the layout. */
function unwrapped(element: Element): Element {
  const [only] = element.children
  return element.tagName === 'div' && element.children.length === 1 && only.type === 'element' && kindOf(only)
    ? only
    : element
}

/** Notion makes a list of each item, draws its checkboxes, and makes a figure of a callout. */
export const notion: Source = {
  repair(elements) {
    for (const element of elements) {
      if (element.tagName === 'figure' && hasClass(element, /^callout$/)) element.tagName = 'blockquote'
      if (element.children.length > 0 || !hasClass(element, /^checkbox-(on|off)$/)) continue
      Object.assign(element, made('input', { type: 'checkbox', checked: hasClass(element, /^checkbox-on$/) }))
    }
    if (!elements.some(kindOf)) return
    for (const parent of elements) {
      nestLists(parent, (child) => {
        const kind = kindOf(unwrapped(child))
        return kind ? flatItemsOf(unwrapped(child), 0, kind) : undefined
      })
    }
  },
}
