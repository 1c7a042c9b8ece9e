import type { NoteKind, NumberedNote } from '@treemark/tree'
import { encodeUrl } from '../escape.ts'
import { blockTag, type Piece, type Tag, tag, text } from '../pieces.ts'

/** The HTML of notes. `use` counts the references to one note from 1. */
export interface NoteStyle {
  reference(note: NumberedNote, use: number): Tag
  backLink(note: NumberedNote, use: number): Piece
  item(note: NumberedNote, blocks: readonly Piece[]): Tag
  section(kind: NoteKind, list: Tag): Tag
  /** What stands between a note's last word and its first link back. */
  readonly gap: string
  /** Whether links back that follow a list or code get a paragraph. */
  readonly wrapsLinks: boolean
}

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
})

/** Endnotes count in Roman numerals, as far as a browser's list does, to tell them from footnotes. */
function marker({ kind, number }: NumberedNote): Piece {
  if (kind === 'footnote' || number > 3999) return text(String(number))
  let numeral = ''
  let left = number
  for (const [letters, value] of ROMAN) for (; left >= value; left -= value) numeral += letters
  return text(numeral)
}

const again = (use: number): string => (use > 1 ? `-${use}` : '')
const githubId = (note: NumberedNote): string => `user-content-fn-${encodeUrl(note.label)}`
const githubUseId = (note: NumberedNote, use: number): string =>
  `user-content-fnref-${encodeUrl(note.label)}${again(use)}`

const github: NoteStyle = {
  gap: ' ',
  wrapsLinks: false,
  reference(note, use) {
    const place = { href: `#${githubId(note)}`, id: githubUseId(note, use) }
    const link = tag('a', { ...place, 'data-footnote-ref': '', 'aria-describedby': `${note.kind}-label` }, [
      marker(note),
    ])
    return tag('sup', {}, [link])
  },
  backLink(note, use) {
    const attributes = {
      href: `#${githubUseId(note, use)}`,
      'data-footnote-backref': '',
      'aria-label': `Back to reference ${note.number}${again(use)}`,
      class: 'data-footnote-backref',
    }
    return tag('a', attributes, use > 1 ? [text('↩'), tag('sup', {}, [text(String(use))])] : [text('↩')])
  },
  item: (note, blocks) => blockTag('li', { id: githubId(note) }, blocks),
  section(kind, list) {
    const title =
      kind === 'footnote'
        ? tag('h2', { class: 'sr-only', id: 'footnote-label' }, [text('Footnotes')])
        : tag('h2', { id: 'endnote-label' }, [text('Endnotes')])
    return tag('section', { 'data-footnotes': '', class: `${kind}s` }, [title, text('\n'), list, text('\n')])
  },
}

const extraName = (note: NumberedNote): string => note.label.replace(/\s/g, '-')
const extraUseId = (note: NumberedNote, use: number): string => `fnref${use > 1 ? use : ''}:${extraName(note)}`

const extra: NoteStyle = {
  gap: '\u00a0',
  wrapsLinks: true,
  reference: (note, use) =>
    tag('sup', { id: extraUseId(note, use) }, [
      tag('a', { href: `#fn:${extraName(note)}`, class: 'footnote-ref', role: 'doc-noteref' }, [marker(note)]),
    ]),
  backLink: (note, use) =>
    tag('a', { href: `#${extraUseId(note, use)}`, class: 'footnote-backref', role: 'doc-backlink' }, [text('↩\ufe0e')]),
  item: (note, blocks) => blockTag('li', { id: `fn:${extraName(note)}`, role: 'doc-endnote' }, blocks),
  section: (kind, list) => blockTag('div', { class: `${kind}s`, role: 'doc-endnotes' }, [tag('hr'), list]),
}

export const NOTE_STYLES = { github, extra }
