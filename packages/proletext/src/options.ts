import { type CommonSettings, flag, option, type ValuesOf } from '@treemark/tree'

export const PROLETEXT_OPTIONS = {
  width: option('number', 60, 'The column at which ProleText is wrapped.'),
  images: flag(false, 'Keep images in ProleText, rather than their alt text.'),
}

export type Settings = CommonSettings & ValuesOf<typeof PROLETEXT_OPTIONS>
