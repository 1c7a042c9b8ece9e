import { codeAt, isLetter, isWordPoint, matchAt, pointAt, pointBefore, TreemarkError, UNDERSCORE } from '@treemark/text'
import { childrenOf, joinTexts, type Node, type Parent, type RenderContext, setChildren, walk } from '@treemark/tree'
import type { Link } from 'mdast'
import type { InlineReader, MarkdownExtension } from '../extension.ts'
import type { FormattingCode, Settings } from '../options.ts'

/** Pod-style codes: `M<Foo::Bar>`, `RT#12`, and the caller's own letters. */
export function formattingCodes({ perlCodes, formattingCodes: own }: Settings): MarkdownExtension {
  const codes = { triggers: '<', read: readCode }
  if (!perlCodes) return { name: 'formatting codes', inline: [codes] }
  return {
    name: 'Perl codes',
    inline: [codes, { triggers: '#', read: readTicket }],
    print: { link: (node, context) => (mayBeCode(node, context) && typedCodeOf(node, own)) || context.fallback(node) },
  }
}

interface Target {
  before: string
  after: string
  class: string
}

const TARGETS: Readonly<Record<string, Target>> = {
  M: { before: 'https://metacpan.org/pod/', after: '', class: 'module' },
  D: { before: 'https://metacpan.org/release/', after: '', class: 'distribution' },
  A: { before: 'https://metacpan.org/author/', after: '', class: 'cpanAuthor' },
  P: { before: 'http://perldoc.perl.org/functions/', after: '.html', class: 'function' },
}

const TRACKERS = [
  { typed: 'RT', shown: 'RT', before: 'https://rt.cpan.org/Public/Bug/Display.html?id=' },
  { typed: 'PRT', shown: 'Perl', before: 'https://rt.perl.org/Public/Bug/Display.html?id=' },
]

const NAME = /[^\s<>\\|`]{1,200}(?=>)/y
const NUMBER = /\d+/y

const startsWord = ({ text, floor }: InlineReader, start: number): boolean =>
  start >= floor && !isInWord(pointBefore(text, start))

// An underscore may open or close emphasis.
const isInWord = (code: number): boolean => isWordPoint(code) && code !== UNDERSCORE

function readCode(reader: InlineReader, at: number): boolean {
  const { text, settings } = reader
  if (!isLetter(codeAt(text, at - 1)) || !startsWord(reader, at - 1)) return false
  const letter = text[at - 1]
  const make = settings.formattingCodes?.[letter]
  if (make) return readOwnCode(reader, at, make)
  const target = settings.perlCodes ? TARGETS[letter] : undefined
  const name = target && matchAt(NAME, text, at + 1)?.[0]
  if (!name) return false
  const end = at + 1 + name.length
  const url = target.before + name + target.after
  const attributes = { class: target.class }
  return addLink(
    reader,
    { type: 'link', title: null, url, children: [reader.literal(at + 1, end)], attributes },
    at - 1,
    end + 1,
  )
}

function readOwnCode(reader: InlineReader, at: number, make: FormattingCode): boolean {
  const closer = reader.partner(at)
  if (closer < 0) return false
  const node = make(reader.children(at + 1, closer))
  if (typeof node?.type !== 'string') {
    throw new TreemarkError('option', `The function for "${reader.text[at - 1]}" in formattingCodes returned no node.`)
  }
  reader.add({ ...node }, at - 1, closer + 1)
  return true
}

function readTicket(reader: InlineReader, at: number): boolean {
  const { text } = reader
  const tracker = TRACKERS.find(({ typed }) => text.endsWith(typed, at) && startsWord(reader, at - typed.length))
  const number = tracker && matchAt(NUMBER, text, at + 1)?.[0]
  const end = at + 1 + (number?.length ?? 0)
  if (!number || isInWord(pointAt(text, end))) return false
  const start = at - tracker.typed.length
  const shown = { ...reader.literal(start, end), value: `${tracker.shown}#${number}` }
  return addLink(reader, { type: 'link', title: null, url: tracker.before + number, children: [shown] }, start, end)
}

const newBlocks = (): Set<Parent> => new Set()

// Whether an open bracket makes a link is known only later, and links do not nest.
function addLink(reader: InlineReader, link: Link, start: number, end: number): true {
  const { block } = reader
  reader.add(link, start, end)
  const blocks = reader.state(newBlocks)
  if (reader.bracket >= 0 && blocks.size < blocks.add(block).size) reader.afterwards(() => unnestLinks(block))
  return true
}

function unnestLinks(block: Parent): void {
  walk(block, (outer) => {
    if (outer.type !== 'link' && outer.type !== 'linkReference') return undefined
    walk(outer, (node) => {
      if ('children' in node) setChildren(node, joinTexts(childrenOf(node).map(unlinked)))
    })
    return 'skip'
  })
}

const unlinked = (node: Node): Node =>
  node.type === 'link' && typedCodeOf(node) ? { ...node.children[0], position: node.position } : node

/** The code that reads as just this link, if there is one. */
function typedCodeOf(link: Link, own?: Settings['formattingCodes']): string | undefined {
  const { url, title, children, attributes = {} } = link
  const [child] = children
  if (title || children.length !== 1 || child.type !== 'text') return undefined
  const keys = Object.keys(attributes).join()
  const { value } = child
  for (const { typed, shown, before } of keys === '' ? TRACKERS : []) {
    const number = url.slice(before.length)
    if (url.startsWith(before) && /^\d+$/.test(number) && value === `${shown}#${number}`) return `${typed}#${number}`
  }
  if (keys !== 'class' || matchAt(NAME, `${value}>`, 0)?.[0] !== value) return undefined
  const letter = Object.keys(TARGETS).find((key) => TARGETS[key].class === attributes.class)
  return letter && !own?.[letter] && url === TARGETS[letter].before + value + TARGETS[letter].after
    ? `${letter}<${value}>`
    : undefined
}

/** A delimiter with punctuation inside it counts only if no letter or digit stands outside. */
function needsRoom(node: Node | undefined, edge: 0 | -1): boolean {
  if (!node || !('children' in node) || node.type === 'link') return false
  const inner = node.children.at(edge)
  if (inner?.type !== 'text') return true
  return !isInWord(edge === 0 ? pointAt(inner.value, 0) : pointBefore(inner.value, inner.value.length))
}

const lastPrinted = new WeakMap<Parent, number>()

/** A code does not count in the middle of a word. Siblings come in order, so the search goes on from the last. */
function mayBeCode(link: Link, { parent }: RenderContext): boolean {
  if (!parent) return true
  const siblings = childrenOf(parent)
  const onward = siblings.indexOf(link, lastPrinted.get(parent))
  const index = onward < 0 ? siblings.indexOf(link) : onward
  if (index < 0) return true
  lastPrinted.set(parent, index)
  const [before, after] = [siblings[index - 1], siblings[index + 1]]
  const endsInDigit = !link.attributes
  if (before?.type === 'text' && isInWord(pointBefore(before.value, before.value.length))) return false
  if (needsRoom(before, -1) || (endsInDigit && needsRoom(after, 0))) return false
  return !(endsInDigit && (after?.type === 'link' || (after?.type === 'text' && isInWord(pointAt(after.value, 0)))))
}
