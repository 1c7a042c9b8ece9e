/** A line's code: the numbers of spaces between the tabs of its trailing white space, joined by commas. */
export const CODE = {
  none: '',
  continuation: '1',
  paragraph: '2',
  item: '3',
  raw: '4',
  comment: '5',
  url: '6',
  image: '7',
  term: '8',
  link: '9',
  lineBreak: '0,0',
  rule: '0,1',
  centredHeading: '1,0',
  note: '1,1',
  title: '7,0',
  titleHeading: '8,0',
  help: '4,1',
  anchor: '4,2',
  header: '2,2,0,0,0,1',
  trailer: '2,3,0',
} as const

/** The codes of headings 1 to 5. */
export const HEADING_CODES: readonly string[] = ['2,0', '3,0', '4,0', '5,0', '6,0']
export const CENTRED_HEADING_DEPTH = 2

/** The codes that open a block, on an empty line. */
export const OPENERS = {
  bullets: '3,1',
  numbers: '3,2',
  directory: '3,3',
  preformatted: '3,4',
  quote: '3,5',
  centred: '3,6',
  definitions: '3,7',
} as const
export type BlockKind = keyof typeof OPENERS

export const KNOWN_CODES: readonly string[] = [...Object.values(CODE), ...Object.values(OPENERS), ...HEADING_CODES]

/** An empty line with a code from 1 to this closes that many blocks. */
export const MOST_CLOSED = 4

/** The trailing white space that spells a code. */
export const spell = (code: string): string =>
  code
    .split(',')
    .map((spaces) => ' '.repeat(Number(spaces)))
    .join('\t')

/** The end of a link. Where none is open it shows nothing, and at the end of a line of code it joins the next line. */
export const JOINT = '#:'

/** Stands for a joint between `<<` or `&&` in the text of a link, which a joint would end. */
export const WORD_JOINER = '\u2060'

/** The visible bullet or number of an item. */
export const VISIBLE_MARKER = /^(?:[*o]|(\d{1,9})\))(?:[ \t]+|$)/

/** Chinese and Japanese have no spaces, so a line may end after one of these, and the next joins it with no gap. */
export const WIDE_PUNCTUATION = '、。，；：！？'

/** How far a quote or a definition is indented. */
export const BLOCK_INDENT = 4
const WIDEST_MARGIN = 40

/** Margins stop growing, so that deep nesting leaves room for the text. */
export const indented = (margin: number, by: number): number => Math.min(margin + by, WIDEST_MARGIN)
