import { checkSelector, type Document } from '@treemark/document'
import type { Element } from '@treemark/edit'
import type { Call } from '../arguments/flags.ts'
import { checkUsage, UsageError } from '../errors.ts'
import { type Paint, paintFor } from '../output/colour.ts'
import { print } from '../output/streams.ts'
import { inspect } from './inspect.ts'

const LONGEST_EXCERPT = 200

/** The start of a match as it stands in the file, on one line. */
function excerptOf(match: Element, doc: Document): string {
  const { start, end } = match.node.position ?? {}
  const isInSource = start?.offset !== undefined && doc.format !== 'json' && match.file === doc.file
  const whole = (isInSource && doc.source?.slice(start.offset, end?.offset)) || match.toMarkdown().trimEnd()
  const excerpt = whole.slice(0, LONGEST_EXCERPT).replace(/[ \p{Cc}]+/gu, ' ')
  return excerpt.trimEnd() + (whole.length > LONGEST_EXCERPT ? ' …' : '')
}

function lineFor(match: Element, doc: Document, paint: Paint): string {
  const { line, column } = match.node.position?.start ?? {}
  const place = line ? `:${paint('green', `${line}:${column}`)}` : ''
  return `${paint('magenta', match.file ?? doc.file ?? '')}${place}: ${excerptOf(match, doc)}\n`
}

function jsonFor({ node, file, text }: Element, doc: Document): string {
  const { line = null, column = null } = node.position?.start ?? {}
  return JSON.stringify({ file: file ?? doc.file, line, column, type: node.type, text, node })
}

export async function query(call: Call): Promise<number> {
  const [selector, ...files] = call.words
  if (selector === undefined) throw new UsageError(`query needs a selector, as in: treemark query 'link' README.md`)
  checkUsage(() => checkSelector(selector))
  if (!call.flags.json) {
    const paint = paintFor('stdout', call.flags.color)
    return inspect(call, files, (doc) =>
      doc.selectAll(selector).reduce((lines, match) => lines + lineFor(match, doc, paint), ''),
    )
  }
  // One array, printed as it is found, with a match to a line.
  let count = 0
  const status = await inspect(call, files, (doc) => {
    const entries = doc.selectAll(selector).map((match) => jsonFor(match, doc))
    return entries.reduce((text, entry) => `${text}${count++ === 0 ? '[' : ','}\n  ${entry}`, '')
  })
  print(count === 0 ? '[]\n' : '\n]\n')
  return status
}
