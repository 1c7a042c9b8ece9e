const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7f',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-\\/:-@\\[-`\\{-~',
  space: '\\s',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9a-fA-F',
}
const ANCHORS: Readonly<Record<string, string>> = { '\\A': '^', '\\z': '$', '\\Z': '$' }

const MODIFIERS = /^\(\?\^?([imsxu]*)(?:\)(.*)|:(.*)\))$/s
const PART = /\[:(\w+):\]|\\Q(.*?)(?:\\E|$)|\\[xpP]\{[^}]*\}|\\.|\(\?>|[^\\]/gs

/**
 * A Perl pattern in JavaScript's syntax: modifiers around the whole, POSIX classes, `\A`, `\z`, `\h`, `\x{…}` and
 * `\Q…\E`. Atomic groups and possessive quantifiers become plain ones. What is still no pattern comes back as text,
 * for the option's own check to refuse.
 */
export function fromPerlPattern(typed: string): RegExp | string {
  const [, modifiers = '', rest, wrapped] = MODIFIERS.exec(typed) ?? []
  const isWrapped = wrapped !== undefined && compiled(wrapped, '') !== undefined
  const body = rest ?? (isWrapped ? wrapped : typed)
  let inClass = false
  let follows = ''
  const source = body.replace(PART, (part: string, posix: string | undefined, quoted: string | undefined) => {
    const previous = follows
    follows = part
    if (posix) return POSIX_CLASSES[posix] ?? part
    if (quoted !== undefined) return quoted.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')
    if (part === '\\h') return inClass ? ' \\t' : '[ \\t]'
    if (part.startsWith('\\x{')) return `\\u${part.slice(2)}`
    if (part === '[' || part === ']') inClass = part === '['
    if (inClass) return part
    if (part === '(?>') return '(?:'
    if ((part === '+' && /^[*+?}]$/.test(previous)) || (modifiers.includes('x') && /^\s$/.test(part))) return ''
    return ANCHORS[part] ?? part
  })
  const flags = modifiers.replace(/[^is]/g, '') + (/\\[pPu]\{/.test(source) ? 'u' : '')
  return compiled(source, flags) ?? typed
}

function compiled(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags)
  } catch {
    return undefined
  }
}
