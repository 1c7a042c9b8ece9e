import { describe, expect, test } from 'vitest'
import { DEFAULT_LIMITS } from './limits.ts'
import { defineNode, NODE_TYPES, schemaOf } from './schema.ts'
import { survey } from './survey.ts'
import { copyOf } from './walk.ts'

function sample(type) {
  const { holds, fields } = schemaOf(type)
  const values = fields.filter(([, { required }]) => required).map(([name]) => [name, 'a'])
  return {
    type,
    ...Object.fromEntries(values),
    ...(holds && { children: [] }),
    ...(type === 'heading' && { depth: 1 }),
  }
}

describe.each(NODE_TYPES)('%s', (type) => {
  test('is refused without any one field that its schema needs', () => {
    const check = (node) => survey(node, { limits: DEFAULT_LIMITS })
    check(sample(type))
    for (const name of Object.keys(sample(type))) {
      expect(() => check({ ...sample(type), [name]: undefined })).toThrow(name)
    }
  })
})

test('a copy shares no data with its original, and takes functions and cycles', () => {
  const data = { hProperties: { className: ['a'] }, callback: () => 1 }
  data.self = data
  const copy = copyOf({ type: 'table', align: [null], children: [], data })
  copy.data.hProperties.className.push('b')
  expect(data.hProperties.className).toEqual(['a'])
  expect(copy.data.self).toBe(copy.data)
  expect(copy.data.callback).toBe(data.callback)
})

test('a standard type cannot be defined again, and an entry needs its parts', () => {
  expect(() => defineNode('text', { fits: [], fields: {} })).toThrow('defined already')
  expect(() => defineNode('odd', {})).toThrow('needs a list "fits"')
})
