// The pages that are made from the source. `npm run docs` saves them.
import { expect, test } from 'vitest'
import { apiPage } from '../scripts/api-page.ts'
import { listedCodes, messagesPage, usedCodes } from '../scripts/messages-page.ts'

const api = apiPage()

test('the API reference says what the source says', async () => {
  await expect(api.text).toMatchFileSnapshot('../docs/api.md')
})

test('every public name has a description', () => {
  expect(api.undescribed.join(' ')).toBe('')
})

test('the page of messages says what the lists of codes say', async () => {
  await expect(messagesPage()).toMatchFileSnapshot('../docs/messages.md')
})

test.each(['MessageCode', 'ErrorCode'])(
  'each %s that is used is listed with a cause and a cure, and no other',
  (kind) => {
    const listed = listedCodes(kind)
    expect(listed.map(({ name }) => name)).toEqual(usedCodes(kind))
    expect(listed.filter(({ cause, cure }) => !cause || !cure)).toEqual([])
  },
)
