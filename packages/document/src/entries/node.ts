export { parseBook, parseFile, writeFile } from '../node/index.ts'
