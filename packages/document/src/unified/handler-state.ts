// The `state` that a handler of remark-stringify is given, made of our writer. mdast-util-to-markdown has the original,
// but in a bundle for browsers it needs a DOM as soon as it loads, which a web worker lacks.

import type { PrintContext } from '@treemark/markdown'
import { asReference } from '@treemark/text'
import { build, childrenOf, type Node, withChildren } from '@treemark/tree'
import type { ConstructName, Handle, Handlers, Info, Join, State, Unsafe } from 'mdast-util-to-markdown'

export const START: Info = { before: '\n', after: '\n', now: { line: 1, column: 1 }, lineShift: 0 }

const isNumber = (value: unknown): value is number => typeof value === 'number'

const compilePattern = ({ character, before, after, atBreak }: Unsafe): RegExp =>
  new RegExp(
    `(?<=${atBreak ? '(?:^|\\n)[ \\t]*' : ''}(?:${before ?? ''}))${character.replace(/[^\w\s]/, '\\$&')}(?=${after ?? ''})`,
    'g',
  )

export function stateFor(context: PrintContext, handlers: Partial<Handlers>, unsafe: Unsafe[], join: Join[]): State {
  const stack: ConstructName[] = []
  const isIn = (names: Unsafe['inConstruct']): boolean => [names].flat().some((name) => name && stack.includes(name))
  const applies = ({ inConstruct, notInConstruct }: Unsafe): boolean =>
    (!inConstruct || isIn(inConstruct)) && !isIn(notInConstruct)
  const escaped = (character: string, at: number, text: string): string => {
    if (text[at - 1] === '\\') return character
    return /[!-/:-@[-`{-~]/.test(character) ? `\\${character}` : asReference(character)
  }
  // Our writer escapes what it would read as markup, and the plugins say what else.
  const safe = (value: string | null | undefined): string =>
    unsafe
      .filter(applies)
      .reduce((text, rule) => text.replace(compilePattern(rule), escaped), context.render(build.text(value ?? '')))
  const handle: Handle = (node: Node) => (node.type === 'text' ? safe(node.value) : context.render(node))
  const enter = (name: ConstructName): (() => undefined) => {
    stack.push(name)
    return () => void stack.pop()
  }
  const state: Omit<State, 'handlers'> = {
    stack,
    unsafe,
    safe,
    handle,
    enter,
    compilePattern,
    indexStack: [],
    join,
    options: {},
    bulletCurrent: undefined,
    bulletLastUsed: undefined,
    associationId: ({ label, identifier }) => label ?? identifier,
    containerFlow(parent) {
      const { children } = parent
      const blankLines = children.map((node, index) =>
        index === 0 ? undefined : join.map((rule) => rule(children[index - 1], node, parent, whole)).findLast(isNumber),
      )
      if (!blankLines.some(isNumber)) return context.children(withChildren(build.blockquote([]), children))
      return children
        .map((node, index) => '\n'.repeat(index && 1 + (blankLines[index] ?? 1)) + context.render(node))
        .join('')
    },
    containerPhrasing(parent, info) {
      // The start of a line needs escapes of its own.
      if (parent.type === 'paragraph') return context.children(parent)
      const leave = enter('phrasing')
      const text = childrenOf(parent)
        .map((child) => handle(child, parent, whole, info))
        .join('')
      leave()
      return text
    },
    indentLines: (value, map) =>
      value
        .split('\n')
        .map((line, index) => map(line, index, line === ''))
        .join('\n'),
    createTracker: () => ({ move: (value) => value ?? '', shift: () => undefined, current: () => START }),
  }
  const whole: State = {
    ...state,
    handlers: new Proxy(handlers as Handlers, { get: (own, type) => Reflect.get(own, type) ?? handle }),
  }
  return whole
}
