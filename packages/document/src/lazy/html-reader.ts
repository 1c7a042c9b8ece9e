export { parsePage, readHtml } from '@treemark/html'
