export { sanitized } from '../write/sanitize/index.ts'
