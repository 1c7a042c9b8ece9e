import { skipSpacesBack } from '@treemark/text'
import { setChildren } from '@treemark/tree'
import type { Deferred } from '../block/parser.ts'
import type { Content } from '../content.ts'
import type { Reading } from '../reading.ts'
import { InlineParser } from './parser.ts'
import { PlainReader } from './plain.ts'

/** Gives blocks their inline content, the short way where that will do. */
export class InlinePass {
  private readonly plain: PlainReader
  /** Many short documents never need it. */
  private parser: InlineParser | undefined = undefined

  constructor(
    private readonly reading: Reading,
    private readonly content: Content,
    private readonly deferred: readonly Deferred[],
  ) {
    this.plain = new PlainReader(reading, content)
  }

  /** Reads a range of the deferred blocks. */
  read(start: number, end: number): void {
    const { content, deferred, plain, reading } = this
    for (let index = start; index < end; index++) {
      const entry = deferred[index]
      const loaded = content.load(entry.from, entry.to)
      const text = loaded.slice(0, skipSpacesBack(loaded, 0, loaded.length))
      const nodes = reading.searches.length === 0 ? plain.read(text, entry.depth) : undefined
      if (nodes) setChildren(entry.block, nodes)
      else this.readInFull(text, entry)
    }
  }

  private readInFull(text: string, { block, container, depth }: Deferred): void {
    this.parser ??= new InlineParser(this.reading, this.content, block)
    const { parser } = this
    parser.block = block
    parser.container = container
    parser.depth = depth
    setChildren(block, parser.read(text, 0))
  }
}
