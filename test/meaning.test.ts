// Values that the next reader would take for something else.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parse as parseYaml } from 'yaml'
import { build, parse, toMarkdown } from '#source'

const converted = (text, format, options) => parse(text, { format }).toMarkdown(options)

describe('front matter under YAML 1.1', () => {
  const written = (data) => {
    const doc = parse('---\na: 1\n---\n')
    Object.assign(doc.metadata, data)
    return doc.tree.children[0].value.slice('a: 1\n'.length)
  }
  test.each(['17:45', '1:30:00.5', '1_000', '1,000', '0b11', '0755', 'NO', '=', ':name', '2024-13-45'])(
    '%s is quoted as a value, an item and a key',
    (text) => expect(written({ b: text, c: [text], [text]: 1 }).split(`"${text}"`)).toHaveLength(4),
  )
  test('dates and words stay bare', () =>
    expect(written({ b: '2024-02-29', c: '1.2.3', d: '17:75' })).toBe('b: 2024-02-29\nc: 1.2.3\nd: 17:75'))
  test('an exponent gets its point', () =>
    expect(written({ b: 1e-7, c: 2.5e-9, d: 1.5 })).toBe('b: 1.0e-7\nc: 2.5e-9\nd: 1.5'))
  test("a page's title is text in both versions", () => {
    const parts = fc.constantFrom(...'01:_.,e-#x"é \x85', 'no', '45', '2024-01-02', '0o7', 'null')
    fc.assert(
      fc.property(fc.array(parts, { minLength: 1, maxLength: 5 }), (list) => {
        const title = list.join('').replace(/ +/g, ' ').trim()
        fc.pre(title !== '')
        const { value } = parse(`<title>${title}</title>`, { format: 'html' }).tree.children[0]
        for (const version of ['1.1', '1.2']) expect(parseYaml(value, { version })).toEqual({ title })
      }),
      { seed: 1, numRuns: 500 },
    )
  })
})

describe('sorting', () => {
  test.each([
    ['1.25 kg', '1.5 kg', '10 kg'],
    ['750 g', '1.25kg', '1.5 kg'],
    ['900 KB', '1.2 MB', '1.15 GiB'],
    ['250 ms', '1.5 s', '2 minutes', '1 day', '1.5 days'],
    ['950', '1.25k', '1.5k', '1M'],
    ['-3,5 °C', '1,25 °C', '1,5 °C', '1.000,5 °C'],
    ['1/4 cup', '1/2 cup', '1 cup', '1 1/2 cups'],
    ['1e-6', '0.001', '2E3'],
    ['US$1.25', 'US$1.5', '$1,000'],
    ['1.25', '1.5', 'n/a', ''],
    ['1.9', '1.10', '1.10.2'],
    ['v1.9', 'v1.10'],
    ['1.2 Tides', '1.10 Charts'],
    ['2023-12-01', '2024-01-15'],
  ])('%s, %s…', (...cells) => {
    const [table] = parse(
      `|a|b|\n|-|-|\n${cells
        .map((cell) => `|${cell}|x|\n`)
        .toReversed()
        .join('')}`,
    ).tables
    table.sort('a')
    expect(table.rows.map((row) => row.get('a'))).toEqual(cells)
  })
})

describe('dollars on GitHub', () => {
  test('text stays text, and prices stay bare', () => {
    expect(converted('=pod\n\nSet $Id$ or $$ x $$.\n', 'pod')).toBe(
      'Set <span>$</span>Id$ or <span>$</span><span>$</span> x $$.\n',
    )
    expect(converted('<p>$5-$10, $a/$b or $c and $d', 'html')).toBe('$5-$10, $a/$b or $c and $d\n')
  })
  test('math is typeset', () => {
    const doc = parse('Take $a_1 \\{b\\}$.\n', { mode: 'extended' })
    expect(doc.toMarkdown({ mode: 'github' })).toBe('Take $`a_1 \\{b\\}`$.\n')
    expect(doc.toMarkdown({ mode: 'commonmark' })).toBe('Take `a_1 \\{b\\}`.\n')
  })
  test.each(['default', 'github'])("a README's math comes back from POD in mode %s", (mode) =>
    expect(converted(parse('Take $x$.\n', { mode }).toPod(), 'pod')).toBe('Take $x$.\n'),
  )
})

describe('headings in raw HTML', () => {
  const text =
    '<h1 align="center">R&amp;D <b>log</b></h1>\n\n## RD log\n\n<h2 id="own">\n\nRD log\n\n</h2>\n\n## RD log\n'
  test('count towards slugs', () =>
    expect(parse(text).headings.map(({ slug }) => slug)).toEqual(['rd-log-1', 'rd-log-3']))
  test('get ids, and give a page its title', () => {
    const page = parse(text).toHtml({ standalone: true })
    expect(page).toContain('<h1 id="rd-log" align="center">')
    expect(page).toContain('<h2 id="own">')
    expect(page).toContain('<title>R&amp;D log</title>')
    expect(parse('<h1><img src=a.png alt=Logo></h1>').toHtml({ standalone: true })).toContain('<title>Logo</title>')
  })
  test('not in a comment', () => expect(parse('<!-- <h1>A</h1> -->\n\n# A').headings[0].slug).toBe('a'))
})

test('a whole page has ids and alerts, unless they are turned off', () => {
  const doc = parse('# A\n\n> [!TIP]\n> Go.\n')
  expect(doc.toHtml({ standalone: true })).toMatch(/<h1 id="a">.*<div class="markdown-alert/s)
  expect(doc.toHtml({ standalone: true, headingIds: false, alerts: false })).toMatch(/<h1>.*\[!TIP\]/s)
})

test('a task with no text is reported', () => {
  const messages = []
  const list = { type: 'list', children: [{ type: 'listItem', checked: true, children: [] }] }
  toMarkdown(build.root([list]), { onMessage: (message) => messages.push(message) })
  expect(messages).toMatchObject([{ code: 'lowered' }])
})

describe('links to headings in POD', () => {
  test('a heading with no slug gets an anchor, which POD does not get back', () => {
    const pod = '=encoding UTF-8\n\nSee L</==>.\n\n=head2 ==\n\n=cut\n'
    const markdown = converted(pod, 'pod')
    expect(markdown).toBe('See ["=="](#item).\n\n## <a id="item"></a>==\n')
    expect(parse(pod, { format: 'pod' }).toPod()).not.toContain('treemark')
    const doc = parse(pod, { format: 'pod' })
    doc.select('heading').append(' and more')
    expect(doc.toSource()).not.toContain('treemark')
  })
  test.each(['## Rise <a name="up"></a>', '<a id="up"></a>\n\n## Rise'])(
    'an anchor leads to its heading: %j',
    (heading) => {
      const markdown = `See [it](#up).\n\n${heading}\n`
      const pod = parse(markdown).toPod()
      expect(pod).toContain('L<it|/Rise>')
      expect(converted(pod, 'pod')).toBe(markdown)
      expect(converted(`${pod.replace('/Rise', '/Fall')}\n=head2 Fall\n`, 'pod')).toContain('(#fall)')
    },
  )
  test('with no hints, one to a later heading of the same name is reported', () => {
    const doc = parse('# A\n\n# A\n\n[a](#a) [b](#a-1)\n')
    doc.toPod({ hints: false })
    expect(doc.messages).toMatchObject([{ code: 'pod-lossy', column: 9 }])
  })
})
