import { FORMATS, isKeyOf, TABS, type Tab } from '../model/state.ts'
import { byId, make } from './dom.ts'

const NAMES = Object.keys(TABS).filter((name) => isKeyOf(TABS, name))

export class Tabs {
  #current: Tab = 'script'

  constructor(onChoose: () => void) {
    const choose = (tab: Tab | undefined): void => {
      if (!tab) return
      this.current = tab
      byId(`tab-${tab}`).focus()
      onChoose()
    }
    for (const [index, tab] of NAMES.entries()) {
      const button = make('button', '', TABS[tab])
      button.id = `tab-${tab}`
      button.role = 'tab'
      button.setAttribute('aria-controls', 'panel')
      button.onclick = () => choose(tab)
      const steps: Record<string, number> = {
        ArrowLeft: index - 1,
        ArrowRight: (index + 1) % NAMES.length,
        Home: 0,
        End: -1,
      }
      button.onkeydown = ({ key }) => choose(key in steps ? NAMES.at(steps[key]) : undefined)
      byId('tabs').append(button)
    }
  }

  get current(): Tab {
    return this.#current
  }

  set current(current: Tab) {
    this.#current = current
    for (const tab of NAMES) {
      const button = byId(`tab-${tab}`)
      button.ariaSelected = String(tab === current)
      button.tabIndex = tab === current ? 0 : -1
    }
    byId('panel').setAttribute('aria-labelledby', `tab-${current}`)
    byId('script-view').hidden = current !== 'script'
    byId('tree').hidden = current !== 'tree'
    byId('preview-view').hidden = current !== 'preview'
    byId('output-view').hidden = !isKeyOf(FORMATS, current)
  }
}
