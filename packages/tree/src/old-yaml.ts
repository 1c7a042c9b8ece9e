// We read YAML 1.2. Jekyll, PyYAML and older Hugo read 1.1, in which more unquoted words are something other than text.

const BOOLEAN = /^(?:y|n|yes|no|on|off|true|false|null|~|=|<<)$/i
/** With a base, in base 60 as `17:45` is, or with digits in groups. Ruby lets commas part them too. */
const NUMBER =
  /^[-+]?(?:0b[01_,]+|0x[\da-f_,]+|\d[\d_,]*(?::[0-5]?\d)*(?:\.[\d_]*)?(?:e[-+]\d+)?|\.[\d_]+(?:e[-+]\d+)?|\.inf|\.nan)$/i
const RUBY_SYMBOL = /^:./
const TIMESTAMP = /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:t| +)\d\d?:\d\d:\d\d(?:\.\d*)? *(?:z|[-+]\d\d?(?::?\d\d)?)?)?$/i

/** Whether text needs quotes to stay text for a reader of YAML 1.1. */
export const isNoTextInOldYaml = (text: string): boolean =>
  [BOOLEAN, NUMBER, RUBY_SYMBOL, TIMESTAMP].some((pattern) => pattern.test(text))

/** Whether such a reader takes it for a day of the calendar, perhaps with a time. */
export function isYamlDate(text: string): boolean {
  const [, year, month, day] = (TIMESTAMP.exec(text) ?? []).map(Number)
  return new Date(Date.UTC(year, month - 1, day)).getUTCMonth() === month - 1
}
