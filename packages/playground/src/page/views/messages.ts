import type { Note } from '../../model/notes.ts'
import { byId, counted, make } from '../dom.ts'
import type { SourceEditor } from '../editor/source.ts'

const MOST_LISTED = 100

function drawNote({ severity, code, reason, line, column }: Note, source: SourceEditor): HTMLElement {
  const parts = [
    make('span', 'place', [line, line && column].filter(Boolean).join(':')),
    make('span', severity, severity),
    make('span', 'reason', reason, ' ', make('code', '', code)),
  ]
  const entry = make(line ? 'button' : 'div', 'message', ...parts)
  if (line) entry.onclick = () => source.goTo(line, column)
  return make('li', '', entry)
}

export function showMessages(notes: Note[], source: SourceEditor): void {
  const list = byId('messages')
  list.replaceChildren(...notes.slice(0, MOST_LISTED).map((note) => drawNote(note, source)))
  list.hidden = notes.length === 0
  const count = notes.length > MOST_LISTED ? `The first ${MOST_LISTED} messages` : counted(notes.length, 'message')
  byId('message-count').textContent = notes.length === 0 ? 'No messages' : count
}
