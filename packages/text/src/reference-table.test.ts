import { characterEntities } from 'character-entities'
import { characterEntitiesLegacy } from 'character-entities-legacy'
import { expect, test } from 'vitest'

const HEAD = `// Made by reference-table.test.ts, when that is run with \`-u\`.

/**
 * HTML's named characters, in the order of their code points. An entry is the step from the last code point, unless
 * that is 1, then the names, and after a \`+\` any second code point. A name with a \`!\` may lack its semicolon.
 */`

function packed(): string {
  const names = new Map<string, string[]>()
  for (const [name, value] of Object.entries(characterEntities)) {
    names.set(value, [...(names.get(value) ?? []), characterEntitiesLegacy.includes(name) ? `${name}!` : name])
  }
  const rows = [...names].map(([value, all]) => ({ codes: [...value].map((each) => each.codePointAt(0) ?? 0), all }))
  rows.sort((a, b) => a.codes[0] - b.codes[0])
  const entries = rows.map(({ codes: [first, second], all }, index) => {
    const step = first - (rows[index - 1]?.codes[0] ?? 0)
    return `${step === 1 ? '' : step}${all.join()}${second ? `+${second}` : ''}`
  })
  return entries.join(' ').replace(/(.{1,119})(?: |$)/g, '$1\n')
}

test('the table says what the library says', async () => {
  await expect(`${HEAD}\nexport const REFERENCE_TABLE = \`\n${packed()}\`\n`).toMatchFileSnapshot('reference-table.ts')
})
