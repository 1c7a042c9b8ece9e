// JavaScript is never parsed or run. It is scanned for the brackets that strings, comments and patterns do not hide.
import { codeAt, isLetter, matchAt, skipSpacesBack } from '@treemark/text'
import { CUT_OFF, endOfNext } from './lines.ts'

const SPECIAL = /[{}()[\]'"`/]/g
const STRING = /"(?:[^"\\\r\n]|\\[\s\S]){0,9999}"|'(?:[^'\\\r\n]|\\[\s\S]){0,9999}'/y
const PATTERN = /\/(?![*/>])(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.){0,99}\]){1,200}\//y
const IN_TEMPLATE = /\\[\s\S]|`|\$\{/g
const COMMENT_END = /\*\//g
const LINE_BREAK = /[\r\n]/g

/** The end of the string, comment or pattern at `at`, or `at + 1` if there is none. JSX text has quotes and slashes too. */
function skipHidden(text: string, at: number): number {
  if (text[at] !== '/') {
    const isApostrophe =
      isLetter(codeAt(text, at - 1)) &&
      !/\b(?:from|import|return|case|in|of|typeof)$/.test(text.slice(Math.max(0, at - 7), at))
    return at + ((!isApostrophe && matchAt(STRING, text, at)?.[0].length) || 1)
  }
  if (text[at + 1] === '*') return endOfNext(COMMENT_END, text, at + 2)
  if (text[at + 1] === '/' && text[at - 1] !== ':') {
    const end = endOfNext(LINE_BREAK, text, at)
    return end < 0 ? text.length : end - 1
  }
  const expectsValue = '(,=:[!&|?{;+'.includes(text[skipSpacesBack(text, 0, at) - 1] ?? '(')
  return at + ((expectsValue && matchAt(PATTERN, text, at)?.[0].length) || 1)
}

/** Follows the brackets from `from` on. With `untilClosed` it gives the end of the first, and else that of the text. */
function follow(text: string, from: number, untilClosed: boolean): number {
  const open: string[] = []
  for (let at = from; at >= 0; ) {
    if (open.at(-1) === '`') {
      at = endOfNext(IN_TEMPLATE, text, at)
      if (at > 0 && text[at - 2] !== '\\' && text[at - 1] === '`') open.pop()
      else if (at > 0 && text[at - 2] === '$') open.push('{')
      continue
    }
    const end = endOfNext(SPECIAL, text, at)
    if (end < 0) return open.length === 0 ? text.length : CUT_OFF
    const character = text[end - 1]
    at = end
    if ('{([`'.includes(character)) open.push(character)
    else if (character === '}') open.length = Math.max(0, open.lastIndexOf('{'))
    else if (character !== ')' && character !== ']') at = skipHidden(text, end - 1)
    else if (open.at(-1) === (character === ')' ? '(' : '[')) open.pop()
    if (untilClosed && open.length === 0) return end
  }
  return CUT_OFF
}

/** The end of the expression whose `{` is at `at`. */
export const expressionEnd = (text: string, at: number): number => follow(text, at, true)

/** Whether statements could end here: no bracket is open, and no operator waits. */
export const isComplete = (script: string): boolean =>
  follow(script, 0, false) >= 0 && !/=>?$/.test(script.trimEnd().slice(-2))
