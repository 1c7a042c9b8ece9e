import type { Settings } from '@treemark/tree'
import type { Extension } from '../../extension.ts'

/** Markua's additions, in the order in which they get a character. */
export const markua = (_settings: Settings): Extension[] => []
