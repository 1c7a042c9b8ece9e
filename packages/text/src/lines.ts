export const LINE_END = /\r\n?|\n/

/** The first line end of a text, which new lines take too. */
export const lineEndOf = (text: string): string => LINE_END.exec(text)?.[0] ?? '\n'

/** Values keep the line ends of their source, as in remark. Writers of other formats want one kind. */
export const unixLines = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text)

/** The line and column of an offset. */
export function placeAt(text: string, offset: number): { line: number; column: number } {
  let line = 1
  let lineStart = 0
  for (const { 0: lineEnd, index } of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++
    lineStart = index + lineEnd.length
  }
  return { line, column: offset - lineStart + 1 }
}

/** Puts a prefix before every line but the first. Empty lines get no trailing white space. */
export function indent(text: string, prefix: string, lineEnd = '\n'): string {
  if (prefix === '' && lineEnd === '\n') return text
  const [filled, empty] = [lineEnd + prefix, lineEnd + prefix.trimEnd()]
  return text.replace(/\n/g, (_, index: number) =>
    index + 1 === text.length || text[index + 1] === '\n' ? empty : filled,
  )
}

/** With each run of white space as one space, and none at the ends. */
export const oneLine = (text: string): string =>
  /[\t\r\n]|^ | $| {2}/.test(text) ? text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '') : text

/** Each line end becomes a space, as in a code span. Other white space stays. */
export const unwrapped = (text: string): string => text.replace(/\r\n?|\n/g, ' ')
