import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratch } from './scratch.ts'

function inFolder(files) {
  const path = scratch(files)
  const run = (script, ...args) =>
    execFileSync(process.execPath, [join(import.meta.dirname, '../examples', script), ...args], {
      cwd: path(),
      encoding: 'utf8',
    })
  return { path, run, read: (name) => readFileSync(path(name), 'utf8') }
}

test('move-folder', () => {
  const readme =
    '+ [Setup](guide/set%20up.md#top "Go")\r\n+ [again][s], [web](https://a.example/guide/)\r\n\r\n[s]:  guide/\r\n'
  const { run, read } = inFolder({
    'README.md': readme,
    'other.md': '__See__ [it](./README.md)',
    'guide/set up.md': '[Back](../README.md), [next](./next.md) <img src="../logo.png">\n',
  })
  expect(run('move-folder.js', '.', 'guide', 'docs/manual').split('\n').sort()).toEqual([
    '',
    'README.md',
    'docs/manual/set up.md',
  ])
  expect(read('README.md')).toBe(readme.replace('(guide/', '(docs/manual/').replace(' guide/', ' docs/manual/'))
  expect(read('docs/manual/set up.md')).toBe('[Back](../../README.md), [next](./next.md) <img src="../../logo.png">\n')
})

test('add-release', () => {
  const { run, read } = inFolder({
    'CHANGELOG.md': `# Changelog

## [Unreleased]

### Fixed

* __Crash__ on start_up.

## [1.0.0] - 2024-01-02

* First.

[Unreleased]: https://a.example/compare/v1.0.0...HEAD
[1.0.0]: https://a.example/tag/v1.0.0
`,
  })
  run('add-release.js', 'CHANGELOG.md', '1.1.0', '2024-03-04')
  expect(read('CHANGELOG.md')).toBe(`# Changelog

## [Unreleased]

## [1.1.0] - 2024-03-04

### Fixed

* __Crash__ on start_up.

## [1.0.0] - 2024-01-02

* First.

[Unreleased]: https://a.example/compare/v1.1.0...HEAD
[1.1.0]: https://a.example/compare/v1.0.0...v1.1.0
[1.0.0]: https://a.example/tag/v1.0.0
`)
})

test('table-of-contents', () => {
  const page = (list) => `Tool\n====\n\n## Contents\n\n${list}\n\n## Use *it*\n\n* a\n\n### Flags\n\n## Use it\n`
  const { run, read } = inFolder({ 'a.md': page('* [Old](#old)') })
  expect(run('table-of-contents.js', 'a.md')).toBe('a.md was updated.\n')
  expect(read('a.md')).toBe(page('* [Use *it*](#use-it)\n  * [Flags](#flags)\n* [Use it](#use-it-1)'))
  expect(run('table-of-contents.js', 'a.md')).toBe('a.md is current.\n')
})

test('split-by-heading', () => {
  const { path, run, read } = inFolder({
    'guide.md': `# Guide

Start at [the flags](#flags-1).

## Install

+ From [npm][n].[^1]

### Flags

## Use

After [installing](#install), see [below](#flags-1).

### Flags

[n]: https://npm.example  'Registry'

[^1]: Or _git_.
`,
  })
  run('split-by-heading.js', 'guide.md', 'out')
  expect(Object.fromEntries(readdirSync(path('out')).map((name) => [name, read(`out/${name}`)]))).toEqual({
    'index.md': '# Guide\n\nStart at [the flags](2-use.md#flags).\n\n+ [Install](1-install.md)\n+ [Use](2-use.md)\n',
    '1-install.md':
      "# Install\n\n+ From [npm][n].[^1]\n\n## Flags\n\n[n]: https://npm.example  'Registry'\n\n[^1]: Or _git_.\n",
    '2-use.md': '# Use\n\nAfter [installing](1-install.md#install), see [below](#flags).\n\n## Flags\n',
  })
})

test('slack', () => {
  const { run } = inFolder({
    'a.md':
      '# News\n\n**Big** & *small*, [here][h].\n\n1. `a<b`\n   - [x] ~~done~~\n\n> Said\n\n[h]: https://a.example\n',
  })
  expect(run('slack.js', 'a.md')).toBe(
    '*News*\n\n*Big* &amp; _small_, <https://a.example|here>.\n\n1. `a&lt;b`\n    ☑ ~done~\n\n> Said\n',
  )
})

const TOUR = `---
title: Hidden
---

# News

**Big** & [here][h].[^1] <script>x</script> [bad](javascript:x)

3. \`a<b\`
4. [x] done

> Said

| Port | m |
| - | -: |
| Oban | 12 |

[h]: https://a.example

[^1]: Late.
`

test('react', () => {
  expect(inFolder({ 'a.md': TOUR }).run('react.js', 'a.md')).toMatchInlineSnapshot(`
    "<article><h1>News</h1><p><strong>Big</strong> &amp; <a href="https://a.example">here</a>.<sup><a href="#fn-1">1</a></sup> x <a>bad</a></p><ol start="3"><li><code>a&lt;b</code></li><li><input type="checkbox" disabled="" checked=""/>done</li></ol><blockquote><p>Said</p></blockquote><table><thead><tr><th>Port</th><th align="right">m</th></tr></thead><tbody><tr><td>Oban</td><td align="right">12</td></tr></tbody></table><aside id="fn-1">1<p>Late.</p></aside></article>
    "
  `)
})

test('terminal', () => {
  const output = inFolder({ 'a.md': `${TOUR}\nA \x1b[2J bell\x07.\n` }).run('terminal.js', 'a.md')
  expect(output.replaceAll('\x1b', '␛')).toMatchInlineSnapshot(`
    "␛[1m␛[4mNews␛[24m␛[22m

    ␛[1mBig␛[22m & ␛[4mhere␛[24m␛[90m <https://a.example>␛[39m.[1] x ␛[4mbad␛[24m␛[90m <javascript:x>␛[39m

    3. ␛[36ma<b␛[39m
    4. ☑ done

    ␛[90m│ ␛[39mSaid

    ␛[1mPort   m␛[22m
    Oban  12

    [1] Late.

    A [2J bell.
    "
  `)
})

test.each(readdirSync('examples').filter((name) => name.endsWith('.js')))('%s says how it is called', (name) => {
  const { status, stderr } = spawnSync(process.execPath, [join('examples', name)], { encoding: 'utf8' })
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^Usage: .*\n$/)])
})
