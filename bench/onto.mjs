// Times the option `onto` on paragraphs that are all alike, where pairing by content has the least to go by.
//   node bench/onto.mjs [SIZE…]
import { parse } from 'treemark'

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10_000, 40_000]

const WORDS = 'Let the kiln cool slowly before you open the door.'
const changed = WORDS.replace('cool', 'rest')

/** What becomes of the paragraph at an index. */
const CHANGES = {
  'No change': () => [WORDS],
  'One word in the middle': (index, size) => [index === size >> 1 ? changed : WORDS],
  'A word in every tenth': (index) => [index % 10 === 0 ? changed : WORDS],
  'A different word in each': (index) => [WORDS.replace('cool', `cool${index}`)],
  'A heading above every tenth': (index) => (index % 10 === 0 ? ['Care', WORDS] : [WORDS]),
  'Every other one removed': (index) => (index % 2 === 0 ? [WORDS] : []),
}

const textIn = {
  markdown: (paragraphs) => `${paragraphs.map((text) => (text === 'Care' ? '# Care' : text)).join('\n\n')}\n`,
  pod: (paragraphs) => `=pod\n\n${paragraphs.map((text) => (text === 'Care' ? '=head1 Care' : text)).join('\n\n')}\n`,
}

/** In milliseconds. Unlike the clock, it does not count what else the machine is doing. */
function processorTime(work) {
  const start = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(start)
  return Math.round((user + system) / 1000)
}

function measure(change, size, from, to) {
  const paragraphs = Array.from({ length: size }, (_, index) => change(index, size)).flat()
  const doc = parse(textIn[from](paragraphs), { format: from })
  const onto = textIn[to](Array.from({ length: size }, () => WORDS.replace(' before', '\nbefore')))
  return processorTime(() => doc.to(to, { onto }))
}

const DIRECTIONS = [
  ['pod', 'markdown'],
  ['markdown', 'pod'],
]
console.log(`| Change | ${DIRECTIONS.map(([, to]) => `Onto ${to}, ms at ${sizes.join(' / ')}`).join(' | ')} |`)
for (const [from, to] of DIRECTIONS) measure(CHANGES['A different word in each'], 2000, from, to)
for (const [name, change] of Object.entries(CHANGES)) {
  const times = DIRECTIONS.map(([from, to]) => sizes.map((size) => measure(change, size, from, to)).join(' / '))
  console.log(`| ${name} | ${times.join(' | ')} |`)
}
