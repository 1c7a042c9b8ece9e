import type { Element, Nodes } from 'hast'

/** Every element below a node, in document order. */
export function elementsOf(tree: Nodes): Element[] {
  const found: Element[] = []
  const visit = (node: Nodes): void => {
    for (const child of 'children' in node ? node.children : []) {
      if (child.type !== 'element') continue
      found.push(child)
      visit(child)
    }
  }
  visit(tree)
  return found
}

export const classesOf = ({ properties: { className } }: Element): string[] =>
  Array.isArray(className) ? className.map(String) : []

/** Whether one of the element's classes matches. */
export const hasClass = (element: Element, pattern: RegExp): boolean =>
  classesOf(element).some((name) => pattern.test(name))

/** A property as text, which is empty if the element lacks it. */
export const property = ({ properties }: Element, name: string): string => {
  const value = properties[name]
  return value === undefined || value === null || typeof value === 'boolean' ? '' : [value].flat().join(' ')
}

export const childElements = (parent: Element): Element[] => parent.children.filter((child) => child.type === 'element')

/** Text with each run of HTML's white space as one space. */
export const collapse = (text: string): string => text.replace(/[ \t\r\n\f]+/g, ' ')

const UNSEEN = /^(script|style|template)$/

/** All the text below a node, as it was written. */
export function textIn(node: Nodes): string {
  if (node.type === 'text') return node.value
  if (!('children' in node) || (node.type === 'element' && UNSEEN.test(node.tagName))) return ''
  return node.children.map(textIn).join('')
}
