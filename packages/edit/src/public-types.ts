// The public methods of elements and sections name two types of the package above. Nothing crosses at run time.
export type { Document, Options } from '../../document/src/index.ts'
