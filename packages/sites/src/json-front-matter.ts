import { isJsonObject } from '@treemark/text'
import { build } from '@treemark/tree'
import { expressionEnd } from './scan/javascript.ts'
import { Lines } from './scan/lines.ts'
import type { SiteExtension } from './scan/syntax.ts'

/** Hugo's third kind of front matter. JSON is YAML too, so it is a `yaml` node, which every writer takes. */
export const jsonFrontMatter: SiteExtension = {
  name: 'JSON front matter',
  block: [
    {
      type: 'yaml',
      triggers: '{',
      read(reader) {
        if (
          reader.first > 0 ||
          reader.settings.parseFileMetadata === 'none' ||
          !/^\{\s*"/.test(reader.source.slice(0, 200))
        )
          return false
        const lines = new Lines(reader)
        const end = lines.scan((text) => expressionEnd(text, 0))
        const value = lines.text.slice(0, end)
        return end > 0 && lines.endsLine(end) && isJsonObject(value) && lines.add(build.yaml(value), 0, end)
      },
    },
  ],
  print: {
    yaml: (node, context) =>
      /^\{\s*"/.test(node.value) && isJsonObject(node.value) ? node.value : context.fallback(node),
  },
}
