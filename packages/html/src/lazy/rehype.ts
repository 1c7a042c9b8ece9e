import { TreemarkError } from '@treemark/text'
import { pluginFileFor, reportPluginMessages } from '@treemark/tree'
import type { Root } from 'hast'
import { type PluggableList, unified } from 'unified'
import type { Settings } from '../options.ts'

function pluginsOf(settings: Settings) {
  let messages: Parameters<typeof reportPluginMessages>[1] = []
  const processor = unified()
    .use(() => (_, file) => {
      messages = file.messages
    })
    .use(settings.rehypePlugins as PluggableList)
  return { processor, report: () => reportPluginMessages(settings, messages) }
}

export function runPlugins(root: Root, settings: Settings): Root {
  const { processor, report } = pluginsOf(settings)
  try {
    return processor.runSync(root, pluginFileFor(settings)) as Root
  } catch (cause) {
    if (!(cause instanceof Error && cause.message.includes('`runSync` finished async'))) throw cause
    const advice = "Call `await doc.toAsync('html', options)`."
    throw new TreemarkError('option', `One of rehypePlugins is asynchronous, but writing HTML is not. ${advice}`, {
      cause,
    })
  } finally {
    report()
  }
}

export async function awaitPlugins(root: Root, settings: Settings): Promise<Root> {
  const { processor, report } = pluginsOf(settings)
  try {
    return (await processor.run(root, pluginFileFor(settings))) as Root
  } finally {
    report()
  }
}
