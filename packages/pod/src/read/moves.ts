// Hints find their text by its place, so text that a person moves would take on another's URL or attributes. A hint that
// holds such a thing names the first words of its text. If those stand elsewhere now, it was a move, and else an edit.
import { firstWords, MARKER, markerCount, wordsAfterMarker } from '../hints/anchors.ts'
import type { PodReader } from './reader.ts'
import type { PlacedHint } from './source.ts'

export class Moves {
  private readonly reader: PodReader
  private starts: Set<string> | undefined

  constructor(reader: PodReader) {
    this.reader = reader
  }

  /** Whether the block below a hint is not the one that it was written for. */
  hasLeft(hint: PlacedHint): boolean {
    if (typeof hint.words !== 'string') return false
    const { paragraphs, source } = this.reader
    let { next } = this.reader
    if (paragraphs[next]?.kind === 'for') next++
    const block = paragraphs.at(next)
    const isThere = !block || firstWords(source.text.slice(block.content, block.end)) === hint.words
    return !isThere && this.standElsewhere(hint.words)
  }

  /**
   * For each of a paragraph's hints, the one that fits the marker in its place: itself, another whose words have moved
   * there, or none. `offsets` are those of the markers, and `end` is that of the paragraph.
   */
  rebind(hints: readonly PlacedHint[], offsets: readonly number[], end: number): Array<PlacedHint | undefined> {
    const { source } = this.reader
    const found = hints.map(({ words }, index) =>
      typeof words === 'string' ? wordsAfterMarker(source.text, offsets[index], end) : words,
    )
    const keyOf = (hint: PlacedHint, words: unknown): string => `${markerCount(hint)} ${hint.holds ?? 0} ${words}`
    const strays = hints.filter(({ words }, index) => words !== found[index])
    const waiting = new Map<string, PlacedHint[]>()
    for (const hint of strays.toReversed()) {
      const key = keyOf(hint, hint.words)
      if (!waiting.get(key)?.push(hint)) waiting.set(key, [hint])
    }
    const bound = hints.map((hint, index) =>
      hint.words === found[index]
        ? hint
        : (waiting.get(keyOf(hint, found[index]))?.pop() ?? (this.standElsewhere(hint.words ?? '') ? undefined : hint)),
    )
    const used = new Set(bound)
    for (const hint of strays) if (!used.has(hint)) source.stale(hint)
    return bound
  }

  private standElsewhere(words: string): boolean {
    if (!this.starts) {
      this.starts = new Set()
      for (const { kind, content, end } of this.reader.paragraphs) {
        if (kind === 'for') continue
        const pod = this.reader.source.text.slice(content, end)
        this.starts.add(firstWords(pod))
        for (let at = pod.indexOf(MARKER); at >= 0; at = pod.indexOf(MARKER, at + 1))
          this.starts.add(wordsAfterMarker(pod, at, pod.length))
      }
    }
    return this.starts.has(words)
  }
}
