import { basePointBefore, followsCjk, isCjk } from '@treemark/text'
import { keepsUniform } from '../read/block/uniform-list.ts'
import { takeFenceAttributes } from './attributes/fence.ts'
import { attributesAt } from './attributes/parse.ts'

/** What some options change inside CommonMark's own constructs, where no extension reaches. */
export const DIALECT_RULES = {
  cjk: { basePointBefore, followsCjk, isCjk },
  attributes: { attributesAt, takeFenceAttributes },
  uniformLists: keepsUniform,
}

export type DialectRules = typeof DIALECT_RULES
