import type { NoteKind, NumberedNote } from '@treemark/tree'
import type { Settings } from '../../options.ts'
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

function github({ footnoteIdPrefix: prefix, footnoteLabel, footnoteBackLabel }: Settings): NoteStyle {
  const idOf = (name: string, note: NumberedNote): string =>
    `${prefix ?? 'user-content-'}${name}-${encodeUrl(note.label)}`
  const useId = (note: NumberedNote, use: number): string => idOf('fnref', note) + again(use)
  const titleId = (kind: NoteKind): string => `${prefix ?? ''}${kind}-label`
  return {
    gap: ' ',
    wrapsLinks: false,
    reference(note, use) {
      const place = { href: `#${idOf('fn', note)}`, id: useId(note, use) }
      const link = tag('a', { ...place, 'data-footnote-ref': '', 'aria-describedby': titleId(note.kind) }, [
        marker(note),
      ])
      return tag('sup', {}, [link])
    },
    backLink(note, use) {
      const attributes = {
        href: `#${useId(note, use)}`,
        'data-footnote-backref': '',
        'aria-label': footnoteBackLabel.replaceAll('{n}', `${note.number}${again(use)}`),
        class: 'data-footnote-backref',
      }
      return tag('a', attributes, use > 1 ? [text('↩'), tag('sup', {}, [text(String(use))])] : [text('↩')])
    },
    item: (note, blocks) => blockTag('li', { id: idOf('fn', note) }, blocks),
    section(kind, list) {
      const title =
        kind === 'footnote'
          ? tag('h2', { class: 'sr-only', id: titleId(kind) }, [text(footnoteLabel)])
          : tag('h2', { id: titleId(kind) }, [text('Endnotes')])
      return tag('section', { 'data-footnotes': '', class: `${kind}s` }, [title, text('\n'), list, text('\n')])
    },
  }
}

function extra({ footnoteIdPrefix: prefix = '' }: Settings): NoteStyle {
  const idOf = (name: string, note: NumberedNote): string => `${prefix}${name}:${note.label.replace(/\s/g, '-')}`
  const useId = (note: NumberedNote, use: number): string => idOf(`fnref${use > 1 ? use : ''}`, note)
  return {
    gap: '\u00a0',
    wrapsLinks: true,
    reference: (note, use) =>
      tag('sup', { id: useId(note, use) }, [
        tag('a', { href: `#${idOf('fn', note)}`, class: 'footnote-ref', role: 'doc-noteref' }, [marker(note)]),
      ]),
    backLink: (note, use) =>
      tag('a', { href: `#${useId(note, use)}`, class: 'footnote-backref', role: 'doc-backlink' }, [text('↩\ufe0e')]),
    item: (note, blocks) => blockTag('li', { id: idOf('fn', note), role: 'doc-endnote' }, blocks),
    section: (kind, list) => blockTag('div', { class: `${kind}s`, role: 'doc-endnotes' }, [tag('hr'), list]),
  }
}

export const noteStyleFor = (settings: Settings): NoteStyle => ({ github, extra })[settings.footnoteStyle](settings)
