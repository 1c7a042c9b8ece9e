import { lazyPattern } from '@treemark/text'
import type { Node } from '@treemark/tree'
import type { Nodes as HastNode, Text } from 'hast'
import { collapse } from '../hast.ts'
import type { Reader } from './reader.ts'
import { styleOf } from './style.ts'

/** Chinese and Japanese, with their punctuation. Korean has spaces. */
const UNSPACED = '[\\p{sc=Han}\\u3001-\\u30ff\\uff01-\\uff9f]'
const wrapInUnspaced = lazyPattern(`(?<=${UNSPACED})[ \\t]*\\n[ \\t\\n]*(?=${UNSPACED})`, 'gu')

/** The texts in which a line ends between two characters of a script that has no spaces, without those line ends. */
export function rejoinedTexts(page: HastNode): Map<Text, string> {
  const texts: Text[] = []
  const visit = (node: HastNode): void => {
    if (node.type === 'text') texts.push(node)
    else if ('children' in node) node.children.forEach(visit)
  }
  visit(page)
  const rejoined = new Map<Text, string>()
  for (const [index, node] of texts.entries()) {
    if (!node.value.includes('\n')) continue
    const [before, after] = [texts[index - 1]?.value.slice(-2) ?? '', texts[index + 1]?.value.slice(0, 2) ?? '']
    const whole = before + node.value + after
    if (!/[\u3001-\uffff]/.test(whole)) continue
    const value = (before.replace(/\s/g, '-') + node.value + after.replace(/\s/g, '-')).replace(wrapInUnspaced(), '')
    rejoined.set(node, value.slice(before.length, value.length - after.length))
  }
  return rejoined
}

/** Text as a browser shows it: on one line, unless a style keeps its lines, and perhaps their indents. */
export function readText(node: Text, reader: Reader): Node[] {
  const styled =
    /\S/.test(node.value) &&
    node.value.includes('\n') &&
    reader.ancestors.findLast((outer) => styleOf(outer, 'white-space'))
  const space = styled ? styleOf(styled, 'white-space') : ''
  if (!/^(pre|break-spaces)/.test(space))
    return [reader.from(node, { type: 'text', value: collapse(reader.rejoined.get(node) ?? node.value) })]
  return node.value.split('\n').flatMap((line, index): Node[] => {
    const indented =
      index === 0 || space === 'pre-line' ? line : line.replace(/^ +(?=\S)/, (indent) => '\u00a0'.repeat(indent.length))
    const text = reader.from(node, { type: 'text', value: collapse(indented) })
    return index > 0 ? [{ type: 'break' }, text] : [text]
  })
}
