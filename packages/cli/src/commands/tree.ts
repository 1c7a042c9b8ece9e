import type { Node } from '@treemark/tree'
import type { Call } from '../arguments/flags.ts'
import { type Paint, paintFor } from '../output/colour.ts'
import { inspect } from './inspect.ts'

const LONGEST_VALUE = 60

const quoted = (text: string): string =>
  JSON.stringify(text.slice(0, LONGEST_VALUE)) + (text.length > LONGEST_VALUE ? '…' : '')

/** A node as a selector would name it, then its value and its place. */
function labelOf(node: Node, paint: Paint): string {
  const { type, position, attributes = {}, ...fields } = node
  const { id, class: classes = '', ...others } = attributes
  let tests = (id ? `#${id}` : '') + classes.replace(/\s*(\S+)\s*/g, '.$1')
  for (const [name, value] of [...Object.entries(fields), ...Object.entries(others)]) {
    if (name === 'value' || value === undefined || typeof value === 'object') continue
    tests += `[${name}=${JSON.stringify(value)}]`
  }
  const value = 'value' in node ? ` ${paint('green', quoted(String(node.value)))}` : ''
  const place = position ? `  ${paint('dim', `${position.start.line}:${position.start.column}`)}` : ''
  return paint('bold', type) + (tests && paint('cyan', tests.replace(/\p{Cc}/gu, ' '))) + value + place
}

function draw(root: Node, paint: Paint): string {
  let drawing = ''
  const waiting = [{ node: root, branch: '', trunk: '' }]
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, branch, trunk } = next
    drawing += `${branch}${labelOf(node, paint)}\n`
    const children: Node[] = 'children' in node ? node.children : []
    for (const [index, child] of children.toReversed().entries()) {
      const isLast = index === 0
      waiting.push({ node: child, branch: trunk + (isLast ? '└─ ' : '├─ '), trunk: trunk + (isLast ? '   ' : '│  ') })
    }
  }
  return drawing
}

export function tree(call: Call): Promise<number> {
  const paint = paintFor('stdout', call.flags.color)
  return inspect(call, call.words, (doc, isAlone) => {
    const heading = isAlone ? '' : `${paint('magenta', doc.file ?? '')}\n`
    return heading + draw(doc.tree, paint)
  })
}
