import { escapePattern } from '@treemark/text'
import { type Node, textOf } from '@treemark/tree'
import type { Settings } from '../../options.ts'
import { encodeUrl } from '../escape.ts'
import type { Markup } from '../markup.ts'
import { type Tag, tag, text } from '../pieces.ts'

const reverse = (value: string): string => [...value].reverse().join('')

/**
 * Points a `mailto:` link at the decoy and keeps the address reversed in two attributes. Where the link's text shows
 * the address, that is reversed too, inside an element that draws it from right to left: it reads well with no script.
 */
export function protectAddress(anchor: Tag, link: Node, url: string, markup: Markup): Tag {
  const [, address, query] = /^mailto:([^?]+)(.*)$/is.exec(url) ?? []
  const at = address?.lastIndexOf('@') ?? -1
  if (at < 1) return anchor
  markup.needs.add('email')
  const { defaultEmail, emailObfuscateClass, emailObfuscateDataUser, emailObfuscateDataHost } = markup.settings
  const { title, ...attributes } = anchor.attributes
  const parts = (value: string): string[] => value.split(new RegExp(`(${escapePattern(address.slice(0, 320))})`, 'i'))
  const shown = parts(textOf(link))
  return {
    ...anchor,
    attributes: {
      ...attributes,
      ...(title !== undefined && parts(title).length === 1 && { title }),
      href: encodeUrl(`mailto:${defaultEmail}${query}`),
      class: `${attributes.class ?? ''} ${emailObfuscateClass}`.trim(),
      [`data-${emailObfuscateDataUser}`]: reverse(address.slice(0, at)),
      [`data-${emailObfuscateDataHost}`]: reverse(address.slice(at + 1)),
    },
    children:
      shown.length === 1
        ? anchor.children
        : shown.map((part, index) => (index % 2 ? tag('bdo', { dir: 'rtl' }, [text(reverse(part))]) : text(part))),
  }
}

/** The script that undoes `protectAddress` in a browser. */
export function restoringScript(settings: Settings): string {
  const [user, host] = [settings.emailObfuscateDataUser, settings.emailObfuscateDataHost].map((name) => `data-${name}`)
  return `
for (const link of document.querySelectorAll('a[href^="mailto:"][${user}][${host}]')) {
  const reverse = (text) => [...text].reverse().join('')
  const address = reverse(link.getAttribute('${user}')) + '@' + reverse(link.getAttribute('${host}'))
  link.href = 'mailto:' + address + link.search
  for (const shown of link.querySelectorAll('bdo[dir=rtl]')) shown.replaceWith(reverse(shown.textContent))
}
`
}
