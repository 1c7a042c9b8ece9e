import { isJsonObject } from '@treemark/text'
import { build, type Metadata, readFrontMatter } from '@treemark/tree'
import { parseDocument, stringify, visit } from 'yaml'
import { patchJson } from './json-patch.ts'
import type { Change, Language } from './language.ts'
import { isDeepEqual } from './values.ts'
import { patchYaml } from './yaml-patch.ts'
import { printBlock } from './yaml-print.ts'

const dataIn = (text: string): Metadata | undefined => readFrontMatter(build.yaml(text)).data

function patched(text: string, { old, data }: Change): string | undefined {
  const { contents } = parseDocument(text)
  const result = contents ? patchYaml(text, contents, old, data) : `${text.trimEnd()}\n${printBlock(data)}\n`
  return result !== undefined && isDeepEqual(dataIn(result), data) ? result.slice(1, -1) : undefined
}

/** The library's own spelling, which keeps comments and order but not spacing, with each alias written out. */
function regular(text: string): string {
  const document = parseDocument(text)
  visit(document, { Alias: (_, alias) => document.createNode(alias.toJS(document)) })
  return `\n${document.toString({ lineWidth: 0, collectionStyle: 'block', blockQuote: false })}`
}

export const YAML: Language = {
  plain(given) {
    const data = dataIn(stringify(given, { aliasDuplicateObjects: false }))
    if (!data) throw new Error('It is no map')
    return data
  },

  rewrite(old, change) {
    if (isJsonObject(old) && old.includes('"')) return patchJson(old, change)
    const text = `\n${old}\n`
    return patched(text, change) ?? patched(regular(text), change)
  },
}
