import type { Data } from 'mdast'
import type { Node } from './nodes.ts'

/** The `data` that remark-math gives its nodes, by which remark-rehype writes them with no handler. */
export function mathData(type: 'math' | 'inlineMath', value: string): Data {
  const children = [{ type: 'text', value }]
  const properties = { className: ['language-math', type === 'math' ? 'math-display' : 'math-inline'] }
  const data =
    type === 'math'
      ? { hName: 'pre', hChildren: [{ type: 'element', tagName: 'code', properties, children }] }
      : { hName: 'code', hProperties: properties, hChildren: children }
  return data as Data
}

const shapeOf = (data: Data): string => JSON.stringify(data, (key, value) => (key === 'value' ? '' : value))

const STOCK_SHAPES = { math: shapeOf(mathData('math', '')), inlineMath: shapeOf(mathData('inlineMath', '')) }

/** Whether no plugin has changed that data, so that a writer may go by the node's `value`, which may be newer. */
export const hasStockMathData = ({ type, data }: Node): boolean =>
  (type === 'math' || type === 'inlineMath') && data !== undefined && shapeOf(data) === STOCK_SHAPES[type]
