export { fromHtml, toHast, toHtml } from '@treemark/html'
