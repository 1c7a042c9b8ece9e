import { once } from 'node:events'
import { describe, expect, test } from 'vitest'
import { printed, sandbox } from './sandbox.ts'

const HEADER = '  \t  \t\t\t\t \n'

describe.concurrent('pt2html and html2pt', () => {
  test('a page goes there and back', async (context) => {
    const box = sandbox(context, { 'a.html': '<title>T</title><ol><li>a <img src=b.png></ol>' })
    const { stdout: input } = await box.run('html2pt -img a.html')
    const page = /^<!doctype html>.*<title>T<\/title>.*<ol>\n<li>a <img src="b.png".*<\/html>\n$/s
    expect(await box.run('pt2html', { input })).toEqual(printed(expect.stringMatching(page)))
  })

  test('-debug shows codes, and what the HTML parser saw', async (context) => {
    const box = sandbox(context)
    expect(await box.run('pt2html -debug', { input: `${HEADER}a  \t` })).toEqual(printed('220001> \n    20> a\n'))
    expect((await box.run('html2pt -debug', { input: '<p>a' })).stdout).toContain('    <p>\n      "a')
  })

  test('several files are one text, and a warning names its own file and line', async (context) => {
    const box = sandbox(context, { 'a.txt': `${HEADER}a  `, 'b.txt': `\nb${' '.repeat(10)}\n` })
    const stderr = expect.stringMatching(/^gone\.txt: .*\nb\.txt:2:2: warning: .*\n$/)
    expect(await box.run('pt2html -fragment a.txt gone.txt b.txt')).toEqual({
      status: 1,
      stdout: '<p>a</p>\n<p>b</p>\n',
      stderr,
    })
  })

  const LONG = `${HEADER}${'plain words  \n'.repeat(6000)}${'café  \nnow \n'.repeat(9000)}`
  test.for([
    ['UTF-8 with CRLF', Buffer.from(`\ufeff${LONG.replaceAll('\n', '\r\n')}`)],
    ['UTF-16 with CR', Buffer.from(`\ufeff${LONG.replaceAll('\n', '\r')}`, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(LONG, 'latin1'), expect.stringMatching(/^a\.txt:6002:4: warning: .*\n$/)],
  ])('%s is read across many chunks', async ([, bytes, warning = ''], context) => {
    const html = '<p>plain words</p>\n'.repeat(6000) + '<p>café\nnow</p>\n'.repeat(9000)
    const { status, stdout, stderr } = await sandbox(context, { 'a.txt': bytes }).run('pt2html -fragment a.txt')
    expect([status, stderr, stdout === html]).toEqual([0, warning, true])
  })

  test('pt2html answers before its input ends, and stops quietly when its reader does', async (context) => {
    const { child, ended } = sandbox(context).start('pt2html -fragment')
    child.stdin.write(`${HEADER}a  \n\n`)
    expect(await once(child.stdout, 'data')).toEqual(['<p>a</p>\n'])
    child.stdout.destroy()
    child.stdin.write('b  \n\n')
    expect(await ended).toMatchObject({ status: 0, stderr: '' })
  })
})
