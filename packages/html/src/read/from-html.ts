import { checkText, frontMatterFor, withinStack } from '@treemark/tree'
import type { Element } from 'hast'
import type { Root, RootContent } from 'mdast'
import { childElements, collapse, textIn } from '../hast.ts'
import type { Settings } from '../options.ts'
import { parsePage } from '../parse.ts'
import { keepTargets } from './anchors.ts'
import { blocks } from './fit.ts'
import { Reader } from './reader.ts'

export function readHtml(text: string, settings: Settings): Root {
  checkText(text, settings)
  return withinStack(settings.limits, () => {
    const page = parsePage(text.replace(/^\ufeff/, ''), settings)
    const reader = new Reader(page, settings)
    const children: RootContent[] = [
      ...frontMatter(reader.elements, reader),
      ...blocks(reader.children(page), reader),
      ...reader.notes.definitions(reader),
      ...[...reader.abbreviations].map(([label, title]) => ({ type: 'abbreviationDefinition' as const, label, title })),
    ]
    const root: Root = { type: 'root', children }
    keepTargets(root, page, reader)
    return reader.from(page, root)
  })
}

function frontMatter(elements: Element[], reader: Reader): RootContent[] {
  // A drawing has titles of its own.
  const drawn = new Set(elements.filter(({ tagName }) => /^(svg|g|symbol|path)$/.test(tagName)).flatMap(childElements))
  const element = elements.find((one) => one.tagName === 'title' && !drawn.has(one))
  const title = element && collapse(textIn(element)).trim()
  return title ? [reader.from(element, { type: 'yaml', value: frontMatterFor(title) })] : []
}
