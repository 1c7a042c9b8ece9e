import { noteFrom } from '../model/notes.ts'
import type { OpenedFile } from '../model/state.ts'
import { byId } from './dom.ts'
import { ask } from './engine.ts'
import { notify } from './notice.ts'

/** The library's own limit. A larger file is refused before it is read. */
const LARGEST_FILE = 64 * 2 ** 20

/** The file that `treemark playground FILE` wrote into this copy of the page. */
export const givenFile = (): OpenedFile | undefined => JSON.parse(byId('given').textContent) ?? undefined

/** Takes a file from the Open button, or one that is dropped on the page. */
export function acceptFiles(onOpen: (file: OpenedFile) => void): void {
  async function open(chosen: File | undefined): Promise<void> {
    if (!chosen) return
    try {
      if (chosen.size > LARGEST_FILE) throw new Error('It is larger than 64 MiB.')
      const { file, notes } = await ask('open', {
        name: chosen.name,
        bytes: new Uint8Array(await chosen.arrayBuffer()),
      })
      onOpen(file)
      if (notes.length > 0) notify(`${file.name}: ${notes[0].reason}`)
    } catch (error) {
      notify(`${chosen.name} was not opened. ${noteFrom(error).reason}`)
    }
  }

  const picker = byId('picker', HTMLInputElement)
  byId('open').onclick = () => picker.click()
  picker.onchange = async () => {
    await open(picker.files?.[0])
    picker.value = ''
  }

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return
    // The editor would insert the file's text at the pointer.
    event.preventDefault()
    event.stopPropagation()
    const hasLeft = event.type === 'drop' || (event.type === 'dragleave' && !event.relatedTarget)
    document.body.classList.toggle('dropping', !hasLeft)
    if (event.type === 'drop') open(event.dataTransfer.files[0])
  }
  for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, true)
}
