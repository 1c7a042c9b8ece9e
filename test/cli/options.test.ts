import { describe, expect, test } from 'vitest'
import { OPTIONS } from '../../packages/document/src/index.ts'
import { printed, sandbox } from './sandbox.ts'

describe.concurrent('options', () => {
  test('--list-options lists every one, with its value in the mode', async (context) => {
    const { stdout } = await sandbox(context).run('treemark --list-options --mode pmarkdown')
    const listed = [...stdout.matchAll(/^ {2}(?:--(?:\[no-\])?)?([\w-]+)/gm)].map(([, name]) => name)
    expect(listed.map((name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()))).toEqual([
      ...OPTIONS.keys(),
    ])
    expect(stdout).toContain('--[no-]use-setext-headings (default: false)')
  })

  test('--config reaches the options that are code, and a flag beats it', async (context) => {
    const config = 'export default { headingIds: true, handlers: { text: (node) => node.value.toUpperCase() } }'
    const box = sandbox(context, { 'c.mjs': config })
    expect(await box.run('treemark -c c.mjs --no-heading-ids', { input: '# a' })).toEqual(printed('<h1>A</h1>\n'))
  })

  test('a warning names its line, and --strict makes it a fault', async (context) => {
    const box = sandbox(context, { 'a.md': '[a]: /1\n[a]: /2\n\nb' })
    const warned = { stdout: '<p>b</p>\n', stderr: expect.stringMatching(/^a\.md:2:1: warning: /) }
    expect(await box.run('treemark a.md')).toEqual({ status: 0, ...warned })
    expect(await box.run('treemark a.md --strict')).toEqual({ status: 1, ...warned })
    expect(await box.run('treemark a.md -q')).toEqual(printed('<p>b</p>\n'))
  })

  test.for([
    ['--mode githb', /"github"/],
    ['--to mardown', /"markdown"/],
    ['a.md --check', /needs a file/],
    ['a.md --json', /treemark query/],
    ['qurey link', /"query"/],
    ['query lnk', /"link"/],
    ['edit a.md', /needs a script/],
  ])('%s is wrong usage', async ([args, reason], context) => {
    const { status, stderr } = await sandbox(context).run(`treemark ${args}`)
    expect([status, stderr]).toEqual([2, expect.stringMatching(reason)])
  })

  test('--help shows examples', async (context) => {
    expect(await sandbox(context).run('treemark edit -h')).toEqual(
      printed(expect.stringContaining('  treemark edit demote.mjs')),
    )
  })
})

describe.concurrent('pmarkdown', () => {
  test.for([
    ['', '~a~  \nb', '<p><s>a</s>\nb</p>\n'],
    [' -m default', '~a~', '<p><s>a</s></p>\n'],
    [' -o use_setext_headings=0 --mode cmark', 'a\n=', '<p>a\n=</p>\n'],
    [' --option inline_delimiters====.hot', '==a==', '<p><span class="hot">a</span></p>\n'],
    [' --mod=cmark', 'a\n=', '<h1>a</h1>\n'],
    [' --m cmark', 'a\n=', '<h1>a</h1>\n'],
    [' +mode cmark', 'a\n=', '<h1>a</h1>\n'],
    [' -mcmark -ouse_setext_headings=', 'a\n=', '<p>a\n=</p>\n'],
    [' --opt mode=cmark --o=yaml_parser=YAML::PP -', 'a\n=', '<h1>a</h1>\n'],
    [' -o inline_delimiters=★=mark', '★a★', '<p><mark>a</mark></p>\n'],
    [' -o autolinks_regex=(?i)/[[:alpha:]]+', 'a </Ab>', '<p>a <a href="/Ab">/Ab</a></p>\n'],
    ['', '---\nno map\n---\n', '<hr>\n<p>no map</p>\n<hr>\n'],
  ])('pmarkdown%s', async ([args, input, html], context) => {
    expect(await sandbox(context).run(`pmarkdown${args}`, { input })).toEqual(printed(html))
  })

  test.for([
    ['--helpfull --help-full --man --ma --helpf', /^Usage.*use-setext-headings/s],
    ['--list-options --help-options --helpoptions --l --helpo', /^(?!Usage).*use-setext-headings/s],
    ['--ver --v -v', /^\d+\.\d+/],
  ])('%s', async ([flags, output], context) => {
    for (const flag of flags.split(' '))
      expect((await sandbox(context).run(`pmarkdown ${flag}`)).stdout).toMatch(output)
  })

  test('the start of several flags is refused', async (context) => {
    const { status, stderr } = await sandbox(context).run('pmarkdown --help-')
    expect([status, stderr]).toEqual([2, expect.stringContaining('--help-full, --help-options')])
  })
})
