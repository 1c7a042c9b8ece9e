import fc from 'fast-check'

const LINE_STARTS = ['', '', '', '', '> ', '- ', '1. ', '  ', '    ', '\t', ': ', ':   ', '# ', '[^n]: ']
const LINES = [
  ...[
    '',
    '',
    '',
    '$$',
    '\\[',
    '\\]',
    ':::',
    '::: a [*b*] {#c}',
    '::::d',
    '*[AB]: t',
    '[r]: u {.a}',
    '```',
    '~~~ {.a #b}',
  ],
  ...['| a | b |', '| c ||', '|-|-|', '+--+--+', ': e : f :', '[cap]', '===', '---', '<div markdown="1">', '</div>'],
  ...['<p markdown=1>*a*</p>', '<div>', '<td markdown=block>- a</td>'],
]
const WORDS = [
  ...['a', 'word', 'AB', ' ', ' ', ' ', '*', '**', '_', '~', '~~', '^', '++', '$', '$$', '`', '[', ']', '(', ')', '|'],
  ...[
    '^[n]',
    '[^](n)',
    '[^n]',
    '[r]',
    '[l](u)',
    '{#i}',
    '{.c k="v"}',
    '\\(',
    '\\)',
    'M<A>',
    'RT#1',
    '&amp;',
    '<b>',
    '\\',
  ],
]

const line = fc
  .tuple(
    fc.constantFrom(...LINE_STARTS),
    fc.oneof(
      fc.constantFrom(...LINES),
      fc.array(fc.constantFrom(...WORDS), { maxLength: 7 }).map((words) => words.join('')),
    ),
  )
  .map((parts) => parts.join(''))

/** Texts in which the syntax of all dialects meets. */
export const dialectText = fc
  .tuple(fc.array(line, { maxLength: 9, size: 'max' }), fc.constantFrom('\n', '\n', '\r\n'))
  .map(([lines, lineEnd]) => lines.join(lineEnd))
