/** The form in which two labels are compared, and mdast's `identifier`. */
export function normalizeLabel(label: string): string {
  if (!/[^ -~]|^ | $| {2}/.test(label)) return label.toLowerCase()
  // Going through upper case folds letters such as ß, which lower case alone leaves apart from their equals.
  return label
    .replace(/[ \t\r\n]+/g, ' ')
    .replace(/^ | $/g, '')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
}

/** For Markdown between brackets, which a bracket with no partner would end, or keep from ending. Code hides them. */
export function withLoneBracketsEscaped(text: string): string {
  const open: number[] = []
  const lone = new Set<number>()
  for (const { 0: found, index } of text.matchAll(/\\.|`[^`]*`|[[\]]/g)) {
    if (found === '[') open.push(index)
    else if (found === ']' && open.pop() === undefined) lone.add(index)
  }
  for (const index of open) lone.add(index)
  return text.replace(/[[\]]/g, (bracket, index: number) => (lone.has(index) ? `\\${bracket}` : bracket))
}
