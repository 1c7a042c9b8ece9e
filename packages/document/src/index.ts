export { decodeDocument } from './decode.ts'
export * from './entries/index.ts'
export { FORMATS, formatOfName } from './formats.ts'
