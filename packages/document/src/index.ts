export { createLineConverter, type LineConverter } from './line-converter.ts'
