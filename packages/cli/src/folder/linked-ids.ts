import { resolve } from 'node:path'
import { decodeDocument, formatOfName, type Options } from '@treemark/document'
import { readBytes } from '@treemark/document/node'
import { htmlAttributeOf, htmlTags, percentDecoded } from '@treemark/text'
import type { Task } from '../files/outputs.ts'
import { localTarget } from './layout.ts'

function hrefsIn(file: string, { limits, encoding }: Options): string[] {
  try {
    const options = { file, limits, encoding, format: 'html' } as const
    const { text } = decodeDocument(readBytes(file, options), options)
    return Array.from(htmlTags(text), (tag) => (tag.name === 'a' && htmlAttributeOf(text, tag, 'href')) || '')
  } catch {
    // Converting the file says what is wrong with it.
    return []
  }
}

/** Tells each HTML page which of its ids the others link to. It cannot know that when it is read. */
export function withLinkedIds(tasks: Task[], options: Options): Task[] {
  const pages = tasks.filter(({ input }) => (options.format ?? formatOfName(input)) === 'html')
  if (pages.length < 2) return tasks
  const ids = new Map(pages.map(({ input }) => [resolve(input), new Set(options.keptIds)]))
  for (const { input } of pages) {
    for (const href of hrefsIn(input, options)) {
      const target = href.includes('#') ? localTarget(href, input) : undefined
      if (target) ids.get(target.path)?.add(percentDecoded(href.slice(href.indexOf('#') + 1)))
    }
  }
  return tasks.map((task) => ({ ...task, keptIds: [...(ids.get(resolve(task.input)) ?? [])] }))
}
