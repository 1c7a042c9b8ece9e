import { deflateSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fragmentOf, stateIn } from './link.ts'

const packed = (json) => `1.${deflateSync(json).toString('base64url')}`

test('any text comes back from a fragment that needs no escapes', async () => {
  const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code))
  const property = fc.asyncProperty(fc.string({ unit }), async (text) => {
    const state = { text, format: 'pod', mode: 'hugo', tab: 'tree', selector: 'a > b', script: text }
    const fragment = await fragmentOf(state)
    expect(fragment).toMatch(/^1\.[\w-]+$/)
    expect(await stateIn(fragment)).toEqual(state)
  })
  await fc.assert(property, { seed: 1, numRuns: 30 })
})

test('the stored form is deflated JSON, of which only valid fields are taken', async () => {
  const json = '{"text":"a","format":"constructor","mode":7,"tab":"pod","script":{},"trusted":true}'
  expect(await stateIn(packed(json))).toEqual({ text: 'a', tab: 'pod' })
})

test('a damaged fragment gives nothing', async () => {
  for (const fragment of ['intro', '1.', '1.%%%', packed('{'), packed('{"text":"abcdef"}').slice(0, -6)])
    expect(await stateIn(fragment), fragment).toBeUndefined()
})

test('a state that is too large is neither written nor inflated', async () => {
  const noise = Array.from({ length: 20_000 }, (_, n) => Math.sin(n)).join('')
  for (const text of [noise, 'a'.repeat(400_001), 'é'.repeat(300_000)])
    expect(await fragmentOf({ text })).toBeUndefined()
  expect(await stateIn(packed(JSON.stringify({ text: 'a'.repeat(2e6) })))).toBeUndefined()
})
