import { type OpenedFile, type State, stateFrom } from '../model/state.ts'
import { sampleFor } from '../samples/index.ts'
import { FILE_SCRIPT, FIRST_SCRIPT } from '../samples/scripts.ts'
import { Address } from './address.ts'
import { byId } from './dom.ts'
import { acceptFiles, givenFile } from './files.ts'
import { notify } from './notice.ts'
import { Playground } from './playground.ts'

const address = new Address(() => ({ state: playground.state, isTrusted: playground.isTrusted }))
const playground: Playground = new Playground(() => address.saveSoon())
const given = givenFile()
/** The text as it was opened. One that differs, and is too large for the address, is lost with the tab. */
let openedText = ''

function noteOpened(file: OpenedFile | undefined): void {
  openedText = playground.state.text
  document.title = `${file ? `${file.name} – ` : ''}treemark playground`
}

async function start(): Promise<void> {
  const { state: linked = {}, isTrusted = true } = (await address.read()) ?? {}
  const state: Omit<State, 'text'> & Partial<State> = {
    format: 'markdown',
    mode: 'default',
    // An edit rewrites all of an HTML page, so its diff says little.
    tab: given?.format === 'html' ? 'markdown' : 'script',
    selector: '',
    script: given ? FILE_SCRIPT : FIRST_SCRIPT,
    ...linked,
    ...(linked.text === undefined && stateFrom(given)),
  }
  if (state.text === undefined && linked.format)
    notify('The document was too large for the address, so this is a sample.')
  playground.load({ ...state, text: state.text ?? sampleFor(state) }, isTrusted)
  noteOpened(given)
}

acceptFiles((file) => {
  playground.open(file)
  noteOpened(file)
})
byId('share').onclick = () => address.share()
byId('about-open').onclick = () => byId('about', HTMLDialogElement).showModal()
addEventListener('hashchange', start)
addEventListener('beforeunload', (event) => {
  if (!address.holdsText && playground.state.text !== openedText) event.preventDefault()
})
start()
