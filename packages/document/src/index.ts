export { type Decoded, decode } from './encoding/decode.ts'
export { encode } from './encoding/encode.ts'
export * from './entries/index.ts'
export { FORMATS, formatOfName } from './formats.ts'
