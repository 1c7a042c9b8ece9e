// ProleText's one piece of metadata is a title. That is too little to load a YAML library for.

const PLAIN_SCALAR = /^(?!(?:true|false|null|yes|no|on|off)$)\p{L}(?:[\p{L}\p{N} ,.()?!/-]*[\p{L}\p{N}.)?!])?$/iu
const TITLE_ENTRY = /^title:[ \t]+([^\s|>[{&*!#].*)$(?!\n[ \t]+\S)/m

export const frontMatterFor = (title: string): string =>
  `title: ${PLAIN_SCALAR.test(title) ? title : JSON.stringify(title)}`

/** The title in front matter, if it stands on one line, and whether the front matter holds more. */
export function titleIn(yaml: string): { title: string | undefined; hasMore: boolean } {
  const [entry = '', scalar] = TITLE_ENTRY.exec(yaml) ?? []
  return { title: scalar && unquoted(scalar.trim()), hasMore: yaml.trim() !== entry.trim() }
}

function unquoted(scalar: string): string {
  const [, single] = /^'((?:[^']|'')*)'/.exec(scalar) ?? []
  if (single !== undefined) return single.replaceAll("''", "'")
  const [double] = /^"(?:[^"\\]|\\.)*"/.exec(scalar) ?? []
  if (double === undefined) return scalar.split(' #')[0]
  try {
    return JSON.parse(double)
  } catch {
    // YAML has escapes that JSON lacks.
    return double.slice(1, -1)
  }
}
