import { isNoTextInOldYaml, isYamlDate } from '@treemark/tree'
import { Document, isCollection, isScalar, isSeq, type ParsedNode, Scalar, type ScalarTag, visit } from 'yaml'
import { isDeepEqual } from './values.ts'

/** In metadata a date is text, so text that is a date is left for the next reader to take as one. */
const isMisread = (text: string): boolean => isNoTextInOldYaml(text) && !isYamlDate(text)

/** YAML 1.1 takes `1e-7` for text, and wants a point in it. */
const EXPONENT: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  test: /^-?\d\.\d+e[-+]\d+$/,
  identify: (value) => typeof value === 'number' && /^-?\de/.test(String(value)),
  resolve: Number,
  stringify: ({ value }) => String(value).replace('e', '.0e'),
}

function print(value: unknown, like: ParsedNode | null | undefined, flow = false): string {
  const document = new Document(value, {
    aliasDuplicateObjects: false,
    flow,
    customTags: (tags) => [EXPONENT, ...tags],
  })
  const style = isScalar(like) && like.type !== Scalar.PLAIN ? like.type : undefined
  visit(document, {
    Scalar(role, scalar) {
      if (typeof scalar.value !== 'string') return
      if (role === 'key') {
        if (isMisread(scalar.value)) scalar.type = Scalar.QUOTE_DOUBLE
        return
      }
      // In a block of text, blank lines at the end would depend on what follows.
      const mustQuote = /\n\s*\n$|^\s+$/.test(scalar.value) || (!style && isMisread(scalar.value))
      const type = mustQuote ? Scalar.QUOTE_DOUBLE : style
      if (type) scalar.type = type
    },
  })
  return document.toString({ lineWidth: 0, flowCollectionPadding: false }).replace(/\n$/, '')
}

/** A map or list as lines. Its strings are quoted as `like` is. */
export const printBlock = (value: object, like?: ParsedNode | null): string => print(value, like)

/** The text that takes the place of a scalar or a flow collection, if the value fits on its line. */
export function printInline(value: unknown, old: ParsedNode, source: string): string | undefined {
  const textOf = ({ range }: ParsedNode): string => source.slice(range[0], range[1])
  if (isScalar(old) && old.type?.startsWith('BLOCK')) return undefined
  if (typeof value === 'object' && value !== null && !isCollection(old)) return undefined
  let text: string
  if (isSeq(old) && Array.isArray(value) && value.length > 0) {
    const padding = /^\[( ?)/.exec(textOf(old))?.[1]
    const items = value.map((item) => {
      const kept = old.items.find((node) => isDeepEqual(node.toJSON(), item))
      return kept ? textOf(kept) : print([item], old.items[0], true).slice(1, -1)
    })
    text = `[${padding}${items.join(', ')}${padding}]`
  } else {
    text = print(value, old, true)
  }
  return text.includes('\n') ? undefined : text
}
