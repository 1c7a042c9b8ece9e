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
