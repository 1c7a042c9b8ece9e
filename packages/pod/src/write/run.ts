import { checksum, firstWords, isParticular, MARKER, markerCount, wordsAfterMarker } from '../hints/anchors.ts'
import type { Hint } from '../hints/kinds.ts'
import type { Context } from './escape.ts'

/** The state of one POD paragraph while its inline nodes are written. */
export class Run {
  context: Context = 'top'
  /** POD allows no link within a link. */
  inLink = false
  /** Whether browsers should get the paragraph as HTML. */
  hasImage = false
  /** That of the open `<a>`. */
  address: string | undefined
  hints: Hint[] = []
  /** How many of the hints have markers in the text. */
  markedHints = 0
  private links: Array<[shown: string, hint: Hint | undefined, url: string]> | undefined
  /** The hint that each marker in turn starts. */
  private readonly markers: Array<Hint | undefined> = []

  /** Notes a hint that starts here, and gives its marker. */
  open(hint: Hint): string {
    this.hints.push(hint)
    this.markers.push(hint)
    this.markedHints++
    return MARKER
  }

  /** Notes each `L<>`, since a hint must tell its own from others that start with the same words. */
  link(shown: string, hint: Hint | undefined, url = shown): void {
    this.links ??= []
    this.links.push([shown, hint, url])
    if (hint) this.hints.push(hint)
  }

  /** Gives a function that forgets what is noted from now on. */
  checkpoint(): () => void {
    const { hasImage, address, markedHints } = this
    const [hints, markers, links] = [this.hints.length, this.markers.length, this.links?.length ?? 0]
    return () => {
      Object.assign(this, { hasImage, address, markedHints })
      this.hints.splice(hints)
      this.markers.splice(markers)
      this.links?.splice(links)
    }
  }

  /** The hints, each tied to its place in the paragraph's text. */
  finish(pod: string): Hint[] {
    let at = -1
    for (const hint of this.markers) {
      at = pod.indexOf(MARKER, at + 1)
      if (hint && isParticular(hint)) hint.words = wordsAfterMarker(pod, at, pod.length) || undefined
    }
    if (this.hints.length === 0 || !this.links) return this.hints
    const seen = new Map<string, number>()
    for (const [shown, hint] of this.links) {
      const key = firstWords(shown)
      const nth = (seen.get(key) ?? 0) + 1
      seen.set(key, nth)
      if (!hint) continue
      hint.subject = key
      if (nth > 1) hint.nth = nth
    }
    for (const [, hint, url] of this.links) {
      if (hint && isParticular(hint) && seen.get(hint.subject ?? '') !== 1) hint.to = checksum(url)
    }
    return this.hints
  }

  /** Marks where `hint` starts and, unless its end shows by itself, where it ends. */
  around(hint: Hint, content: () => string): string {
    const start = this.open(hint)
    const before = this.markedHints
    const inner = content()
    if (markerCount(hint) === 1) return start + inner
    if (this.markedHints > before) hint.holds = this.markedHints - before
    this.markers.push(undefined)
    return start + inner + MARKER
  }
}
