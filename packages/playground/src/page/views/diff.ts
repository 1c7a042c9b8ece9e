import type { Diff, DiffRow } from '../../worker/diff.ts'
import { counted, make } from '../dom.ts'

const TAGS = { same: 'span', gap: 'span', removed: 'del', added: 'ins' } as const

function drawRow({ kind, line, text, changed }: DiffRow): HTMLElement {
  const parts = changed
    ? [text.slice(0, changed.from), make('mark', '', text.slice(changed.from, changed.to)), text.slice(changed.to)]
    : [text]
  return make(
    'div',
    kind,
    make('span', 'line', kind === 'gap' ? '⋯' : String(line)),
    make(TAGS[kind], 'text', ...parts),
  )
}

export const drawDiff = ({ rows, isCut }: Diff): HTMLElement[] => [
  ...rows.map(drawRow),
  ...(isCut ? [make('p', 'note', 'More changes follow. Apply makes them all.')] : []),
]

export function summaryOf({ rows, isCut }: Diff): string {
  if (rows.length === 0) return 'The script changed nothing.'
  if (isCut) return 'The first of many changes'
  const count = (wanted: DiffRow['kind']): number => rows.filter(({ kind }) => kind === wanted).length
  return `${counted(count('removed'), 'line')} removed, ${count('added')} added`
}

/** On a small screen the lines before the first change can fill the pane. */
export function revealFirstChange(pane: HTMLElement): void {
  const first = pane.querySelector<HTMLElement>('.removed, .added')
  if (first && pane.scrollTop === 0 && first.offsetTop > pane.clientHeight / 3) pane.scrollTop = first.offsetTop
}
