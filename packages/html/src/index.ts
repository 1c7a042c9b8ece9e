export { hastHandlers } from './write/hast-handlers.ts'
export { toHast, toHtml } from './write/to-html.ts'
