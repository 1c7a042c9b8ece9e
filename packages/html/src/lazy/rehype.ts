import { TreemarkError } from '@treemark/text'
import { pluginFileFor, reportPluginMessages } from '@treemark/tree'
import type { Root } from 'hast'
import { type PluggableList, unified } from 'unified'
import type { Settings } from '../options.ts'

export function runPlugins(root: Root, settings: Settings): Root {
  let messages: Parameters<typeof reportPluginMessages>[1] = []
  const processor = unified()
    .use(() => (_, file) => {
      messages = file.messages
    })
    .use(settings.rehypePlugins as PluggableList)
  try {
    return processor.runSync(root, pluginFileFor(settings)) as Root
  } catch (cause) {
    if (!(cause instanceof Error && cause.message.includes('`runSync` finished async'))) throw cause
    const advice = 'Run it with unified on the tree that toHast gives.'
    throw new TreemarkError('option', `One of rehypePlugins is asynchronous, but writing HTML is not. ${advice}`, {
      cause,
    })
  } finally {
    reportPluginMessages(settings, messages)
  }
}
