export { writeHast, writeHtml } from '@treemark/html'
