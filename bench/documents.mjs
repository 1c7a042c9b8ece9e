import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

const CHINESE =
  '渡船每天清晨从北岸出发，经过**三座小岛**，在中午之前到达[南港](/south)。遇到大风，船长会把`班次`推迟一个小时。'

/** Made-up documents of other kinds than a manual, so that no gain is one corpus's alone. */
export const KINDS = {
  small: () => times(4000, (index) => `# Note ${index}\n\nRing the *harbour* about [berth ${index}](/b/${index}).\n`),
  chinese: () =>
    times(30, (index) => `# 第${index}章\n\n${`${CHINESE}\n${CHINESE.replace(/[*`]/g, '')}\n\n`.repeat(60)}`),
  tables: () =>
    times(30, () => {
      const rows = times(300, (row) => `| Pier ${row} | ${row * 7} | \`tide\` | *open* until dusk |\n`)
      return `# Piers\n\n| Name | Depth | Gauge | Notes |\n| --- | --: | --- | --- |\n${rows.join('')}`
    }),
  nested: () =>
    times(30, () => {
      const items = times(12, (depth) => `> ${'  '.repeat(depth)}- A mooring with *one **more** knot* in it\n`)
      return `# Moorings\n\n${`${items.join('')}\n`.repeat(30)}`
    }),
}

export const MANUAL = fileURLToPath(new URL('../docs', import.meta.url))

/** The Markdown files in a folder, at most so many, or the documents of a kind. */
export function documentsOf(input, most) {
  // Decoding bytes gives flat strings, as reading a file does.
  if (Object.hasOwn(KINDS, input)) return KINDS[input]().map((text) => Buffer.from(text).toString())
  return readdirSync(input, { recursive: true })
    .filter((name) => /\.(mdx?|markdown)$/i.test(name) && !name.includes('node_modules'))
    .sort()
    .slice(0, most)
    .map((name) => readFileSync(join(input, name), 'utf8'))
}
