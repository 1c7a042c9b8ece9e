import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'

test.each([
  ['markdown', '- a\n'],
  ['html', '<p>a</p>'],
  ['pod', '=head1 a\n\n'],
])('%s that would fill the heap is refused with its name', (format, unit) => {
  const script = `import { parse } from 'treemark'
    try {
      parse(${JSON.stringify(unit)}.repeat(500_000), { format: '${format}', file: 'large' })
    } catch ({ code, message }) {
      console.log(code, message)
    }`
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=96', '--input-type=module', '-e', script], {
    cwd: join(import.meta.dirname, '..'),
    encoding: 'utf8',
  })
  expect(stdout).toMatch(/^limit large.*heap of 96 MiB.*max-old-space-size=192/)
})
