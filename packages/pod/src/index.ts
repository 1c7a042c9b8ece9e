export type { MarkdownHelp } from './help.ts'
export { type DecodedPod, decodePod } from './read/decode.ts'
export { readPod } from './read/index.ts'
export { writePod } from './write/index.ts'
