import type { NodeType } from '@treemark/tree'
import type { Extension } from '../../extension.ts'

/** Markua's additions, in the order in which they get a character. */
export const markua = (_allows: (type: NodeType) => boolean): Extension[] => []
