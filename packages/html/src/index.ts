export { htmlEncoding } from './read/encoding.ts'
export { fromHtml } from './read/from-html.ts'
export { hastHandlers } from './write/hast-handlers.ts'
export { toHast, toHtml } from './write/to-html.ts'
