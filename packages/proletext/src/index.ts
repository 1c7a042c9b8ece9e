export { showCodes } from './read/debug.ts'
export { fromProleText } from './read/index.ts'
export { ProleTextReader } from './read/reader.ts'
export { toProleText } from './write/writer.ts'
