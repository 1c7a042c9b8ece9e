import fc from 'fast-check'
import { expect, test } from 'vitest'
import { differenceOf } from './difference.ts'

test('only what differs is in the stretch', () => {
  expect(differenceOf('http://a', 'https://a')).toEqual({ from: 4, oldTo: 4, newTo: 5 })
})

test('the stretch turns one text into the other, and cuts no character in two', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁', '🈀') })
  const property = fc.property(text, text, (old, fresh) => {
    const { from, oldTo, newTo } = differenceOf(old, fresh)
    const parts = [old.slice(0, from), fresh.slice(from, newTo), old.slice(oldTo)]
    expect(parts.join('')).toBe(fresh)
    expect(parts.every((part) => part.isWellFormed())).toBe(true)
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})
