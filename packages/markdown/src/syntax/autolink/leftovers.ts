import { classOf, codeAt, WORD } from '@treemark/text'
import type { TextMatch, TextSearch } from '../../extension.ts'
import { emailEnd, emailStart } from './scan.ts'

const CANDIDATE = /(https?(?=:\/\/))|(www(?=\.))|@/gi
const HOST = /[\w.-]{1,256}/y
const REST = /[^ \t\r\n]*/y
const TRAILING = `!"&'),.:;<>?]}`

const searchWith =
  (wwwScheme: string): TextSearch =>
  (value, inLink) => {
    const matches: TextMatch[] = []
    if (inLink) return matches
    let taken = 0
    CANDIDATE.lastIndex = 0
    for (let found = CANDIDATE.exec(value); found; found = CANDIDATE.exec(value)) {
      const [word, scheme, www] = found
      const isUrl = word !== '@'
      const key = isUrl ? found.index + word.length : found.index
      const start = isUrl ? found.index : emailStart(value, key)
      const end = isUrl ? looseUrlEnd(value, start, scheme ? key + 3 : start) : start < key ? emailEnd(value, key) : -1
      if (end < 0 || start < taken) continue
      const named = isUrl
        ? ''
        : (/(?<![\w+.@-])(?:mailto|xmpp):$/.exec(value.slice(Math.max(taken, start - 8), start))?.[0] ?? '')
      const url = (scheme ? '' : www ? `${wwwScheme}://` : named || 'mailto:') + value.slice(start, end)
      // GitHub links an address even with a backslash before its `@`.
      matches.push({
        start: start - named.length,
        end,
        key,
        ignoresBackslash: !isUrl,
        node: { type: 'link', title: null, url, children: [] },
      })
      CANDIDATE.lastIndex = taken = end
    }
    return matches
  }

/** Bare links in finished text, by the scheme that a `www.` name gets. */
export const searchFor = { http: searchWith('http'), https: searchWith('https') }

function looseUrlEnd(value: string, start: number, hostStart: number): number {
  if (classOf(codeAt(value, start - 1)) === WORD) return -1
  HOST.lastIndex = hostStart
  const host = HOST.exec(value)?.[0] ?? ''
  const lastTwo = host.split('.').slice(-2)
  const isValid = (part: string): boolean => part === '' || (!part.includes('_') && /[^-]/.test(part))
  if (!/^[a-z0-9]/i.test(host) || lastTwo.length < 2 || !lastTwo.every(isValid)) return -1

  REST.lastIndex = hostStart
  const whole = REST.exec(value)?.[0] ?? ''
  let end = whole.length
  while (TRAILING.includes(whole[end - 1])) end--
  const kept = whole.slice(0, end)
  for (let open = kept.split('(').length - kept.split(')').length; open > 0 && whole.includes(')', end); open--) {
    end = whole.indexOf(')', end) + 1
  }
  return hostStart + end
}
