/** Where two texts differ, as one stretch: from `from` to `oldTo` in the old one, and to `newTo` in the new. */
export function differenceOf(old: string, fresh: string): { from: number; oldTo: number; newTo: number } {
  let from = 0
  let oldTo = old.length
  let newTo = fresh.length
  while (from < oldTo && from < newTo && old.charCodeAt(from) === fresh.charCodeAt(from)) from++
  if (isInsidePair(old, from) || isInsidePair(fresh, from)) from--
  while (oldTo > from && newTo > from && old.charCodeAt(oldTo - 1) === fresh.charCodeAt(newTo - 1)) {
    oldTo--
    newTo--
  }
  const rest = isInsidePair(old, oldTo) || isInsidePair(fresh, newTo) ? 1 : 0
  return { from, oldTo: oldTo + rest, newTo: newTo + rest }
}

const isInsidePair = (text: string, offset: number): boolean => (text.codePointAt(offset - 1) ?? 0) > 0xffff
