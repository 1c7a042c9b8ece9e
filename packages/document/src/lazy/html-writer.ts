export { writeHast, writeHtml, writeHtmlDirectly } from '@treemark/html'
