export { toHast, toHtml } from '@treemark/html'
