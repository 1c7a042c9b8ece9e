// The Markdown that the generated pages share.

export const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``)

const row = (cells: string[]): string => `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, '\\|')).join(' | ')} |`

export const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map(row).join('\n')

export const madeBy = (script: string, source: string): string =>
  `<!-- Made by scripts/${script} from ${source}. Change that, then run \`npm run docs\`. -->`
