import { expect, test } from 'vitest'
import { optionsPage } from '../scripts/options-page.ts'

test('the reference page says what the option table says', async () => {
  await expect(optionsPage()).toMatchFileSnapshot('../docs/options.md')
})
