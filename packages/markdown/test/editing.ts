// Random documents and random edits, for the property tests of the writer in each mode.

import { schemaOf } from '@treemark/tree'
import fc from 'fast-check'
import { expect } from 'vitest'
import { fromMarkdown, toMarkdown } from '#source'

/** `RUNS=100 npm test` tries a hundred times as many cases. */
export const runs = (count) => ({ seed: Number(process.env.SEED ?? 1), numRuns: count * Number(process.env.RUNS ?? 1) })

const joined = (parts, separator = '', maxLength = 5) =>
  fc.array(parts, { minLength: 1, maxLength }).map((found) => found.join(separator))

const INLINES = [
  ...['word', 'two words', 'snake_case', 'é', '*em*', '_em_', '**strong**', '__strong__', '***both***', '~~gone~~'],
  ...['`code`', '`` a`b ``', '[text](/url)', "[*a* b](<u v> 'title')", '![alt](/i.png)', '[ref]', '[text][ref]'],
  ...['<https://a.b/c>', 'https://a.b/c', 'me@a.org', '<b>', '&amp;', '\\*', '*', '[x]', '[^n]', '!', '(1)', 'a\nb'],
  ...['a  \nb', 'a\\\nb', 'a \n  b'],
]
const LEAVES = [
  ...['---', '* * *', '```js\ncode\n\n  more\n```', '~~~\n```\n~~~', '    indented\n\n\tcode', '<div>\nhtml\n</div>'],
  ...['[ref]: /url "title"', '[^n]: note\n\n    more', '| a | b |\n|---|:-:|\n| c | *d* |', 'a | b\n-- | --\nc | d'],
  ...['|a|b|\n|-|-|\n|c|', '> lazy\nline', '-\ttab\n\t-\tnested', '<!-- comment -->', '  ```\n  code\n  ```', '-'],
]

const hang = (marker, body) => marker + body.replace(/\n(?=.)/g, `\n${' '.repeat(marker.length)}`)

/** Markdown in many styles. `inlines` and `blocks` add a dialect's own syntax. */
export function documents({ inlines = [], blocks = [] } = {}) {
  const line = joined(fc.constantFrom(...INLINES, ...inlines), ' ', 3)
  const oneLine = line.map((text) => text.replace(/\\?\n/g, ' '))
  const { flow } = fc.letrec((tie) => ({
    flow: joined(tie('block'), '\n\n', 3),
    block: fc.oneof(
      { maxDepth: 2 },
      line,
      fc.constantFrom(...LEAVES, ...blocks),
      fc
        .tuple(fc.constantFrom('# %', '## % ##', 'a %\n===', 'a %\n---'), oneLine)
        .map(([form, text]) => form.replace('%', () => text)),
      fc.tuple(fc.constantFrom('> ', '>'), tie('flow')).map(([marker, body]) => body.replace(/^/gm, marker)),
      fc
        .tuple(
          fc.constantFrom('- ', '* ', '+   ', ' - ', '1. ', '8) ', '- [ ] '),
          fc.array(
            fc.oneof(
              line,
              line.map((text) => `${text}\n- inner`),
              tie('flow'),
            ),
            { minLength: 1, maxLength: 3 },
          ),
          fc.constantFrom('\n', '\n\n'),
        )
        .map(([marker, items, gap]) =>
          items
            .map((body, index) => {
              const counted = marker.replace(/\d/, (digit) => String(Number(digit) + index))
              return marker.endsWith('] ') ? hang('- ', `[ ] a ${body}`) : hang(counted, body)
            })
            .join(gap),
        ),
    ),
  }))
  return fc
    .tuple(flow, fc.constantFrom('\n', '\n', '\r\n'), fc.constantFrom('\n', ''))
    .map(([body, lineEnd, last]) => `${body}\n\n[ref]: /r\n\n[^n]: n${last}`.replaceAll('\n', lineEnd))
}

const AWKWARD = [
  ...['*', '**', '_', '`', '[', ']', '(x)', '<b>', '&amp;', '\\', '#', '1.', '-', '>', '|', '~~', '!', '===', '---'],
  ...['word', ' ', '  ', '\n', '[ref]', '[^n]', 'www.a.b', 'a@b.cd', ':', '[ ] ', '$$', '```', '{#a}', '^', '😀', '\t'],
]

/** `awkward` adds text that a dialect could take for its own syntax. */
export const editsWith = (awkward) =>
  fc.array(
    fc.record({
      kind: fc.nat(),
      at: fc.nat(),
      to: fc.nat(),
      text: joined(fc.constantFrom(...AWKWARD, ...awkward), '', 3),
    }),
    { minLength: 1, maxLength: 4 },
  )

export const edits = editsWith([])

export function* entriesOf(node, ancestors = []) {
  yield { node, parent: ancestors.at(-1), ancestors }
  if (!node.resource) for (const child of node.children ?? []) yield* entriesOf(child, [...ancestors, node])
}

const text = (value) => ({ type: 'text', value })
const paragraph = (value) => ({ type: 'paragraph', children: [text(value)] })
const item = (value) => ({ type: 'listItem', children: [paragraph(value)] })
const holds = (node) => node && schemaOf(node.type)?.holds
const isLink = ({ type }) => /^(link|abbreviation|obsidianLink)/.test(type)
const isFree = ({ ancestors }) => !ancestors.some(isLink)
// Definitions stay, so that references do too, and a task keeps the paragraph that its box stands in.
const isMovable = ({ node, parent }) =>
  /^(root|blockquote|listItem)$/.test(parent?.type) &&
  !(typeof parent.checked === 'boolean' && parent.children[0] === node) &&
  ![...entriesOf(node)].some((entry) => /[dD]efinition$|^(yaml|toml)$/.test(entry.node.type))
const indexOf = ({ node, parent }) => parent.children.indexOf(node)

// A template tag in a URL or a title is meant as one, and Obsidian's highlight ends even there.
const asTarget = (value) => value.replace(/\{[{%]|==a==/g, 'x')

const NEW_BLOCKS = [
  paragraph,
  (value) => ({ type: 'heading', depth: 2, children: [text(value)] }),
  (value) => ({ type: 'code', lang: null, value: `x${value}x` }),
  (value) => ({ type: 'list', ordered: false, children: [item(value)] }),
  (value) => ({ type: 'list', ordered: true, start: 1, children: [item(value), item('b')] }),
  (value) => ({ type: 'blockquote', children: [paragraph(value)] }),
  () => ({ type: 'thematicBreak' }),
]
const NEW_INLINES = [
  text,
  (value) => ({ type: 'inlineCode', value: value.replace(/[\n\\]/g, 'x') }),
  (value) => ({ type: 'link', url: asTarget(value), title: asTarget(value), children: [text(value)] }),
  (value) => ({ type: 'image', url: '/i', alt: value }),
]

/** Each edit is a test for its target, and what it does to that. */
const EDITS = [
  [(e) => e.node.type === 'text' && isFree(e), ({ node }, { text }) => Object.assign(node, { value: text })],
  [
    (e) => e.node.type === 'text' && isFree(e),
    ({ node }, { text, to }) => {
      const characters = node.value.match(/\r\n|./gsu)
      node.value = characters.toSpliced(to % (characters.length + 1), to % 2, text).join('')
    },
  ],
  [
    (e) => e.node.type === 'code' && !e.node.resource,
    ({ node }, { text }) => Object.assign(node, { value: `x${node.value}\n${text}x` }),
  ],
  [
    (e) => /^(link|image|definition)$/.test(e.node.type),
    ({ node }, { text, to }) => Object.assign(node, { [to % 2 ? 'url' : 'title']: asTarget(text) }),
  ],
  [
    (e) => e.node.type === 'heading' && !JSON.stringify(e.node).includes('"break"'),
    ({ node }, { to }) => Object.assign(node, { depth: (to % 6) + 1 }),
  ],
  [
    (e) => e.node.type === 'list',
    ({ node }, { text, to }) => node.children.splice(to % (node.children.length + 1), 0, item(text)),
  ],
  [(e) => e.node.type === 'list', ({ node }) => node.children.reverse()],
  [
    (e) => e.node.type === 'list',
    ({ node }) => Object.assign(node, { ordered: !node.ordered, start: node.ordered ? null : 1 }),
  ],
  [(e) => e.node.type === 'list', ({ node }) => Object.assign(node, { spread: !node.spread })],
  [
    (e) =>
      e.node.type === 'listItem' &&
      e.parent.children.length > 1 &&
      ![...entriesOf(e.node)].some(({ node }) => /efinition$/.test(node.type)),
    (e) => e.parent.children.splice(indexOf(e), 1),
  ],
  [isMovable, (e) => e.parent.children.splice(indexOf(e), 1)],
  [
    isMovable,
    (e, { text, to }) => e.parent.children.splice(indexOf(e) + (to % 2), 0, NEW_BLOCKS[to % NEW_BLOCKS.length](text)),
  ],
  [isMovable, (e) => e.parent.children.splice(indexOf(e), 1, { type: 'blockquote', children: [e.node] })],
  [
    isMovable,
    (e) =>
      e.parent.children.splice(indexOf(e), 1, {
        type: 'list',
        ordered: false,
        children: [{ type: 'listItem', children: [e.node] }],
      }),
  ],
  [
    (e) => isMovable(e) && e.node.type === 'blockquote',
    (e) => e.parent.children.splice(indexOf(e), 1, ...e.node.children),
  ],
  [
    isMovable,
    (e, { to }, tree) => {
      e.parent.children.splice(indexOf(e), 1)
      const targets = [...entriesOf(tree)].filter(isMovable)
      const target = targets[to % targets.length]
      if (target) target.parent.children.splice(indexOf(target), 0, e.node)
      else tree.children.push(e.node)
    },
  ],
  [
    (e) => e.node.type === 'text' && isFree(e),
    (e, { text: value, to }) =>
      e.parent.children.splice(indexOf(e), 1, e.node, NEW_INLINES[to % NEW_INLINES.length](value), text('.')),
  ],
  [
    (e) => e.node.type === 'text' && isFree(e) && e.parent.type === 'paragraph',
    (e, { to }) =>
      e.parent.children.splice(indexOf(e), 1, { type: to % 2 ? 'emphasis' : 'strong', children: [e.node] }),
  ],
  [
    (e) => e.node.type === 'tableRow' && indexOf(e) > 0 && e.parent.headerRows === undefined && !e.node.startsBody,
    (e) => e.parent.children.splice(indexOf(e), 0, structuredClone(e.node)),
  ],
  [
    (e) => e.node.type === 'table' && !e.node.resource,
    ({ node }, { text: value }) => {
      for (const row of node.children)
        if (row.type === 'tableRow') row.children.unshift({ type: 'tableCell', children: [text(value)] })
      node.align.unshift('right')
    },
  ],
  [
    (e) => holds(e.node) === 'block' && !e.parent,
    ({ node }) => node.children.push({ type: 'definition', identifier: 'x', url: '/x' }),
  ],
]

/** A tree with only what Markdown must keep, made with none of the writer's own code. */
export function meaningOf(node) {
  const { position, data, spread, label, referenceType, children, ...fields } = node
  const own = Object.entries(fields)
    .filter(([, value]) => value !== null && value !== undefined && value !== '')
    .map(([key, value]) => [key, typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : value])
  const merged = []
  for (const child of (children ?? [])
    // The writer separates blocks so where nothing else can.
    .filter(({ type, value }) => type !== 'html' || value !== '<!-- -->')
    .flatMap((each) => (each.type === 'abbreviation' ? each.children : each))
    .map(meaningOf)) {
    const last = merged.at(-1)
    if (child.type === 'text' && last?.type === 'text') last.value += child.value
    else merged.push(child)
  }
  if (node.type === 'inlineCode') return { type: node.type, value: node.value.replace(/\r\n?|\n/g, ' ') }
  return { ...Object.fromEntries(own), ...(children && { children: merged }) }
}

/** Edits a document, and checks that it reads back as the edited tree and that its untouched blocks are still there. */
export function checkEdits(source, steps, options) {
  const tree = fromMarkdown(source, options)
  const before = new Map(tree.children.map((block) => [block, JSON.stringify(block)]))
  const neighbours = new Map(tree.children.map((block, index) => [block, tree.children[index - 1]]))
  for (const step of steps) {
    const [fits, apply] = EDITS[step.kind % EDITS.length]
    const targets = [...entriesOf(tree)].filter(fits)
    // Gruber's mode reads a tab in code as spaces, so no text holds one.
    const text = options?.mode === 'markdown' ? step.text.replaceAll('\t', ' ') : step.text
    if (targets.length > 0) apply(targets[step.at % targets.length], { ...step, text }, tree)
  }
  const output = toMarkdown(tree, { ...options, source })
  expect(meaningOf(fromMarkdown(output, options)), JSON.stringify(output)).toEqual(meaningOf(tree))
  // A copy of the root has no fingerprints, so all of its source is read again.
  expect(toMarkdown({ ...tree }, { ...options, source })).toBe(output)

  const isUntouched = (block) => block === undefined || before.get(block) === JSON.stringify(block)
  const definesX = tree.children.some(({ identifier }) => identifier === 'x')
  for (const [index, block] of tree.children.entries()) {
    const previous = tree.children[index - 1]
    if (!isUntouched(block)) continue
    const kept = source.slice(block.position.start.offset, block.position.end.offset)
    // A new neighbour or a new definition can force a change: two lists that meet, an open fence, or an old [x].
    const isForced =
      (block.type !== 'paragraph' && (neighbours.get(block) !== previous || !isUntouched(previous))) ||
      kept.endsWith('\n') ||
      (definesX && kept.includes('[x]'))
    if (!isForced) expect(output).toContain(kept)
  }
}

/** Checks that a tree with no positions and no source is written so that it reads back the same. */
export function checkPrint(source, options) {
  const tree = JSON.parse(
    JSON.stringify(fromMarkdown(source, options), (key, value) => (key === 'position' ? undefined : value)),
  )
  const output = toMarkdown(tree, options)
  expect(meaningOf(fromMarkdown(output, options)), JSON.stringify(output)).toEqual(meaningOf(tree))
}
