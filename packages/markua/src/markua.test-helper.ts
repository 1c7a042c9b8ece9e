import type { Message } from '@treemark/tree'
import fc from 'fast-check'
import { fromMarkdown } from '#source'

export const mode = 'markua'

export function messagesOf(text: string, options?: Options): Message[] {
  const messages: Message[] = []
  fromMarkdown(text, { mode, ...options, onMessage: (message) => messages.push(message) })
  return messages
}

const SETTINGS = [
  '',
  '',
  '{\nitalicize-underlines: false\nalt-title: none\n}\n\n',
  '{\nsoft-breaks: break\ndefault-code-language: c\n}\n\n',
  '{\ntwo-space-hack: false\nalt-title: text\n}\n\n',
]

const SPANS = [
  ...['tide', 'low water', '*ebb*', '_flow_', '**neap**{#n}', 'moon{i: "Moon!full"}', '[two words]{lang: fra}'],
  ...['`x`$', '`y`@', '`code`', 'a--b', '\\--', 'so...', ':ocean:', '\\:ocean:', '[#f](#n)', '[to](u){k: v}', 'H~2~O'],
  ...['2^8^', '![in](a.png){width: 5%}', '\\{a: b}', 'x\\{#y}', '[low]{class: underline}', 'end  \nstart', 'a\nb'],
  '{$$}a_1{/$$}',
]

const LINES = [
  ...['{#a}', '{class: b, title: "C, d"}', '^', '{pagebreak}', '{aside}', '{/aside}', '{blurb, class: tip}'],
  ...['{/blurb}', '{blockquote}', '{/blockquote}', '{quiz, id: q}', '{/quiz}', '![Title](a.py)', '![alt](a.png "T")'],
  ...['![](a.csv)', '![Talk](a.mp3)', '![alt](a.webm "T")', '![](a.tex)', '```$\nx\n```', '```\ny\n```', '* * *'],
  ...['```!\n<svg/>\n```', '{reversed: true}\n3. a\n2. b', '| a |\n| - |\n| b{#c} |', 'term\n: meaning'],
  ...['{lang="c", linenos=off}\n    a\n    b', '{title=T}\n<<(a.py)', '<<[T](a.py)', '{$$}\nx\n{/$$}', '-# Part {#p}'],
  ...['{caption: C}', '{icon=car}\nG> a', '%% note'],
]

const PREFIXES = ['', '', '', '', '', '# ', 'A> ', 'W> ', 'B> ', '> ', '- ', '1. ']

const words = fc.array(fc.constantFrom(...SPANS), { minLength: 1, maxLength: 4 }).map((spans) => spans.join(' '))
const indented = (prefix: string, text: string): string =>
  prefix + text.replaceAll('\n', `\n${prefix.includes('>') ? prefix : ' '.repeat(prefix.length)}`)
const block = fc
  .tuple(fc.constantFrom(...PREFIXES), fc.oneof(words, fc.constantFrom(...LINES)), fc.constantFrom('\n', '\n\n'))
  .filter(([prefix, text]) => prefix !== '# ' || !text.includes('\n'))
  .map(([prefix, text, gap]) => indented(prefix, text) + gap)

/** Random manuscripts, well formed or not. */
export const manuscripts = fc
  .tuple(fc.constantFrom(...SETTINGS), fc.array(block, { minLength: 1, maxLength: 8 }))
  .map(([settings, blocks]) => settings + blocks.join(''))
