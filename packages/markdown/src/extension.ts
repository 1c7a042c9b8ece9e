import type { Place } from '@treemark/text'
import type { MessageCode, Node, NodeExtension, NodeOf, NodeType, Parent, RenderContext } from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import type { Settings } from './options.ts'

/** Syntax that is added to CommonMark: what triggers it, how it reads and how it prints. */
export interface MarkdownExtension extends NodeExtension {
  /** Runs before the first line of each document, when `reader.parent` is the root. */
  start?(reader: BlockReader): void
  /** Its kinds of block. */
  block?: readonly BlockSyntax[]
  /** Its kinds of inline node. */
  inline?: readonly InlineSyntax[]
  /** The Markdown for each of its node types. What `context.children` gives is escaped already. */
  print?: Printers
  /** Whether its printers write a node's `attributes`, or the `title` and `resource` that make it a `figure`. */
  keeps?(what: 'attributes' | 'figure', node: Node): boolean
  /** The form in which the dialect holds a parent's children, once they have been lowered. */
  adapt?(parent: Parent, settings: Settings): Parent
  /** For a node whose own fields have changed: its new text up to its first child, given the `opening` of the old one. */
  rewrite?(node: Node, old: Node, opening: string): string | undefined
}

/** Gives the Markdown for one node. */
export type Printer<N extends Node = Node> = (node: N, context: PrintContext) => string
/** Printers by node type. */
export type Printers = { [Type in NodeType]?: Printer<NodeOf<Type>> }

/** What the `print` handlers of an extension get beside their node. */
export interface PrintContext extends RenderContext {
  /** Every option, with its value. */
  readonly settings: Settings
  /** The tree that is being written. */
  readonly tree: Node
  /** How a node stood in the source, as a hint for its style. */
  typed(node: Node): string | undefined
  /** Adds a message. */
  warn(code: MessageCode, reason: string, at: Node): void
}

/** How an extension reads one kind of block. */
export interface BlockSyntax {
  /** The node type that it reads, by which the option `scope` turns it off. */
  type?: NodeType
  /** The ASCII characters that the block can start with, after up to three spaces. */
  triggers: string
  /** Adds or opens a block and returns true, or returns false to leave the line to other syntax. */
  read(reader: BlockReader): boolean
}

/** How an extension reads one kind of inline node. */
export interface InlineSyntax {
  /** The node type that it reads, by which the option `scope` turns it off. */
  type?: NodeType
  /** The ASCII characters at which `read` is tried. */
  triggers: string
  /** Saves time on a common trigger: `read` need only be tried where this matches up to and with it. No flags count. */
  when?: RegExp
  /** Adds what it finds at `reader.text[at]` and returns true, or returns false to leave it to other syntax. */
  read(reader: InlineReader, at: number): boolean
}

/** A line of the source, inside the containers that it stands in. Offsets count in `BlockReader.source`. */
export interface Line {
  /** Counted from 1. */
  readonly number: number
  /** The offset of the line's very beginning. */
  readonly start: number
  /** The offset of the first character that is neither a container's marker nor white space. */
  readonly first: number
  /** The offset of the line end. It equals `first` on a blank line. */
  readonly end: number
  /** The columns of white space before `first`. */
  readonly indent: number
  /** The text from `first` to `end`. */
  readonly text: string
}

/** A part of one line. */
export interface Piece {
  /** The line. */
  readonly line: Line
  /** The offset at which the part starts. */
  readonly start: number
  /** The offset at which it ends. */
  readonly end: number
}

/** How far a container block reaches. */
export interface ContainerRules {
  /**
   * Whether a line still belongs to the container: false if not, `closes` if it is the container's last line,
   * or else how many columns of it are the container's marker or indent. It must change nothing.
   */
  continues(line: Line): number | false | 'closes'
  /** Where the content starts on the opening line. By default it starts on the next line. */
  content?: number
  /** The node that gets the container as its child, as a list gets an item. It is added unless it is `previous`. */
  group?: Parent
}

/** A part of a text node that becomes a node of its own. A parent with no children gets that text as its child. */
export interface TextMatch {
  /** The index in the text at which the match starts. */
  start: number
  /** The index at which it ends. */
  end: number
  /** What takes its place. */
  node: PhrasingContent
  /** The character that must be typed as itself, with no escape, for the match to count. */
  key?: number
  /** Only a character reference in the place of `key` undoes the match, and a backslash does not. */
  ignoresBackslash?: boolean
}

/** Finds matches, in order, in the value of a text node. */
export type TextSearch = (value: string, inLink: boolean) => TextMatch[]

interface Reader {
  /** Every option, with its value. */
  readonly settings: Settings
  /** A value that lasts for one document, made at its first use. */
  state<State>(create: () => State): State
  /** Runs a task when the whole tree has been read. */
  afterwards(task: () => void): void
  /** Whether the option `scope` lets a node type be read. */
  allows(type: NodeType): boolean
  /** Adds a message, at a node or at `{ line, column }`. */
  warn(code: MessageCode, reason: string, at: Node | Place): void
}

/** What a block syntax reads lines with, and adds its nodes through. */
export interface BlockReader extends Reader {
  /** The whole text. */
  readonly source: string
  /** The source with a letter for each character of a template tag, in which to look for structure. */
  readonly masked: string
  /** The current line. */
  readonly line: Line
  /** `line.first`, at no cost: the offset of the trigger. */
  readonly first: number
  /** The container that a new block would go in. */
  readonly parent: Parent
  /** The last finished block of `parent`. */
  readonly previous: Node | undefined
  /** How many lines the paragraph has that this line would interrupt. */
  readonly paragraphLength: number
  /** One of those lines, counted from 0. */
  paragraphLine(index: number): Line
  /** Removes that many lines from the end of the paragraph, and ends it. */
  takeLines(count: number): void
  /** Removes the paragraph above, whether this line interrupts it or it is `previous`, and gives its lines. */
  takeParagraph(): Line[]
  /** Moves to the next line, if it stands in the same containers. */
  next(): Line | undefined
  /** Goes back, so that `line` is the last one that the block takes. Returning false from `read` undoes all moves. */
  rewind(line: Line): void
  /** Adds a block. With no position it gets one from `from`, by default the line of the trigger, to the current line. */
  add(node: Node, from?: Line): void
  /** Counts nodes that are made and not passed to `add`, such as rows, toward the limit. */
  count(nodes: number, line: Line): void
  /** Adds a block that holds the blocks which follow. */
  open(node: Parent, rules: ContainerRules): void
  /** Makes a node's position reach to an offset on a line. */
  extend(node: Node, line: Line, end: number): void
  /** Offers `take` each following line of plain text, until it declines or anything else comes. */
  continueWith(take: (line: Line) => boolean): void
  /** Has a part of a line read as the children of `node`, once all definitions are known. */
  inline(node: Parent, line: Line, start: number, end: number): void
  /** As `inline`, for content that goes over several lines. */
  inlineLines(node: Parent, pieces: readonly Piece[]): void
  /** Reads parts of consecutive lines as blocks, and appends those to the children of `node`. */
  blocks(node: Parent, pieces: readonly Piece[]): void
  /** Records a label for `InlineReader.isDefined`, and tells whether it is new. */
  define(type: NodeType, label: string): boolean
  /** Has all text of the document searched. */
  search(search: TextSearch): void
}

/** What an inline syntax reads text with, and adds its nodes through. */
export interface InlineReader extends Reader {
  /** The content of the block, without the markers of its containers. Offsets count in this. */
  readonly text: string
  /** The block whose content is being read. */
  readonly block: Parent
  /** The parent of `block`. */
  readonly container: Parent
  /** Whether `text` ends with a range that was given to `children`, and not with the block. */
  readonly isNested: boolean
  /** Nothing before this offset can be taken, since it belongs to other syntax. */
  readonly floor: number
  /** The offset of the innermost `[` that is still open, or -1. */
  readonly bracket: number
  /** Adds a node and gives it its position. Reading goes on at `end`. */
  add(node: PhrasingContent, start: number, end: number): void
  /** Puts other text in the place of a range, as an escape does. */
  replace(value: string, start: number, end: number): void
  /** Makes what stands since `bracket` the children of `node`. The closing delimiter is from `start` to `end`. */
  closeBracket(node: PhrasingContent & Parent, start: number, end: number): void
  /** Offers a range to the node that ends just before it. If `apply` declines, the range is text. */
  attach(apply: (node: PhrasingContent) => boolean, start: number, end: number): void
  /** Reads a range as inline content. */
  children(start: number, end: number): PhrasingContent[]
  /** A text node for a range, taken as it stands. */
  literal(start: number, end: number): PhrasingContent
  /** `text.indexOf`, but it remembers its answers, so that many delimiters that never close cost one scan. */
  find(sought: string, from: number): number
  /** The offset of the bracket that balances the `(`, `[`, `{` or `<` at `at`, or -1. Escapes and code hide brackets. */
  partner(at: number): number
  /** Whether the document defines this label. */
  isDefined(type: NodeType, label: string): boolean
  /** Has the text of this block searched. */
  search(search: TextSearch): void
}
