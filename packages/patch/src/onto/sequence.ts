// Finds what two sequences share, in time that is linear even if their items are all alike: first their ends, then the
// items that each has once, and only between those a diff, which gives up early.
import { diffArrays } from '#lazy/diff-arrays'
import { keepRising } from '../align.ts'

const MAX_EDITS = 200
const MAX_PASSES = 4

/** A range of the new sequence, and one of the old. */
export interface Gap {
  start: number
  end: number
  oldStart: number
  oldEnd: number
}

/** The stretches between the pairs, whose old indexes must rise. Those that are empty on either side are left out. */
export function gapsIn(indexes: readonly number[], { start, end, oldStart, oldEnd }: Gap): Gap[] {
  const gaps: Gap[] = []
  let gap = { start, oldStart }
  for (let at = start; at <= end; at++) {
    const index = at < end ? indexes[at] : oldEnd
    if (index < 0) continue
    if (at > gap.start && index > gap.oldStart) gaps.push({ ...gap, end: at, oldEnd: index })
    gap = { start: at + 1, oldStart: index + 1 }
  }
  return gaps
}

/** For each key, the index of the equal old key that it stands for, or -1. The indexes rise. */
export function matchKeys<Key>(keys: readonly Key[], olds: readonly Key[]): number[] {
  const indexes = keys.map(() => -1)
  const match = ({ start, end, oldStart, oldEnd }: Gap, pass: number): void => {
    while (start < end && oldStart < oldEnd && keys[start] === olds[oldStart]) indexes[start++] = oldStart++
    while (start < end && oldStart < oldEnd && keys[end - 1] === olds[oldEnd - 1]) indexes[--end] = --oldEnd
    if (start === end || oldStart === oldEnd) return
    const [some, others] = [keys.slice(start, end), olds.slice(oldStart, oldEnd)]
    const anchors = pass < MAX_PASSES ? byUniqueness(some, others) : undefined
    for (const [at, index] of (anchors ?? byOrder(some, others)).entries())
      if (index >= 0) indexes[start + at] = oldStart + index
    if (anchors) for (const gap of gapsIn(indexes, { start, end, oldStart, oldEnd })) match(gap, pass + 1)
  }
  match({ start: 0, end: keys.length, oldStart: 0, oldEnd: olds.length }, 0)
  return indexes
}

/** Where each key stands, or -1 if it stands more than once. */
function placesOf<Key>(keys: readonly Key[]): Map<Key, number> {
  const places = new Map<Key, number>()
  for (const [index, key] of keys.entries()) places.set(key, places.has(key) ? -1 : index)
  return places
}

function byUniqueness<Key>(keys: readonly Key[], olds: readonly Key[]): number[] | undefined {
  const [places, oldPlaces] = [placesOf(keys), placesOf(olds)]
  const indexes = keys.map((key) => (places.get(key) === -1 ? -1 : (oldPlaces.get(key) ?? -1)))
  keepRising(indexes)
  return indexes.some((index) => index >= 0) ? indexes : undefined
}

const countOf = (indexes: readonly number[]): number => indexes.filter((index) => index >= 0).length

/** Among like items a diff shifts the pairs at will, so pairing by place wins wherever it does as well. */
function byOrder<Key>(keys: Key[], olds: Key[]): number[] {
  const inPlace = keys.map((key, index) => (key === olds[index] ? index : -1))
  const known = new Set(olds)
  if (countOf(inPlace) === keys.filter((key) => known.has(key)).length) return inPlace
  const diffed: number[] = []
  let next = 0
  for (const { value, added, removed } of diffArrays(olds, keys, { maxEditLength: MAX_EDITS }) ?? []) {
    if (removed) next += value.length
    else for (const _ of value) diffed.push(added ? -1 : next++)
  }
  return countOf(diffed) > countOf(inPlace) ? diffed : inPlace
}
