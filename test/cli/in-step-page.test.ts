// Follows docs/in-step.md: `file=` blocks are saved, `console` blocks are run, and `result=` blocks are compared.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parse } from 'treemark'
import { expect, test } from 'vitest'
import { project, sandbox } from './sandbox.ts'

test('the page on keeping a README in step shows what happens', async (context) => {
  const box = sandbox(context)
  const page = parse(readFileSync(join(project, 'docs/in-step.md'), 'utf8'))
  const save = (name, text) => {
    mkdirSync(dirname(box.path(name)), { recursive: true })
    writeFileSync(box.path(name), text)
  }
  let runs = 0
  for (const { node } of page.selectAll('code')) {
    const [role, name] = node.meta?.split('=') ?? []
    const text = `${node.value}\n`
    if (role === 'file') save(name, text)
    if (role === 'result') expect(box.read(name)).toBe(text)
    if (node.lang !== 'console') continue
    for (const [, line, stdout] of text.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
      // The tests need no Perl.
      const [, from, to, file] = /^perl -pi -e 's\/(.*)\/(.*)\/' (.*)/.exec(line) ?? []
      if (file) save(file, box.read(file).replace(from, to))
      else expect(await box.run(line)).toEqual({ status: stdout ? 1 : 0, stdout, stderr: '' })
      runs++
    }
  }
  expect(runs).toBeGreaterThan(5)
}, 30_000)
