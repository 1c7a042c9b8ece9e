import { existsSync } from 'node:fs'
import { parseFile } from 'treemark/node'
import { describe, expect, test } from 'vitest'
import { sandbox } from './sandbox.ts'

const SHOUT =
  'export default (doc) => { for (const { node } of doc.selectAll("text")) node.value = node.value.toUpperCase() }'

describe.concurrent('the mode of a site', () => {
  test.for([
    ['docusaurus', ['docusaurus.config.ts']],
    ['mkdocs', ['mkdocs.yaml']],
    ['hugo', ['hugo.toml']],
    ['hugo', ['config.toml', 'content/b.txt']],
    ['jekyll', ['_config.yml']],
    ['vitepress', ['.vitepress/config.js']],
    ['obsidian', ['.obsidian/app.json']],
    ['default', ['config.toml']],
    ['jekyll', ['mkdocs.yml', 'docs/_config.yml']],
    ['default', ['mkdocs.yml', 'docs/.git/HEAD']],
  ])('is %s by %j, and the library looks only when asked', async ([mode, names], context) => {
    const box = sandbox(context, {
      '.git/HEAD': '',
      'docs/a.md': 'a',
      ...Object.fromEntries(names.map((name) => [name, ''])),
    })
    const modeOf = async (options) =>
      JSON.parse((await parseFile(box.path('docs/a.md'), options)).to('json')).mode ?? 'default'
    expect([await modeOf({ mode: 'auto' }), await modeOf()]).toEqual([mode, 'default'])
  })

  test('is named once, its file is not run, and a bad page does not stop the batch', async (context) => {
    const box = sandbox(context, {
      'docusaurus.config.js': 'require("fs").writeFileSync("ran", "")',
      'shout.mjs': SHOUT,
      'docs/a.md': 'a\n\n<Open>\n',
      'docs/b.mdx': 'import B from "b"\n\n:::note\nb\n:::\n',
    })
    const { status, stderr } = await box.run('treemark edit shout.mjs docs --write')
    expect([status, stderr.match(/--mode docusaurus/g).length]).toEqual([0, 1])
    expect(stderr).toMatch(/docs.a\.md:3:1: warning: <Open> has no end tag/)
    expect([box.read('docs/a.md'), box.read('docs/b.mdx')]).toEqual([
      'A\n\n<Open>\n',
      'import B from "b"\n\n:::note\nB\n:::\n',
    ])
    expect(existsSync(box.path('ran'))).toBe(false)
  })

  test('gives way to --mode', async (context) => {
    const box = sandbox(context, { '_config.yml': '', 'a.md': '{% a %}' })
    expect(await box.run('treemark a.md --mode github')).toMatchObject({ stdout: '<p>{% a %}</p>\n', stderr: '' })
  })
})

describe.concurrent('moving a site', () => {
  test('takes one command, which lists what is lost', async (context) => {
    const box = sandbox(context, { 'docs/a/b.md': '!!! tip\n\n    a\n\n--8<-- "c.md"\n' })
    const { stderr } = await box.run('treemark docs --mode mkdocs --to-mode docusaurus -d new')
    expect(box.read('new/a/b.md')).toMatch(/^:::tip\n\na\n\n:::\n/)
    expect(stderr).toMatch(/^docs.a.b\.md:5:1: warning: .*--8<--/)
  })

  test('gives a page the name that says whether it is MDX', async (context) => {
    const box = sandbox(context, { 'docs/a.mdx': 'a', 'docs/b.md': 'b' })
    await box.run('treemark docs --to-mode hugo -d plain')
    await box.run('treemark docs --to-mode mdx -d jsx')
    expect([box.list('plain'), box.list('jsx')]).toEqual([
      ['a.md', 'b.md'],
      ['a.mdx', 'b.mdx'],
    ])
  })
})
