import { keysOf } from '@treemark/text'
import {
  type Block,
  frontMatterFor,
  headingDepth,
  limitError,
  type MessageCode,
  type NodeOf,
  report,
  textOf,
  watchHeap,
} from '@treemark/tree'
import {
  type BlockKind,
  CENTRED_HEADING_DEPTH,
  CODE,
  HEADING_CODES,
  MOST_CLOSED,
  OPENERS,
  VISIBLE_MARKER,
} from '../codes.ts'
import type { Settings } from '../options.ts'
import { Containers } from './containers.ts'
import { indentOf, type Line, LineSplitter, type Point, type Position, pointAt, rangeOf } from './lines.ts'
import { Phrase } from './phrase.ts'
import { Preformatted } from './preformatted.ts'

const HELP_URL = 'https://www.templetons.com/tech/proletext.html'
const ANY_HEADER = /^2,2,0(?:,|$)/
const TASK_BOX = /^\[([ xX])\][ \t]+/
const OPENED_BY = new Map<string, BlockKind>(keysOf(OPENERS).map((kind) => [OPENERS[kind], kind]))

/** The element that continuation lines go to. */
type Leaf =
  | { kind: 'paragraph' | 'term'; phrase: Phrase }
  | { kind: 'heading'; phrase: Phrase; depth: NodeOf<'heading'>['depth']; centred: boolean }
  | { kind: 'code'; lines: Preformatted }
  | { kind: 'title'; text: string; position: Position }
  | { kind: 'comment' }

/** Reads ProleText a line at a time, and keeps only the top-level block that is still open. */
export class ProleTextReader {
  /** The document's title, as front matter. */
  frontMatter: NodeOf<'yaml'> | undefined
  private readonly settings: Settings
  private readonly splitter = new LineSplitter()
  private readonly containers: Containers
  private leaf: Leaf | undefined
  private isOn: boolean
  private sawHeader: boolean
  private sawText = false
  private sawComment = false
  /** Whether the line above was empty. */
  private followsBlankLine = false
  private anchors = 0
  private anchor: string | undefined
  private nodes = 0

  /** A fragment is read as if a header stood above it. */
  constructor(settings: Settings, isFragment = false) {
    this.settings = settings
    this.containers = new Containers(settings)
    this.isOn = this.sawHeader = isFragment
  }

  get end(): Point {
    return this.splitter.end
  }

  /** About how many nodes have been made since blocks were last handed over. */
  get size(): number {
    return this.nodes + (this.leaf && 'phrase' in this.leaf ? this.leaf.phrase.size : 0)
  }

  /** Takes one or more whole lines. */
  read(text: string): void {
    this.splitter.split(text, (line) => {
      this.line(line)
      this.followsBlankLine = line.text === '' && line.code === CODE.none
      const { limits, file } = this.settings
      if (this.size > limits.nodes) throw limitError('nodes', limits, { line: line.number, file })
      watchHeap(this.settings)
    })
  }

  /** Hands over the top-level blocks that have ended. */
  take(): Block[] {
    const blocks = this.containers.finished
    this.containers.finished = []
    if (blocks.length > 0) this.nodes = 0
    return blocks
  }

  /** Ends the open blocks here and goes on in new ones of the same kinds, so that `take` can hand them over. */
  cut(): void {
    const { leaf } = this
    const here = (): Position => ({ start: { ...this.end }, end: { ...this.end } })
    if (leaf?.kind !== 'comment') this.endLeaf()
    this.containers.restart(here())
    if (leaf?.kind === 'code' && leaf.lines.isExplicit) this.startCode(here(), true)
  }

  finish(): void {
    this.endLeaf()
    this.containers.close()
    if (this.sawHeader || !this.sawText) return
    const reason = 'There is no ProleText header, so this is read as plain text. Was its trailing white space stripped?'
    report(this.settings, 'proletext-stripped', reason, { line: 1, column: 1 })
  }

  private line(line: Line): void {
    const { text, code } = line
    this.sawText ||= text !== ''
    if (ANY_HEADER.test(code)) this.header(line)
    else if (!this.isOn) this.plain(line)
    else if (code === CODE.trailer) this.trailer(line)
    else if (code === CODE.none) this.uncoded(line)
    else if (!this.structure(line)) {
      if (text) this.coded(line)
      else this.codedEmpty(line)
    }
  }

  private header(line: Line): void {
    if (line.code !== CODE.header) {
      const version = line.code.slice('2,2,0,'.length, 40) || 'missing'
      this.warn('proletext-version', `The ProleText version is ${version}, and it is read as 0,0,1.`, line)
    }
    this.endLeaf()
    if (this.containers.top?.kind === 'preformatted') this.containers.close(1)
    this.isOn = this.sawHeader = true
    if (line.text) this.paragraph(line)
  }

  private trailer(line: Line): void {
    this.endLeaf()
    this.containers.close()
    this.isOn = false
    this.plain(line)
  }

  private plain(line: Line): void {
    if (!this.leaf && line.text) this.startCode(rangeOf(line), false)
    if (this.leaf?.kind === 'code') this.leaf.lines.add(line)
  }

  private uncoded(line: Line): void {
    const goesOn = this.leaf?.kind === 'code' && (line.text === '' || this.containers.count <= 1)
    if (!goesOn) this.endLeaf()
    if (!goesOn && line.text) this.containers.close()
    this.plain(line)
  }

  /** The codes that mean the same with text and without. Text on such a line is kept, except a rule's dashes. */
  private structure(line: Line): boolean {
    const { text, code } = line
    const opened = OPENED_BY.get(code)
    if (!opened && code !== CODE.rule && code !== CODE.help && code !== CODE.anchor) return false
    this.endBlock()
    if (opened) this.containers.open(opened, rangeOf(line))
    else if (code === CODE.anchor) this.anchor = `a${this.anchors++}`
    else this.containers.add({ type: 'thematicBreak', position: rangeOf(line) })
    this.nodes++
    if (opened === 'preformatted') this.startCode(rangeOf(line), true)
    if (code === CODE.rule ? /[\p{L}\p{N}]/u.test(text) : text) this.continuation(line)
    if (code === CODE.help) this.help(line)
    return true
  }

  private help(line: Line): void {
    this.endLeaf()
    const at = (): Position => rangeOf(line, line.text.length)
    const text = { type: 'text', value: 'help on invisible formatting', position: at() } as const
    const link: NodeOf<'link'> = { type: 'link', title: null, url: HELP_URL, children: [text], position: at() }
    this.containers.add({ type: 'paragraph', children: [link], position: at() })
  }

  private codedEmpty(line: Line): void {
    const { code } = line
    if (code === CODE.lineBreak) {
      if (this.leaf?.kind === 'paragraph') this.leaf.phrase.lineBreak()
      else if (this.leaf?.kind === 'code') this.leaf.lines.add(line)
      return
    }
    this.endLeaf()
    if (Number(code) <= MOST_CLOSED) this.containers.close(Number(code))
    else this.warnUnknown(line, 'on an empty line')
  }

  private coded(line: Line): void {
    const level = HEADING_CODES.indexOf(line.code)
    if (level >= 0) {
      this.heading(line, level + 1)
      return
    }
    switch (line.code) {
      case CODE.continuation:
        this.continuation(line)
        break
      case CODE.lineBreak:
        this.lineBreak(line)
        break
      case CODE.paragraph:
        // html2pt has no other way to end a link in the middle of a sentence.
        if (this.leaf?.kind === 'paragraph' && this.leaf.phrase.hasLinkLine) {
          this.leaf.phrase.endLinkLine()
          this.leaf.phrase.read(line)
        } else this.paragraph(line)
        break
      case CODE.item:
        this.item(line)
        break
      case CODE.term:
        this.endLeaf()
        this.leaf = { kind: 'term', phrase: this.phraseAt(line, ' ') }
        this.leaf.phrase.read(line)
        break
      case CODE.comment:
        this.endLeaf()
        this.leaf = { kind: 'comment' }
        if (!this.sawComment) this.warn('proletext-comment', 'Comments are left out.', line)
        this.sawComment = true
        break
      case CODE.url:
      case CODE.link: {
        const phrase = this.openPhrase(line)
        phrase.linkLine(line)
        if (line.code === CODE.url) phrase.endLinkLine()
        break
      }
      case CODE.image:
        this.openPhrase(line).imageLine(line)
        break
      case CODE.centredHeading:
        this.heading(line, CENTRED_HEADING_DEPTH, true)
        break
      case CODE.title:
      case CODE.titleHeading:
        this.title(line)
        break
      case CODE.raw:
        this.warn('proletext-raw', 'Raw HTML in ProleText is read as text.', line)
        this.paragraph(line)
        break
      default:
        if (line.code !== CODE.note) this.warnUnknown(line, 'and its line is read as a paragraph')
        this.paragraph(line)
    }
  }

  private continuation(line: Line): void {
    const { leaf } = this
    if (leaf?.kind === 'comment') return
    if (leaf?.kind === 'title') {
      leaf.text += ` ${line.text.slice(indentOf(line.text))}`
      leaf.position.end = pointAt(line, line.text.length)
    } else if (leaf?.kind === 'code' && (leaf.lines.isExplicit || !leaf.lines.endsEmpty)) leaf.lines.add(line)
    else this.openPhrase(line).read(line)
  }

  private lineBreak(line: Line): void {
    const { leaf } = this
    if (leaf?.kind === 'code' ? !leaf.lines.isExplicit : leaf?.kind !== 'paragraph') this.endLeaf()
    this.continuation(line)
    if (this.leaf?.kind === 'paragraph') this.leaf.phrase.lineBreak()
  }

  private paragraph(line: Line): void {
    this.endBlock()
    this.openPhrase(line).read(line)
  }

  private heading(line: Line, depth: number, centred = false): void {
    this.endBlock()
    const phrase = this.phraseAt(line, ' ')
    this.leaf = { kind: 'heading', phrase, depth: headingDepth(depth), centred }
    phrase.read(line)
  }

  private title(line: Line): void {
    this.endBlock()
    const from = indentOf(line.text)
    if (line.code === CODE.titleHeading) {
      this.heading(line, 1)
      const phrase = this.phraseAt(line, ' ')
      phrase.read(line)
      this.setTitle(textOf({ type: 'paragraph', children: phrase.finish() }), rangeOf(line, from))
    } else if (this.frontMatter) this.paragraph(line)
    else this.leaf = { kind: 'title', text: line.text.slice(from), position: rangeOf(line, from) }
  }

  private setTitle(title: string, position: Position): void {
    this.frontMatter ??= { type: 'yaml', value: frontMatterFor(title), position }
  }

  private item(line: Line): void {
    this.endLeaf()
    const indent = indentOf(line.text)
    const [marker = '', digits] = VISIBLE_MARKER.exec(line.text.slice(indent)) ?? []
    let from = indent + marker.length
    const column = from < line.text.length ? from : from + 1
    const entry = this.containers.startEntry(
      rangeOf(line, indent),
      column,
      digits ? +digits : undefined,
      this.followsBlankLine,
    )
    const box = TASK_BOX.exec(line.text.slice(from))
    if (box && entry.type === 'listItem') {
      entry.checked = box[1] !== ' '
      from += box[0].length
    }
    this.nodes++
    this.leaf = { kind: 'paragraph', phrase: new Phrase(pointAt(line, from), '\n') }
    this.leaf.phrase.read(line, from)
  }

  private phraseAt(line: Line, joint: string): Phrase {
    return new Phrase(pointAt(line, indentOf(line.text)), joint)
  }

  /** The running text that this line belongs to, which is a new paragraph if none is open. */
  private openPhrase(line: Line): Phrase {
    if (this.leaf && 'phrase' in this.leaf) return this.leaf.phrase
    this.endBlock()
    this.leaf = { kind: 'paragraph', phrase: this.phraseAt(line, '\n') }
    return this.leaf.phrase
  }

  private startCode(position: Position, isExplicit: boolean): void {
    this.leaf = { kind: 'code', lines: new Preformatted(position, isExplicit, this.containers.top?.margin) }
  }

  private endBlock(): void {
    this.endLeaf()
    this.containers.closeImplied()
  }

  private endLeaf(): void {
    const { leaf, containers } = this
    this.leaf = undefined
    if (!leaf || leaf.kind === 'comment') return
    this.nodes++
    if (leaf.kind === 'title') this.setTitle(leaf.text, leaf.position)
    else if (leaf.kind === 'code') containers.add(leaf.lines.finish())
    else this.endPhrase(leaf)
  }

  private endPhrase(leaf: Extract<Leaf, { phrase: Phrase }>): void {
    const { containers, anchor } = this
    const { position } = leaf.phrase
    const children = leaf.phrase.finish()
    if (children.length === 0) return
    this.nodes += leaf.phrase.size
    const centred = containers.top?.centred || (leaf.kind === 'heading' && leaf.centred)
    const extra = (anchor || centred) && {
      attributes: { ...(anchor && { id: anchor }), ...(centred && { align: 'center' }) },
    }
    this.anchor = undefined
    if (leaf.kind === 'heading') containers.add({ type: 'heading', depth: leaf.depth, children, position, ...extra })
    else if (leaf.kind === 'term') containers.addTerm({ type: 'definitionTerm', children, position, ...extra })
    else containers.add({ type: 'paragraph', children, position, ...extra })
  }

  private warnUnknown(line: Line, consequence: string): void {
    this.warn('proletext-code', `The line code ${line.code.slice(0, 40)} is unknown ${consequence}.`, line)
  }

  private warn(code: MessageCode, reason: string, line: Line): void {
    report(this.settings, code, reason, pointAt(line, line.text.length))
  }
}

export const proleTextReader = (settings: Settings): ProleTextReader => new ProleTextReader(settings)
