import type { Node, NodeOf, NodeType } from '@treemark/tree'

/** A node with the way to it. */
export interface Cursor {
  readonly node: Node
  readonly parent: Cursor | undefined
  readonly index: number
}

/** The state of one search. */
export interface Query {
  /** What `:scope` means. */
  readonly scope: Node
  /** Answers by test and node, so that no combinator asks the same thing twice. */
  readonly answers: Map<unknown, Map<Node, unknown>>
}

export type Test = (cursor: Cursor, query: Query) => boolean

export function remembered<Answer>(query: Query, question: unknown, node: Node, find: () => Answer): Answer {
  let answers = query.answers.get(question)
  if (!answers) {
    answers = new Map()
    query.answers.set(question, answers)
  }
  if (!answers.has(node)) answers.set(node, find())
  return answers.get(node) as Answer
}

/** The type of the nodes that a selector finds: `Selected<'list > listItem link[url]'>` is `Link`. */
export type Selected<Selector extends string> = string extends Selector ? Node : Scan<Selector, '', '', never>

type Named<Name extends string> = Name extends NodeType ? NodeOf<Name> : Node

// One character a step. `Name` is the type in the last compound, and `At` says whether we are still in that name,
// past it, or in the gap before another compound.
type Scan<Rest extends string, Name extends string, At, Found> = Rest extends `${infer Next}${infer Tail}`
  ? Next extends ','
    ? Scan<Tail, '', '', Found | Named<Name>>
    : Next extends ' ' | '\n' | '\t' | '>' | '+' | '~'
      ? Scan<Tail, Name, 'gap', Found>
      : Next extends '[' | '(' | ':' | '.' | '#'
        ? Scan<Next extends '[' | '(' ? Closed<Tail, []> : Tail, At extends 'gap' ? '' : Name, 'past', Found>
        : At extends 'past'
          ? Scan<Tail, Name, At, Found>
          : Scan<Tail, At extends 'gap' ? Next : `${Name}${Next}`, '', Found>
  : Found | Named<Name>

// What follows the bracket that closes an open one.
type Closed<Rest extends string, Open extends unknown[]> = Rest extends `${infer Next}${infer Tail}`
  ? Next extends '"' | "'"
    ? Closed<Tail extends `${string}${Next}${infer After}` ? After : '', Open>
    : Next extends '[' | '('
      ? Closed<Tail, [Next, ...Open]>
      : Next extends ']' | ')'
        ? Open extends [unknown, ...infer Outer]
          ? Closed<Tail, Outer>
          : Tail
        : Closed<Tail, Open>
  : ''
