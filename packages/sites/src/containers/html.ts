import type { HtmlPage, HtmlRules } from '@treemark/html'
import { admonitionTitle, alertKindOf, labelOf } from '@treemark/tree'

/** Admonitions and tabs get the markup of GitHub's alerts, for which a whole page has styles. */
export const admonitionHtml = (page: HtmlPage): HtmlRules => ({
  node(node, next) {
    if (node.type !== 'containerDirective' || node.data?.hName) return next(node)
    const alert = alertKindOf(node.name)
    const label = labelOf(node)
    if (!alert && !label) return next(node)
    const { collapsible, ...others } = node.attributes ?? {}
    const isFolded = Boolean(collapsible) || node.name === 'details'
    const own = {
      class: `markdown-alert${alert ? ` markdown-alert-${alert}` : ''} ${node.name.toLowerCase()}`,
      ...(collapsible === 'open' && { open: '' }),
    }
    const words = admonitionTitle(node)
    const title =
      words.length > 0 ? [page.element(isFolded ? 'summary' : 'p', { class: 'markdown-alert-title' }, words)] : []
    const blocks = node.children.slice(label ? 1 : 0)
    return [
      page.block(isFolded ? 'details' : 'div', page.attributes({ ...node, attributes: others }, own), [
        ...title,
        ...blocks,
      ]),
    ]
  },
})
