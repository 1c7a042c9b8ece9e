export { whenHandled } from '../waiting.ts'
