export { stringify } from '../write/stringify.ts'
export { hastOf } from '../write/to-hast.ts'
