export { finishHtml, writeHast, writeHtml, writeHtmlDirectly } from '@treemark/html'
