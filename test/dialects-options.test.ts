import { expect, test } from 'vitest'
import { optionsPage } from '../scripts/options-page.ts'
import { optionsType } from '../scripts/options-type.ts'

test('the reference page says what the option table says', async () => {
  await expect(optionsPage()).toMatchFileSnapshot('../docs/options.md')
})

test('the type of the options has the help of the option table', async () => {
  await expect(optionsType()).toMatchFileSnapshot('../packages/document/src/options/documented.ts')
})
