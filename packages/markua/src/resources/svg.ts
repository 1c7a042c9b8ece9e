// An SVG image that is written out in a fence is an image with a `data:` URL in the tree.
import { percentDecoded } from './kinds.ts'

const PREFIX = 'data:image/svg+xml,'

/** A browser shows no SVG file that lacks its namespace, which authors leave out inline. */
export function svgUrl(svg: string): string {
  const named = svg.includes('xmlns=') ? svg : svg.replace(/<svg\b/, '<svg xmlns="http://www.w3.org/2000/svg"')
  return PREFIX + encodeURIComponent(named.replace(/\r\n?/g, '\n').replace(/\p{Cs}/gu, '\ufffd'))
}

/** The text that `svgUrl` makes this URL of, if there is one. */
export function svgOf(url: string): string | undefined {
  if (!url.startsWith(PREFIX)) return undefined
  const svg = percentDecoded(url.slice(PREFIX.length))
  return svgUrl(svg) === url ? svg : undefined
}
