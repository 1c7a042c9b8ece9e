import type { Replacement } from '@treemark/patch'
import { normalizeLabel } from '@treemark/text'
import { type NodeType, type Parent, type Position, watchHeap } from '@treemark/tree'
import type { PhrasingContent, Text } from 'mdast'
import type { InlineReader, TextSearch } from '../../extension.ts'
import { BaseReader } from '../base-reader.ts'
import type { Content } from '../content.ts'
import type { Reading } from '../reading.ts'
import { Builder } from './builder.ts'
import { pairRuns } from './emphasis.ts'
import { partnerOf } from './pairs.ts'
import { CORE, readDelimiter } from './starts.ts'
import { Token } from './token.ts'

// Tokens that come to nothing are no nodes, but they take as much memory.
const TOKENS_PER_NODE = 2
const TOKENS_PER_LOOK = 64

/**
 * The inline pass. One pattern skips to the next character that can be markup. What is found there becomes a token,
 * text stays implicit between the tokens, and the builder turns both into nodes once brackets and runs are paired.
 */
export class InlineParser extends BaseReader implements InlineReader {
  text = ''
  /** Where the range that is being read starts in `text`. It ends where `text` does. */
  start = 0
  block: Parent
  container: Parent
  depth = 0
  isNested = false
  floor = 0
  tokens: Token[] = []
  readonly runs: Token[] = []
  readonly brackets: Token[] = []
  lastBracket = -1
  lastLink = -1
  lastBackticks: Map<number, number> | undefined = undefined
  searches: readonly TextSearch[]
  /** If it is set, it gets the offset of every character that acted as markup. The writer escapes by this. */
  fired: number[] | undefined = undefined
  /** Likewise, for each range that stands for other text. */
  replaced: Replacement[] | undefined = undefined
  private trigger = 0
  private found: Map<string, [from: number, index: number]> | undefined = undefined
  private partners: Map<number, number> | undefined = undefined
  private readonly builder = new Builder(this)
  private readonly maxTokens: number

  constructor(
    reading: Reading,
    readonly content: Content,
    root: Parent,
  ) {
    super(reading)
    this.searches = reading.searches
    this.block = this.container = root
    this.maxTokens = this.settings.limits.nodes * TOKENS_PER_NODE
  }

  /** Reads the text that `content` has loaded, from `start` on. */
  read(text: string, start: number): PhrasingContent[] {
    if (start >= text.length) return []
    this.text = text
    this.start = this.floor = start
    this.lastBracket = this.lastLink = -1
    this.lastBackticks = this.found = this.partners = undefined
    this.searches = this.reading.searches

    const { nextTrigger } = this.grammar
    for (nextTrigger.lastIndex = start; nextTrigger.test(text); ) {
      const at = nextTrigger.lastIndex - 1
      nextTrigger.lastIndex = this.readAt(at, text.charCodeAt(at))
    }
    if (this.runs.length > 0) pairRuns(this, 0)
    while (this.brackets.length > 0) this.brackets.pop()
    const children = this.builder.build()
    if (this.tokens.length > 0) this.tokens = []
    return children
  }

  private readAt(at: number, code: number): number {
    const syntaxes = this.grammar.inline[code]
    this.trigger = at
    for (let index = 0; index < syntaxes.length; index++) {
      if (syntaxes[index].read(this, at)) return Math.max(this.floor, at + 1)
    }
    return (CORE[code] ?? readDelimiter)(this, at)
  }

  push(token: Token): void {
    const count = this.tokens.push(token)
    if (count % TOKENS_PER_LOOK === 0) watchHeap(this.settings, undefined, TOKENS_PER_LOOK)
    if (count > this.maxTokens) throw this.reading.pastLimit('nodes', this.content.startPoint(token.start))
  }

  /** Lets a node or other text stand for a range. */
  put(value: Token['value'], start: number, end: number): void {
    const token = new Token(start, end, this.trigger)
    token.value = value
    if (this.replaced && typeof value === 'string') this.replaced.push({ start, end, value })
    this.push(token)
    this.floor = end
  }

  /** Closes the innermost bracket as a node that has its position. */
  wrap(node: PhrasingContent, start: number, end: number): void {
    const opener = this.brackets.pop() as Token
    if (this.runs.length > 0) pairRuns(this, opener.end)
    opener.opens = [node]
    opener.right = opener.start
    const closer = new Token(start, end, start)
    closer.closes = 1
    closer.left = end
    this.push(closer)
    this.floor = end
  }

  /** The position for a new node. */
  position(start: number, end: number): Position {
    const position = this.content.position(start, end)
    if (--this.reading.credit < 0) this.reading.renewCredit(position.start)
    return position
  }

  // Only runs of delimiters can stand past the floor.
  dropRunsFrom(start: number): void {
    const { runs, tokens } = this
    while (runs.length > 0 && runs[runs.length - 1].end > start) {
      runs.pop()
      tokens.pop()
    }
  }

  // What follows is the interface of extensions.

  get bracket(): number {
    return this.brackets.length > 0 ? this.brackets[this.brackets.length - 1].end - 1 : -1
  }

  add(node: PhrasingContent, start: number, end: number): void {
    node.position = this.position(start, end)
    this.dropRunsFrom(start)
    this.put(node, start, end)
  }

  replace(value: string, start: number, end: number): void {
    this.dropRunsFrom(start)
    this.put(value, start, end)
  }

  closeBracket(node: PhrasingContent & Parent, start: number, end: number): void {
    const opener = this.brackets[this.brackets.length - 1]
    if (opener.end - opener.start > 1) this.tokens[this.tokens.lastIndexOf(opener)] = this.reopenAsPlain(opener)
    node.position = this.position(opener.end - 1, end)
    this.wrap(node, start, end)
  }

  /** Leaves the `!` of an image's opening as text. */
  private reopenAsPlain({ end }: Token): Token {
    const plain = new Token(end - 1, end, end - 1)
    this.brackets[this.brackets.length - 1] = plain
    return plain
  }

  attach(apply: (node: PhrasingContent) => boolean, start: number, end: number): void {
    this.put(apply, start, end)
  }

  children(start: number, end: number): PhrasingContent[] {
    const inner = new InlineParser(this.reading, this.content, this.block)
    inner.container = this.container
    inner.depth = this.depth + 1
    inner.isNested = true
    inner.fired = this.fired
    this.reading.checkDepth(inner.depth + 2, this.content.startPoint(start))
    return inner.read(this.text.slice(0, end), start)
  }

  literal(start: number, end: number): Text {
    return { type: 'text', value: this.text.slice(start, end), position: this.position(start, end) }
  }

  find(sought: string, from: number): number {
    this.found ??= new Map()
    const known = this.found.get(sought)
    if (known && known[0] <= from && (known[1] < 0 || known[1] >= from)) return known[1]
    const index = this.text.indexOf(sought, from)
    this.found.set(sought, [from, index])
    return index
  }

  partner(at: number): number {
    this.partners ??= new Map()
    return this.partners.get(at) ?? partnerOf(this, at, this.partners)
  }

  isDefined(type: NodeType, label: string): boolean {
    return this.reading.defined(type)?.has(normalizeLabel(label)) ?? false
  }

  search(search: TextSearch): void {
    if (!this.searches.includes(search)) this.searches = [search, ...this.searches]
  }
}
