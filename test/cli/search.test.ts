import { describe, expect, test } from 'vitest'
import { sandbox } from './sandbox.ts'

/** Makes the documents and the other files, and gives the documents that the arguments find. */
async function found(context, documents, others, args = ['.']) {
  const box = sandbox(context, { ...Object.fromEntries(documents.map((name) => [name, '# A'])), ...others })
  const env = { HOME: box.path('home'), USERPROFILE: box.path('home'), XDG_CONFIG_HOME: '', GIT_CONFIG_GLOBAL: '' }
  const { stdout, stderr } = await box.run(['treemark', 'query', 'heading', ...args], { env })
  expect(stderr).toBe('')
  return (stdout.match(/^.*(?=:1:1)/gm) ?? []).map((name) => name.replaceAll('\\', '/'))
}

describe.concurrent('ignore files are read as git reads them', () => {
  test.for([
    [
      'a folder that is taken back keeps the other rules',
      { '.gitignore': 'out*/\n*.tmp.md', 'a/.gitignore': '!out*/' },
      ['a/out [1]/b.md'],
      ['out/b.md', 'a/out [1]/c.tmp.md'],
    ],
    ['nothing is taken back below an ignored folder', { '.gitignore': 'a/\n!a/b.md' }, ['c.md'], ['a/b.md']],
    ['a mark, CRLF and spaces at the end', { '.gitignore': '\ufeffa.md\r\nb.md  \r\n' }, ['c.md'], ['a.md', 'b.md']],
    ['info/exclude is weaker', { '.git/info/exclude': '*.md', '.gitignore': '!a.md' }, ['a.md'], ['b.md']],
    ["the user's own list", { 'home/.config/git/ignore': 'b.md' }, ['a.md'], ['b.md']],
    [
      'the settings',
      {
        'home/.gitconfig': '[core]\n excludesFile = ~/list',
        'home/list': 'B.md',
        '.git/config': '[core]\nignorecase = true',
      },
      ['a.md'],
      ['b.md'],
    ],
    [
      'a submodule has its own rules',
      { '.gitignore': 'a.md', 'sub/.git': 'gitdir: ../.git/modules/sub', '.git/modules/sub/info/exclude': 'b.md' },
      ['sub/a.md'],
      ['a.md', 'sub/b.md'],
    ],
    ['a folder of that name is no list', { '.gitignore/a': '' }, ['a.md'], []],
  ])('%s', async ([, others, wanted, ignored], context) => {
    expect(await found(context, [...wanted, ...ignored], { '.git/HEAD': '', ...others })).toEqual(wanted)
  })

  test('from a folder below the one that was taken back', async (context) => {
    const others = { '.git/HEAD': '', '.gitignore': 'out/\nc.md', 'a/.gitignore': '!out/' }
    expect(await found(context, ['a/out/in/b.md', 'a/out/in/c.md'], others, ['a/out/in'])).toEqual(['a/out/in/b.md'])
  })
})

describe.concurrent('names with the signs of a glob', () => {
  const DOCUMENTS = ['[id]/a.md', 'copy (2)/a.md', 'copy (2)/b (1).md', 'i/a.md']
  test.for([
    [['.', '![id]', '!./copy (2)/'], ['i/a.md']],
    [['.', '!copy (2)/*.md', '![id]/*'], ['i/a.md']],
    [['.', '!**/* (2)', '!{i,j}/'], ['[id]/a.md']],
    [['[id]/*.md'], ['[id]/a.md']],
    [['*/* (1).md'], ['copy (2)/b (1).md']],
    [['@(i|j)/*.md'], ['i/a.md']],
    [['i', '!i/a.md'], []],
  ])('%j', async ([args, wanted], context) => expect(await found(context, DOCUMENTS, {}, args)).toEqual(wanted))
})

test('the companions that macOS and Emacs leave are no documents', async (context) => {
  const others = { '._a.md': '\0\x05\x16\x07', '__MACOSX/a.md': '\0', '.#a.md': '\0' }
  expect(await found(context, ['a.md'], others, ['.', '*.md'])).toEqual(['a.md'])
})
