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
