import { type CommonSettings, flag, option, type ValuesOf } from '@treemark/tree'

export const PROLETEXT_OPTIONS = {
  width: option('number', 60),
  images: flag(false),
}

export type Settings = CommonSettings & ValuesOf<typeof PROLETEXT_OPTIONS>
