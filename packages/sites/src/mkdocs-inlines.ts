import { inlineMatch, type SiteExtension } from './scan/syntax.ts'

const ICON_SET = '(?:material|fontawesome|octicons|simple)-'
/** Only an icon's name is sure to be one inside a word, as in `a:b:c`. */
const ICON = new RegExp(`(?:(?=:${ICON_SET})|(?<![\\p{L}\\p{N}])):([a-z][a-z\\d_+-]{0,80}|[+-]1):`, 'uy')

/** If not, it is an emoji. */
export const isIconName = (name: string): boolean => new RegExp(`^${ICON_SET}`).test(name)

/** `:material-check:`, and any emoji by its name. */
export const icons: SiteExtension = {
  name: 'icons',
  inline: [
    {
      ...inlineMatch('mkdocsIcon', ':', ICON, (name) => ({ type: 'mkdocsIcon', name })),
      when: /:(?=[a-z+-][\w+-]{0,80}:)/,
    },
  ],
  print: { mkdocsIcon: ({ name }) => `:${name}:` },
}

/** `++ctrl+c++` */
export const keys: SiteExtension = {
  name: 'keys',
  inline: [
    {
      ...inlineMatch(
        'mkdocsKeys',
        '+',
        /\+\+((?:[\w-]{1,40}|"[^"\r\n]{1,40}")(?:\+(?:[\w-]{1,40}|"[^"\r\n]{1,40}")){0,9})\+\+/y,
        (value) => ({ type: 'mkdocsKeys', value }),
      ),
      when: /\+(?=\+)/,
    },
  ],
  print: { mkdocsKeys: ({ value }) => `++${value}++` },
}
