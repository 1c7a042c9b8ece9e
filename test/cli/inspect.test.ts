import { describe, expect, test } from 'vitest'
import { printed, sandbox } from './sandbox.ts'

const FILES = { 'a.md': '\n# [b](/c)\n\n- d\n- e\n', 'z.pod': '=head1 F\n' }

describe.concurrent('query and tree', () => {
  test('query prints the place and each match on one line', async (context) => {
    const lines = 'a.md:2:1: # [b](/c)\na.md:4:1: - d - e\nz.pod:1:1: =head1 F\n'
    expect(await sandbox(context, FILES).run('treemark query heading,list .')).toEqual(printed(lines))
  })

  test('an error names its code, as a warning does', async (context) => {
    const { stderr } = await sandbox(context, FILES).run('treemark query nonsense a.md')
    expect(stderr.split('\n')[0]).toMatch(/ \[selector\]$/)
  })

  test('--json is one array, even with a bad file or no match', async (context) => {
    const box = sandbox(context, FILES)
    const { status, stdout } = await box.run('treemark query heading a.md gone.md z.pod --json')
    const first = { file: 'a.md', line: 2, column: 1, text: 'b', node: { depth: 1 } }
    expect([status, JSON.parse(stdout)]).toMatchObject([1, [first, { file: 'z.pod' }]])
    expect(await box.run('treemark query table a.md --json')).toEqual(printed('[]\n'))
  })

  test('tree names each node as a selector would', async (context) => {
    const drawing = [
      'root  1:1',
      '├─ heading#c[depth=1]  1:1',
      '│  └─ link[url="/b"]  1:3',
      '│     └─ text "a"  1:4',
      '└─ thematicBreak  2:1',
    ]
    const input = '# [a](/b) {#c}\n***'
    expect(await sandbox(context).run('treemark tree', { input })).toEqual(printed(`${drawing.join('\n')}\n`))
  })
})
