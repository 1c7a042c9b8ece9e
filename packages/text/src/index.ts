export * from './errors.ts'
export * from './html-scanner.ts'
export * from './lines.ts'
export * from './width.ts'
