import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

/** From the bottom up. A package imports only from earlier lines. */
const LAYERS = [
  ['text'],
  ['tree'],
  ['patch'],
  ['markdown', 'html', 'pod', 'proletext', 'edit'],
  ['markua', 'sites'],
  ['document'],
  ['cli', 'playground'],
]
const layerOf = (name) => LAYERS.findIndex((names) => names.includes(name))

const sources = readdirSync('packages').flatMap((name) =>
  readdirSync(`packages/${name}/src`, { recursive: true })
    .filter((file) => /(?<!\.test(-helper)?)\.ts$/.test(file))
    .map((file) => {
      const path = `packages/${name}/src/${file.replaceAll('\\', '/')}`
      const text = readFileSync(path, 'utf8')
      return {
        name,
        path,
        text,
        imports: [...text.matchAll(/^(?:import|export|\}).* from '(.*)'$/gm)].map(([, from]) => from),
      }
    }),
)

const offenders = (isWrong) =>
  sources.flatMap((source) =>
    source.imports.filter((from) => isWrong(source, from)).map((from) => `${source.path}: ${from}`),
  )

test('imports between packages run one way', () => {
  const isWrong = ({ name }, from) => from.startsWith('@treemark/') && layerOf(from.split('/')[1]) >= layerOf(name)
  expect(offenders(isWrong)).toEqual([])
  expect(sources.filter(({ name }) => layerOf(name) < 0)).toEqual([])
})

test('only two types are taken from a package by its path', () => {
  expect(offenders((_, from) => /^\..*\/src\//.test(from))).toEqual([
    'packages/edit/src/public-types.ts: ../../document/src/index.ts',
  ])
})

test('only the commands and the Node entry touch files or processes', () => {
  const mayTouch = /^packages\/(cli\/|document\/src\/node\/)/
  expect(offenders(({ path }, from) => from.startsWith('node:') && !mayTouch.test(path))).toEqual([])
})

test('the playground uses only what is public', () => {
  const isPrivate = (from) => from.startsWith('@treemark/') && from !== '@treemark/document/public'
  expect(offenders(({ name }, from) => name === 'playground' && isPrivate(from))).toEqual([])
})

test('no reader or writer asks which dialect is on', () => {
  const asking = sources.filter(({ name, text }) => layerOf(name) < layerOf('markua') && text.includes('useMarkua'))
  expect(asking.map(({ path }) => path)).toEqual([])
})
