import { type Node, walk } from '@treemark/document/public'
import type { Outline } from '../model/outline.ts'

const LONGEST_VALUE = 80
const NOT_FIELDS = new Set(['type', 'value'])

const shown = (value: unknown): string =>
  JSON.stringify(
    typeof value === 'string' && value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value,
  )

/** As a selector would test them. */
function testsOf(fields: object): string {
  let tests = ''
  for (const [name, value] of Object.entries(fields)) {
    if (NOT_FIELDS.has(name) || value === undefined || typeof value === 'object') continue
    tests += `[${name.replaceAll('\t', ' ')}=${shown(value)}]`
  }
  return tests
}

const labelFor = (node: Node): string =>
  `${testsOf(node)}${testsOf(node.attributes ?? {})}\t${'value' in node ? shown(node.value) : ''}`

/** The outline of a tree, and its nodes by their index there. `shift` is added to each offset. */
export function flatten(root: Node, shift = 0): { outline: Outline; nodes: Node[] } {
  const nodes: Node[] = []
  const parents: number[] = []
  walk(root, (node, parent) => {
    let above = nodes.length - 1
    while (above >= 0 && nodes[above] !== parent) above = parents[above]
    parents.push(above)
    nodes.push(node)
  })
  const column = (cellOf: (node: Node, index: number) => number): Int32Array => Int32Array.from(nodes, cellOf)
  const offsets = (side: 'start' | 'end'): Int32Array =>
    column(({ position }) => (position?.[side].offset ?? -1 - shift) + shift)
  const afters = column((_, index) => index + 1)
  for (let node = nodes.length - 1; node > 0; node--)
    afters[parents[node]] = Math.max(afters[parents[node]], afters[node])
  const typeNames = [...new Set(nodes.map(({ type }) => type))]
  const labels = nodes.map(labelFor)
  let labelEnd = 0
  const outline: Outline = {
    typeNames,
    types: Uint16Array.from(nodes, ({ type }) => typeNames.indexOf(type)),
    parents: Int32Array.from(parents),
    afters,
    starts: offsets('start'),
    ends: offsets('end'),
    lines: column(({ position }) => position?.start.line ?? 0),
    labels: labels.join(''),
    labelEnds: column((_, index) => {
      labelEnd += labels[index].length
      return labelEnd
    }),
  }
  return { outline, nodes }
}
