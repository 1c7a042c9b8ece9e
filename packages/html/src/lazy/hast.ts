export { stringify } from '../write/stringify.ts'
export { finishHtml, hastOf } from '../write/to-hast.ts'
