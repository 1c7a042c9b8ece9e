import { CODE } from '../codes.ts'
import { LineSplitter } from './lines.ts'

/** Each line behind its code, as `pt2html -debug` shows them. */
export function showCodes(text: string): string {
  let shown = ''
  new LineSplitter().split(text, ({ code, text }) => {
    shown += `${(code === CODE.lineBreak ? '0' : code.replaceAll(',', '')).padStart(6)}> ${text}\n`
  })
  return shown
}
