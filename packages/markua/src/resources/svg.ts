// An SVG image that is written out in a fence is an image with a `data:` URL in the tree.

import { htmlTags, percentDecoded } from '@treemark/text'

const PREFIX = 'data:image/svg+xml,'

/** A browser shows no SVG file that lacks its namespace, which authors leave out inline. */
function withNamespace(svg: string): string {
  const root = [...htmlTags(svg)].find(({ kind, name }) => kind === 'start' && name === 'svg')
  if (!root || root.attributes.some(({ name }) => name === 'xmlns')) return svg
  const at = root.start + '<svg'.length
  return `${svg.slice(0, at)} xmlns="http://www.w3.org/2000/svg"${svg.slice(at)}`
}

export function svgUrl(svg: string): string {
  return (
    PREFIX +
    encodeURIComponent(
      withNamespace(svg)
        .replace(/\r\n?/g, '\n')
        .replace(/\p{Cs}/gu, '\ufffd'),
    )
  )
}

/** The text that `svgUrl` makes this URL of, if there is one. */
export function svgOf(url: string): string | undefined {
  if (!url.startsWith(PREFIX)) return undefined
  const svg = percentDecoded(url.slice(PREFIX.length))
  return svgUrl(svg) === url ? svg : undefined
}
