import { unixLines, unwrapped } from '@treemark/text'

/** Where text stands, which decides what must be escaped in it. `link` is straight inside `L<>`. */
export type Context = 'top' | 'code' | 'link'

// Perl takes these for white space, or they cannot be seen. `\p{Cc}` would include the tab and the line feed.
const HIDDEN = String.raw`\0-\x08\x0b\x0c\x0e-\x1f\x7f-\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff`
// A `<` at the start could follow a capital letter in the node before.
const OPENER = '(?<![^A-Z])<'

const UNSAFE: Record<Context, RegExp> = {
  top: new RegExp(`${OPENER}|[${HIDDEN}]`, 'g'),
  code: new RegExp(`[<>${HIDDEN}]`, 'g'),
  link: new RegExp(`[<>|/${HIDDEN}]`, 'g'),
}
const SUSPECT_AT_TOP = new RegExp(`[<\r${HIDDEN}]`)
const SUSPECT = new RegExp(`[<>|/\r${HIDDEN}]`)
const SUSPECT_IN_CODE = new RegExp(`[<>|\t\r\n${HIDDEN}]|  `)
const UNSAFE_IN_BRACKETS = new RegExp(`(?<=[A-Z])<|[\t${HIDDEN}]|(?<= ) |^ | $`, 'g')
const UNSAFE_IN_URL = new RegExp(String.raw`[\s${HIDDEN}]`, 'g')

const NAMES: Record<string, string> = { '<': 'lt', '>': 'gt', '|': 'verbar', '/': 'sol', '\xa0': 'nbsp' }

export function entity(character: string): string {
  const code = character.codePointAt(0) ?? 0
  return `E<${NAMES[character] ?? (code < 256 ? code : `0x${code.toString(16).toUpperCase()}`)}>`
}

export function escapeText(text: string, context: Context): string {
  const suspect = context === 'top' ? SUSPECT_AT_TOP : SUSPECT
  const escaped = suspect.test(text) ? unixLines(text).replace(UNSAFE[context], entity) : text
  // Pod::Simple takes any stretch of an L<> that looks like `scheme:rest` for its URL.
  return context === 'link' && text.includes(':') ? escaped.replace(/:(?![:\s]|E<)(?<=(?:^|>)\w+:)/g, entity) : escaped
}

/** Text in which every space counts, such as a path. */
export const escapeExactly = (text: string): string =>
  escapeText(text, 'code')
    .replace(/[\t\n]|(?<= ) /g, entity)
    .replaceAll('|', entity)

export const escapeUrl = (url: string): string =>
  /[^!-;=?-{}~]/.test(url) ? url.replace(UNSAFE_IN_URL, encodeURI).replace(/[<>|]/g, entity) : url

/** `C<a>`, or `C<< $a->b >>` with as many brackets as the content needs. */
export function inlineCode(value: string, inLink: boolean): string {
  if (!SUSPECT_IN_CODE.test(value)) return `C<${value}>`
  const line = unwrapped(value)
  if (!/[<>]/.test(line)) {
    const escaped = escapeExactly(line)
    return `C<${inLink ? escaped : escaped.replaceAll('E<verbar>', '|')}>`
  }
  const escaped = line.replace(UNSAFE_IN_BRACKETS, entity)
  let brackets = 2
  for (const run of escaped.match(/>{2,}/g) ?? []) brackets = Math.max(brackets, run.length + 1)
  return `C${'<'.repeat(brackets)} ${inLink ? escaped.replaceAll('|', entity) : escaped} ${'>'.repeat(brackets)}`
}

const isBlank = (code: number): boolean => code === 32 || code === 10 || code === 9

/**
 * Makes inline POD safe as one ordinary paragraph: no blank line ends it early, no indent makes it verbatim, and no
 * line starts a command. `Z<>` is the usual guard, but not where it would be counted as a marker.
 */
export function asParagraph(pod: string, hasMarkers: boolean): string {
  let start = 0
  let end = pod.length
  while (start < end && isBlank(pod.charCodeAt(start))) start++
  while (start < end && isBlank(pod.charCodeAt(end - 1))) end--
  const text = pod.slice(start, end)
  if (text.charCodeAt(0) !== 61 && !/\n[ \t\n=]/.test(text)) return text
  return text.replace(/\n[ \t\n]+/g, '\n').replace(/(?<![^\n])=/g, hasMarkers ? 'E<61>' : 'Z<>=')
}

const INDENT = '    '

/** Text as a verbatim paragraph. */
export const indentLines = (text: string): string => `${INDENT}${text.replace(/\n(?!\n)/g, `\n${INDENT}`)}\n\n`
