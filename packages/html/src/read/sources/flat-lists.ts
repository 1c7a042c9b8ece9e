import type { Element, ElementContent } from 'hast'
import { isFiller, made } from './source.ts'

/** An item that knows its depth, but does not stand in the item above it. */
export interface FlatItem {
  readonly item: Element
  readonly level: number
  /** Undefined for a bullet. */
  readonly number: number | undefined
  /** What tells its list from another that follows it. */
  readonly list: string
}

/** Makes nested lists of each run of a parent's children that stand for items. */
export function nestLists(parent: Element, itemsOf: (child: Element) => FlatItem[] | undefined): void {
  const children: ElementContent[] = []
  let open: Array<{ element: Element; last: FlatItem; next: number | undefined }> = []
  const add = (flat: FlatItem): void => {
    while (open.length > 0 && open[open.length - 1].last.level > flat.level) open.pop()
    let top = open.at(-1)
    if (top?.last.level === flat.level && (top.last.list !== flat.list || top.next !== flat.number)) {
      open.pop()
      top = open.at(-1)
    }
    if (top?.last.level !== flat.level) {
      const element = flat.number === undefined ? made('ul') : made('ol', { start: flat.number })
      const holder = top ? top.last.item.children : children
      holder.push({ ...element, position: flat.item.position })
      top = { element, last: flat, next: undefined }
      open.push(top)
    }
    top.element.children.push(flat.item)
    top.last = flat
    top.next = flat.number === undefined ? undefined : flat.number + 1
  }
  for (const child of parent.children) {
    const items = child.type === 'element' ? itemsOf(child) : undefined
    if (items) items.forEach(add)
    else if (open.length === 0 || !isFiller(child)) {
      open = []
      children.push(child)
    }
  }
  parent.children = children
}

/** The items of an ordinary list. */
export function flatItemsOf(element: Element, level: number, list: string): FlatItem[] {
  const start = Number(element.properties.start ?? 1) || 1
  return element.children
    .filter((child) => child.type === 'element')
    .map((item, index) => ({ item, level, list, number: element.tagName === 'ol' ? start + index : undefined }))
}
