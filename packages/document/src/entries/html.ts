export { fromHtml, toHast, toHtml } from '../formats/html.ts'
