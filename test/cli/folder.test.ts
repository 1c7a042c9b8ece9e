import { symlinkSync, utimesSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { isPosix, printed, sandbox } from './sandbox.ts'

const urlsIn = (html) => Array.from(html.matchAll(/(?:href|src)="([^"]*)"/g), ([, url]) => url)

describe.concurrent('a converted folder', () => {
  test.for(['1', '2'])(
    'its links lead to the results, and its images come along, on %s threads',
    async (jobs, context) => {
      const box = sandbox(context, {
        'docs/a.md':
          '[1](b/c%20d.md#e) [2](b/) [3][r] <a href="./a.md">4</a> ![](b/p.png) ![](../logo.png) [5](/a.md)\n\n[r]: b/README',
        'docs/b/c d.md': '[1](../a.md) [2](data.csv)',
        'docs/b/README.md': '',
        'docs/b/p.png': 'p',
        'docs/b/data.csv': '',
        'docs/b/idle.png': '',
        'logo.png': '',
      })
      expect(await box.run(`treemark docs -d out/site -j ${jobs}`)).toEqual(printed(''))
      expect(urlsIn(box.read('out/site/a.html')).join(' ')).toBe(
        'b/c%20d.html#e b/README.html b/README.html ./a.html b/p.png ../../logo.png /a.md',
      )
      expect(box.list('out/site')).toEqual(['a.html', 'b/README.html', 'b/c d.html', 'b/data.csv', 'b/p.png'])
    },
  )

  test('pages that change their extension are followed, and nothing else changes', async (context) => {
    const box = sandbox(context, { 'docs/a.md': '* [b](<b.md> "B") [c](b)\n', 'docs/b.md': '' })
    await box.run('treemark docs --mode mkdocs --to-mode mdx -d out')
    expect(box.read('out/a.mdx')).toBe('* [b](<b.mdx> "B") [c](b)\n')
    await box.run('treemark out --to-mode mkdocs -d back')
    expect(box.read('back/a.md')).toBe(box.read('docs/a.md'))
  })

  test('pages keep the ids that others link to', async (context) => {
    const box = sandbox(context, { 'in/a.html': '<a href="b.html#s1">b</a>', 'in/b.html': '<h2 id=s1>B</h2>' })
    await box.run('treemark in -t md -w')
    expect([box.read('in/a.md'), box.read('in/b.md')]).toEqual(['[b](b.md#s1)\n', '## <a id="s1"></a>B\n'])
  })

  test('modules link to each other', async (context) => {
    const box = sandbox(context, { 'lib/A.pm': '=pod\n\nL<A::B/Go On> L<B>\n', 'lib/A/B.pm': '=head1 Go On\n' })
    await box.run('treemark lib -d out')
    expect(urlsIn(box.read('out/A.html'))).toEqual(['A/B.html#go-on', 'https://metacpan.org/pod/B'])
  })

  test('wiki links find their notes', async (context) => {
    const box = sandbox(context, { 'v/a.md': '[[My b#C]] ![[p.png]]', 'v/x/My b.md': '', 'v/p.png': '' })
    await box.run('treemark v -m obsidian -d out')
    expect(box.read('out/a.html')).toContain('<a href="x/My%20b.html#c">My b#C</a>')
    expect(box.list('out')).toContain('p.png')
  })

  test.runIf(isPosix)('what is missing, hidden, left out or elsewhere is reported', async (context) => {
    const box = sandbox(context, {
      'in/a.md': '![](no.png)\n[](.env)\n[](b.md)\n![](l.png)',
      'in/.env': '',
      'in/b.md': '',
      key: '',
    })
    symlinkSync(box.path('key'), box.path('in/l.png'))
    const { stderr } = await box.run('treemark in !in/b.md -d out')
    expect(stderr.match(/a\.md:\d.*\[link\]/g)).toHaveLength(4)
    expect(box.list('out')).toEqual(['a.html'])
  })

  test('a copy replaces an older file, and not a newer one', async (context) => {
    const box = sandbox(context, { 'in/a.md': '![](p) ![](q)', 'in/p': '1', 'in/q': '1', 'out/p': '2', 'out/q': '2' })
    for (const name of ['out/p', 'in/q']) utimesSync(box.path(name), 1, 1)
    expect((await box.run('treemark in -d out')).stderr).toMatch(/^out.q: warning/)
    expect([box.read('out/p'), box.read('out/q')]).toEqual(['1', '2'])
  })
})
