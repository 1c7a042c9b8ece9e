import { type Node, positionOf, schemaOf } from '@treemark/tree'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fromMarkdown } from '#source'
import { dialectText } from './samples.test-helper.ts'

function faultOf(node: Node, source: string): string | undefined {
  const { start, end } = positionOf(node)
  for (const { line, column, offset } of [start, end]) {
    const lines = source.slice(0, offset).split('\n')
    if (line !== lines.length || column !== lines[line - 1].length + 1) return `${node.type} has a wrong point`
  }
  let reached = start.offset
  for (const child of 'children' in node ? node.children : []) {
    const slot = schemaOf(node.type)?.holds
    if (!slot || !schemaOf(child.type)?.fits.includes(slot)) return `${child.type} is in ${node.type}`
    if (child.type === 'tableCell' && !child.position) continue
    if (positionOf(child).start.offset < reached) return `${child.type} starts too early`
    reached = positionOf(child).end.offset
    const fault = faultOf(child, source)
    if (fault) return fault
  }
  return reached > end.offset ? `${node.type} ends too early` : undefined
}

test.each<Options>([
  { mode: 'default' },
  { mode: 'extended', perlCodes: true },
  { mode: 'pmarkdown' },
  { mode: 'markdown' },
  { uniformLists: true },
])('nodes fit their parents, and positions nest and do not overlap, with %j', (options) => {
  fc.assert(
    fc.property(dialectText, (text) => {
      const source = options.mode === 'markdown' ? `${text}\n` : text
      expect(faultOf(fromMarkdown(source, options), source)).toBeUndefined()
    }),
    { seed: 1, numRuns: 300 },
  )
})
