import { BACKTICK, CLOSE_BRACKET, codeAt, endOfMatch, LESS, OPEN_BRACKET, SPACE, STAR, TILDE } from '@treemark/text'
import { type Parent, type Position, setChildren } from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import type { Grammar } from '../../syntax/grammar.ts'
import type { Content } from '../content.ts'
import { tagEnd } from '../html-tag.ts'
import type { Reading } from '../reading.ts'
import { linkAt } from './links.ts'
import { NodeStack } from './node-stack.ts'

/** Nodes are counted only at the end, so a longer text could fill the heap unseen. */
const MAX_LENGTH = 2 ** 16
const MAX_EMPHASES = 2
/** How far below its block a text stands in that many and a link. */
const MAX_LEVELS = MAX_EMPHASES + 3
const NO_CLOSER = 0

// Runs that flank beyond doubt, and on one side alone unless that is punctuation.
const OPENER = /(?<![^\s([])(?:\*\*?|__?)(?![\s*_])/y
const CLOSER = /(?<!\s)(?:\*\*?|__?)(?![^\s.,:;!?)\]])/y

/**
 * The short way through a block. Most hold only text, code spans, tags, and links and emphasis that close where they
 * seem to. Those need no tokens and no pairing. At any other markup, and at a limit, this gives up having changed
 * nothing. A test holds both ways to the same tree.
 */
export class PlainReader {
  private readonly grammar: Grammar
  text = ''
  private readonly done = new NodeStack()
  private count = 0
  /** Where the last node, or run of nodes, has ended. */
  private end = 0
  private isInLink = false
  private emphases = 0

  constructor(
    readonly reading: Reading,
    private readonly content: Content,
  ) {
    this.grammar = reading.grammar
  }

  /** Reads the text that `content` has loaded, for a block at that depth. */
  read(text: string, depth: number): PhrasingContent[] | undefined {
    const { length } = text
    if (length > MAX_LENGTH) return undefined
    this.text = text
    this.count = 0
    const nodes = this.readNodes(0, NO_CLOSER)
    return this.end === length && this.reading.take(this.count, depth + MAX_LEVELS) ? nodes : undefined
  }

  position(start: number, end: number): Position {
    return this.content.position(start, end)
  }

  /** Goes on to the first `closer` that follows no space, or else to the first mark that opens no node. */
  private readNodes(start: number, closer: number): PhrasingContent[] {
    const { text, done } = this
    const base = done.height
    const { nextTrigger, plainCode } = this.grammar
    let from = start
    for (let next = start; ; ) {
      nextTrigger.lastIndex = next
      const isAtEnd = !nextTrigger.test(text)
      const at = isAtEnd ? text.length : nextTrigger.lastIndex - 1
      const mark = isAtEnd ? NO_CLOSER : text.charCodeAt(at)
      next = at + 1
      if ((mark === TILDE || mark === STAR) && mark !== closer && this.isLone(at, mark)) continue
      if (at > from) this.addLiteral('text', from, at, 0)
      from = at
      if (isAtEnd || (mark === closer && text.charCodeAt(at - 1) !== SPACE)) break
      if (mark === BACKTICK) {
        next = endOfMatch(plainCode, text, at)
        if (next < 0) break
        from = next
        this.addLiteral('inlineCode', at, next, 1)
      } else {
        const node = this.nodeAt(at, mark)
        if (node === undefined) break
        done.add(node)
        from = next = this.end
      }
    }
    this.end = from
    this.count += done.height - base
    return done.takeFrom(base)
  }

  /** Its value leaves out so many `marks` at each end. */
  private addLiteral(type: 'text' | 'inlineCode', start: number, end: number, marks: number): void {
    this.done.add({
      type,
      value: this.text.slice(start + marks, end - marks),
      position: this.content.position(start, end),
    })
  }

  /** As in `~1.2` or `2 * 3`, where nothing could pair with it. */
  private isLone(at: number, mark: number): boolean {
    const { text, grammar } = this
    return grammar.inline[mark].length === 0 && !text.includes(text[at], at + 1) && text.indexOf(text[at]) === at
  }

  private nodeAt(at: number, code: number): PhrasingContent | undefined {
    if (code === OPEN_BRACKET) return this.isInLink ? undefined : this.readLink(at)
    if (code === LESS) return this.readTag(at)
    return this.readEmphasis(at, code)
  }

  private readLink(at: number): PhrasingContent | undefined {
    const { text } = this
    if (endOfMatch(this.grammar.plainLinkStart, text, at) < 0) return undefined
    this.isInLink = true
    const children = this.readNodes(at + 1, CLOSE_BRACKET)
    this.isInLink = false
    if (codeAt(text, this.end) !== CLOSE_BRACKET) return undefined
    const link = linkAt(this, { start: at, end: at + 1 }, this.end, false)
    if (!link) return undefined
    setChildren(link.node as Parent, children)
    this.end = link.end
    return link.node
  }

  private readTag(at: number): PhrasingContent | undefined {
    const end = this.grammar.hasPlainTags ? tagEnd(this.text, at) : -1
    const value = end < 0 ? '' : this.text.slice(at, end)
    if (value === '' || /[\r\n]/.test(value)) return undefined
    this.end = end
    return { type: 'html', value, position: this.content.position(at, end) }
  }

  private readEmphasis(at: number, code: number): PhrasingContent | undefined {
    const { text, grammar } = this
    // Inside another, only a run after a space is sure not to close that.
    if (this.emphases > 0 && (this.emphases === MAX_EMPHASES || text.charCodeAt(at - 1) !== SPACE)) return undefined
    const delimiter = grammar.delimiters[code]
    const size = endOfMatch(OPENER, text, at) - at
    if (size <= 0 || !delimiter || delimiter.isTight || delimiter.maxRun < size) return undefined
    const make = size === 1 ? delimiter.single : delimiter.double
    if (!make || grammar.inline[code].length > 0) return undefined
    this.emphases++
    const children = this.readNodes(at + size, code)
    this.emphases--
    const end = this.end + size
    if (codeAt(text, this.end) !== code || endOfMatch(CLOSER, text, this.end) !== end) return undefined
    const node = make(this.content.position(at, end))
    setChildren(node as Parent, children)
    this.end = end
    return node
  }
}
