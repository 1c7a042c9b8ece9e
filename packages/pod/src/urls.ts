import type { Settings } from './options.ts'

/** What an `L<>` names on another page. */
export interface PageTarget {
  page: string
  section?: string | undefined
}

type UrlSettings = Pick<Settings, 'podUrl' | 'manUrl'>

const METACPAN = 'https://metacpan.org/pod/'
const PERL_FUNCTION = /^http:\/\/perldoc\.perl\.org\/functions\/([\w-]+)\.html$/
export const MAN_PAGE = /^([^/|]+)\(([-a-zA-Z0-9]+)\)$/

const encode = (part: string): string =>
  /^[\w:.-]*$/.test(part) ? part : encodeURI(part.replace(/\p{Cs}/gu, '\uFFFD')).replace(/[#?]/g, encodeURIComponent)

export function urlOfPage({ page, section }: PageTarget, { podUrl, manUrl }: UrlSettings): string {
  const man = MAN_PAGE.exec(page)
  if (man) return typeof manUrl === 'string' ? `${manUrl}${encode(man[1])}.${man[2]}` : manUrl(man[1], man[2])
  if (typeof podUrl !== 'string') return podUrl(page, section)
  return podUrl + encode(page) + (section ? `#${encode(section.replace(/\s+/g, '-'))}` : '')
}

/** The page and section that `urlOfPage` would turn into this very URL, if there are any. */
export function pageOfUrl(url: string, { podUrl, manUrl }: UrlSettings): PageTarget | undefined {
  if (typeof manUrl === 'string' && manUrl && url.startsWith(manUrl)) {
    const man = /^([\w.+-]+)\.(\d[a-z]*)$/.exec(url.slice(manUrl.length))
    if (man) return { page: `${man[1]}(${man[2]})`, section: undefined }
  }
  const prefix = typeof podUrl === 'string' && podUrl && url.startsWith(podUrl) ? podUrl : METACPAN
  if (!url.startsWith(prefix)) return undefined
  const parts = /^(\w[\w-]*(?:::\w+)*)(?:#(.+))?$/.exec(url.slice(prefix.length))
  if (!parts) return undefined
  try {
    // A hyphen at the start of a word belongs to it, as in `-X`.
    const section = parts[2] && decodeURIComponent(parts[2]).replace(/(?<=[^-])-(?=[^>])/g, ' ')
    const target = { page: parts[1], section }
    return urlOfPage(target, { podUrl: prefix, manUrl }) === url ? target : undefined
  } catch {
    return undefined
  }
}

/** Whether `pageOfUrl` is sure to give this target back. */
export const isToldByUrl = ({ page, section }: PageTarget, { podUrl, manUrl }: UrlSettings): boolean =>
  /^\w[\w-]*(?:::\w+)*$/.test(page)
    ? typeof podUrl === 'string' && podUrl !== '' && !section?.includes('-')
    : typeof manUrl === 'string' && !section && /^[\w.+-]+\(\d[a-z]*\)$/.test(page)

/** The URL that the Perl formatting code `P<name>` gives. */
export const urlOfFunction = (name: string): string => `http://perldoc.perl.org/functions/${encode(name)}.html`

export const functionOfUrl = (url: string): string | undefined => PERL_FUNCTION.exec(url)?.[1]
