export { resolve as resolveImport } from 'import-meta-resolve'
