export { unified } from 'unified'
