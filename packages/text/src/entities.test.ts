import { characterEntities } from 'character-entities'
import { decodeHTML, decodeHTMLAttribute } from 'entities/decode'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decodeEntity, decodeHtmlText, htmlValueOf } from './entities.ts'

const NAMES = 'amp lt gt quot apos nbsp copy ndash mdash hellip not notin constructor'.split(' ')

test('the commonest references mean what the library says', () => {
  const references = NAMES.slice(0, -3).map((name) => `&${name};`)
  expect(references.map(decodeEntity)).toEqual(references.map((reference) => decodeHTML(reference)))
})

test('text and attributes are decoded as the library decodes them whole', () => {
  const piece = fc.constantFrom(
    ...NAMES.map((name) => `&${name}`),
    ...'&;;;=_#xa1 ',
    '&#65',
    '&#x4a',
    '&#X',
    '&#0',
    '&#150',
    '&#xd800',
    '99999',
  )
  const agrees = fc.property(fc.array(piece), (pieces) => {
    const text = pieces.join('')
    expect([decodeHtmlText(text), htmlValueOf(text)]).toEqual([decodeHTML(text), decodeHTMLAttribute(text)])
  })
  fc.assert(agrees, { seed: 1, numRuns: 3000 })
})

test('every name is decoded as the library decodes it, whatever follows', () => {
  const names = Object.keys(characterEntities)
  expect(names.map((name) => decodeEntity(`&${name};`))).toEqual(Object.values(characterEntities))
  const texts = names.flatMap((name) => [';', '', '=', 'a', 'a;', ' '].map((end) => `&${name}${end}`))
  expect(texts.map(decodeHtmlText)).toEqual(texts.map((text) => decodeHTML(text)))
  expect(texts.map(htmlValueOf)).toEqual(texts.map((text) => decodeHTMLAttribute(text)))
})
