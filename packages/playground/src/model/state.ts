import type { Mode } from '@treemark/document/public'

export const FORMATS = { markdown: 'Markdown', html: 'HTML', pod: 'POD', proletext: 'ProleText' } as const

export const MODES = {
  default: 'Default',
  commonmark: 'CommonMark',
  github: 'GitHub',
  markdown: 'Gruber',
  extended: 'Extended',
  pmarkdown: 'pmarkdown',
  markua: 'Markua',
  mdx: 'MDX',
  docusaurus: 'Docusaurus',
  mkdocs: 'MkDocs',
  hugo: 'Hugo',
  jekyll: 'Jekyll',
  vitepress: 'VitePress',
  obsidian: 'Obsidian',
} as const satisfies Partial<Record<Mode, string>>

export const TABS = {
  script: 'Script',
  tree: 'Tree',
  preview: 'Preview',
  html: FORMATS.html,
  markdown: FORMATS.markdown,
  pod: FORMATS.pod,
  proletext: FORMATS.proletext,
} as const

export type TextFormat = keyof typeof FORMATS
export type ModeName = keyof typeof MODES
export type Tab = keyof typeof TABS

export interface Source {
  text: string
  format: TextFormat
  mode: ModeName
}

/** All that an address holds. */
export interface State extends Source {
  tab: Tab
  selector: string
  script: string
}

export interface OpenedFile extends Source {
  name: string
}

export const isKeyOf = <Table extends object>(table: Table, key: unknown): key is keyof Table =>
  typeof key === 'string' && Object.hasOwn(table, key)

/** The valid fields of data that came from outside. */
export function stateFrom(data: unknown): Partial<State> {
  const { text, format, mode, tab, selector, script }: Record<string, unknown> = Object(data)
  return {
    ...(typeof text === 'string' && { text }),
    ...(isKeyOf(FORMATS, format) && { format }),
    ...(isKeyOf(MODES, mode) && { mode }),
    ...(isKeyOf(TABS, tab) && { tab }),
    ...(typeof selector === 'string' && { selector }),
    ...(typeof script === 'string' && { script }),
  }
}

/** The mode is for Markdown that is read. Markdown that is made from another format is left to the library. */
export const optionsOf = ({ format, mode }: Source): { format: TextFormat; mode?: ModeName } =>
  format === 'markdown' ? { format, mode } : { format }
