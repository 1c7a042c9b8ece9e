import { TreemarkError } from '@treemark/text'
import type { Root } from 'hast'
import { type PluggableList, unified } from 'unified'
import type { Settings } from '../options.ts'

export function runPlugins(root: Root, { rehypePlugins, file }: Settings): Root {
  const processor = unified().use(rehypePlugins as PluggableList)
  try {
    return processor.runSync(root, file === undefined ? undefined : { path: file }) as Root
  } catch (cause) {
    if (!(cause instanceof Error && cause.message.includes('`runSync` finished async'))) throw cause
    const advice = 'Run it with unified on the tree that toHast gives.'
    throw new TreemarkError('option', `One of rehypePlugins is asynchronous, but writing HTML is not. ${advice}`, {
      cause,
    })
  }
}
