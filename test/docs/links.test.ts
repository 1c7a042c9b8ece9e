import { posix } from 'node:path'
import { parse } from 'treemark'
import { expect, test } from 'vitest'
import { pages, read, shipped } from './pages.ts'

const documents = new Map(pages.map((page) => [page, parse(read(page), { mode: 'github' })]))

const linksIn = (page) =>
  documents
    .get(page)
    .links.filter(({ url }) => !/^\w+:/.test(url))
    .map(({ url }) => {
      const [path, fragment] = url.split('#')
      return { url, fragment, file: path ? posix.join(posix.dirname(page), path) : page }
    })

test.each(pages)('each link in %s leads to a file or heading in the package', (page) => {
  const leads = ({ file, fragment }) =>
    fragment ? documents.get(file)?.headings.some(({ slug }) => slug === fragment) : shipped.includes(file)
  expect(linksIn(page).flatMap((link) => (leads(link) ? [] : link.url))).toEqual([])
})

test('the README lists every page', () => {
  const listed = ['README.md', ...linksIn('README.md').map(({ file }) => file)]
  expect(pages.filter((page) => !listed.includes(page))).toEqual([])
})
