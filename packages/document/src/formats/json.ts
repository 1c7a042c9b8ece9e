import { placeAt, reasonOf, TreemarkError } from '@treemark/text'
import { checkText, type Node, survey, withinStack } from '@treemark/tree'
import type { Root } from 'mdast'
import { resolveOptions } from '../options/resolve.ts'
import type { Options } from '../options/table.ts'

/** Reads a tree that was saved as JSON, and checks that it is well formed. */
export function fromJson(input: string, options?: Options): Root {
  const settings = resolveOptions(options)
  const { file } = settings
  checkText(input, settings)
  const source = input.replace(/^\ufeff/, '')
  let tree: Node | null
  try {
    tree = JSON.parse(source)
  } catch (cause) {
    const message = reasonOf(cause)
    const offset = /position (\d+)/.exec(message)?.[1] ?? (/end of/.test(message) ? source.length : undefined)
    const place = offset === undefined ? undefined : placeAt(source, Number(offset))
    const why = message.replace(/( in JSON)? at position .*/s, '').replace(/\s+/g, ' ')
    throw new TreemarkError('json', `This is not valid JSON: ${why}.`, { ...place, file, source, cause })
  }
  if (tree?.type !== 'root') throw new TreemarkError('tree', 'A saved tree is an object of type "root".', { file })
  survey(tree, settings)
  try {
    resolveOptions({ mode: tree.mode as Options['mode'] })
  } catch (cause) {
    throw new TreemarkError('tree', reasonOf(cause), { file, cause })
  }
  return tree
}

export function toJson(tree: Node, options?: Options): string {
  const settings = resolveOptions(options)
  survey(tree, settings)
  return withinStack(settings.limits, () => `${JSON.stringify(tree, null, 2)}\n`)
}
