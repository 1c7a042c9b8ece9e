// Handlers that take a node apart, copy it, look at it twice or wait, in each of the built-in writers.
import { describe, expect, test } from 'vitest'
import { build, Document, parse, walk } from '#source'

const SOURCE = `# Fixed

Use *rye[^1] and ~~oat~~*, **[spelt](https://a.example "Old")** or <kbd>GF</kbd> flour.[^2]

# Fixed

3. [x] Knead[^1]
4. [ ] Bake, see [below](#fixed-1)
   - hot

> Wait.
>
> \`\`\`sh
> sleep 1
> \`\`\`

| Loaf | Price |
| :--- | ----: |
| rye \\| oat | 4 |

Crumb
: The inside

- loose

- [ ] too

[^1]: Or *barley*.[^2]

[^2]: Sifted.
`

const WRITERS = {
  html: ['html', { headingIds: true }],
  hast: ['html', { headingIds: true, rehypePlugins: [() => {}] }],
  markdown: ['markdown', {}],
  'new markdown': ['markdown', { preserve: false }],
  pod: ['pod', {}],
  proletext: ['proletext', {}],
}

const types = new Set<string>()
walk(parse(SOURCE).tree, (node) => void types.add(node.type))

const look = (node, context) => (node.children ? context.children(node) : context.fallback(node))
/** A table whose rows have a handler is printed anew, and so is the line below its head. */
const shape = (text) => text.replace(/^\| :-.*$/m, (line) => line.replace(/-+/g, '-'))
const tick = () => new Promise(setImmediate)

/** Each must give what the writer gives with no handler. */
const HARMLESS = {
  'falls back': (node, context) => context.fallback(node),
  'looks first': (node, context) => {
    look(node, context)
    return context.fallback(node)
  },
  'looks afterwards': (node, context) => {
    const output = context.fallback(node)
    look(node, context)
    return output
  },
  'looks at each child first': (node, context) => {
    for (const child of node.children ?? []) context.render(child)
    return context.fallback(node)
  },
  'renders a copy': (node, context) => context.fallback({ ...node }),
  'renders a deep copy': (node, context) => context.fallback(structuredClone(node)),
}

describe.each(Object.entries(WRITERS))('%s', (_, [format, options]) => {
  const write = (handlers) => parse(SOURCE).to(format, { ...options, handlers })
  const writeAsync = (handlers) => parse(SOURCE).toAsync(format, { ...options, handlers })
  const plain = write(undefined)

  test.each(Object.entries(HARMLESS))('a handler that %s changes nothing', (_, handler) => {
    for (const type of types) expect.soft(shape(write({ [type]: handler })), type).toBe(shape(plain))
  })

  test.each(Object.entries(HARMLESS))('nor does one that waits and then %s', async (_, handler) => {
    const late = (node, context) => tick().then(() => handler(node, context))
    for (const type of types) expect.soft(await writeAsync({ [type]: late }), type).toBe(write({ [type]: handler }))
  })

  test('all handlers may wait at once, before or after they ask', async () => {
    const every = (handler) => Object.fromEntries([...types].map((type) => [type, handler]))
    const wanted = write(every((node, context) => context.fallback(node)))
    expect(await writeAsync(every(async (node, context) => context.fallback(node)))).toBe(wanted)
    expect(await writeAsync(every((node, context) => tick().then(() => context.fallback(node))))).toBe(wanted)
  })

  test.each(['paragraph', 'emphasis', 'tableCell', 'list'])('the parts of a %s may be taken one by one', (type) => {
    const isBlock = type === 'list'
    const gap = isBlock && format !== 'pod' && format !== 'proletext' ? '\n' : ''
    const same = (text) => (isBlock ? text.replace(/\n+/g, '\n') : text)
    const whole = write({ [type]: (node, context) => context.children(node) })
    const parts = write({ [type]: (node, context) => node.children.map(context.render).join(gap) })
    expect(same(parts)).toBe(same(whole))
  })
})

test('in Markdown, a handler may leave out emphasis', () => {
  expect(parse('a*b*c').toMarkdown({ handlers: { emphasis: () => '' } })).toBe('ac')
})

describe('in HTML', () => {
  const html = (source, handlers, options?) => parse(source).toHtml({ handlers, ...options })
  const idsOf = (text) => Array.from(text.matchAll(/ id="([^"]*)"/g), ([, id]) => id)
  const deadLinks = (text) =>
    Array.from(text.matchAll(/href="#([^"]*)"/g), ([, id]) => id).filter((id) => !idsOf(text).includes(id))

  test('a table handler may take the cells of its rows', () => {
    const table = (node, { render }) => node.children.flatMap((row) => row.children.map(render)).join('')
    expect(html('| a |\n| -: |\n| b |', { table })).toBe('<th align="right">a</th><td align="right">b</td>\n')
  })

  test('a copy of a heading keeps its id, in a built tree too, and a new heading does not take it', () => {
    const heading = (node, { fallback }) => fallback({ ...node, depth: 2 }) + fallback(build.heading(3, 'More'))
    const doc = new Document(build.root([build.heading(1, 'A'), build.heading(1, 'A')]))
    expect(idsOf(doc.toHtml({ headingIds: true, handlers: { heading } }))).toEqual(['a', 'more', 'a-1', 'more'])
  })

  test.each([
    ['wraps its children', (node, { children }) => `<p class="a">${children(node)}</p>`],
    ['takes them one by one', (node, { render }) => `<p>${node.children.map(render).join('')}</p>`],
    ['looks and drops the first', (node, { children }) => (children(node).startsWith('Use') ? '' : children(node))],
  ])('boxes and links back stay with a paragraph handler that %s', (_, paragraph) => {
    const output = html(SOURCE, { paragraph }, { headingIds: true })
    expect(output.match(/"checkbox"/g)).toHaveLength(3)
    expect(output).toContain('data-footnote-backref')
    expect(deadLinks(output)).toEqual([])
  })

  test('a paragraph may be cut in two', () => {
    const paragraph = (node, { fallback }) =>
      [node.children.slice(0, 2), node.children.slice(2)].map((children) => fallback({ ...node, children })).join('')
    const output = html('a[^1] b[^2]\n\n[^1]: > x\n[^2]: > y', { paragraph })
    expect(output.match(/href="#user-content-fnref-\d"/g)).toHaveLength(2)
  })
})

describe('toAsync', () => {
  test('calls a handler once for each node, and all of them side by side', async () => {
    const events: string[] = []
    const code = async ({ value }) => {
      events.push(`start ${value}`)
      await tick()
      events.push(`end ${value}`)
      return value
    }
    expect(await parse('    a\n\n>     b').toAsync('html', { handlers: { code } })).toBe(
      'a\n<blockquote>\nb\n</blockquote>\n',
    )
    expect(events).toEqual(['start a', 'start b', 'end a', 'end b'])
  })

  test('a handler sees the finished output of those below it', async () => {
    const handlers = {
      text: async ({ value }) => `${value}\n${value}`,
      root: (node, { children }) => children(node).toUpperCase(),
    }
    expect(await parse('a').toAsync('html', { handlers })).toBe('<P>A\nA</P>\n')
  })

  test('nodes that a dialect lowers anew in each round get their results', async () => {
    const doc = parse('- <Badge>a {1}</Badge>\n- b', { mode: 'mdx' })
    const list = (node, { render }) => tick().then(() => node.children.map(render).join(''))
    const text = async ({ value }) => value
    expect(await doc.toAsync('html', { handlers: { list, text } })).toBe(
      doc.toHtml({ handlers: { list: (node, { render }) => node.children.map(render).join('') } }),
    )
  })

  test('passes on each message once, runs a plugin once, and sanitizes what a handler gives', async () => {
    const codes: string[] = []
    let runs = 0
    const output = await parse('---\na: 1\n---\n`b`').toAsync('html', {
      sanitize: true,
      handlers: { inlineCode: async () => '<b onclick="x">b</b>' },
      rehypePlugins: [() => () => tick().then(() => void runs++)],
      onMessage: ({ code }) => codes.push(code),
    })
    expect([output, codes, runs]).toEqual(['<p><b>b</b></p>\n', ['dropped', 'sanitized'], 1])
  })

  test('rejects with what a handler throws, and names one that never settles', async () => {
    const failure = new Error('No grammar.')
    await expect(parse('a').toAsync('pod', { handlers: { text: () => Promise.reject(failure) } })).rejects.toBe(failure)
    await expect(parse('a').toAsync('html', { handlers: { text: async () => 1 } })).rejects.toThrow('no string')
    let count = 0
    const handlers = { paragraph: (_, { render }) => render(build.text(`${count++}`)), text: async () => '' }
    await expect(parse('a').toAsync('html', { handlers })).rejects.toThrow('never settles')
  })

  test.each(['html', 'markdown', 'pod', 'proletext'])(
    'is named by the writer of %s when it meets a promise',
    (format) => {
      expect(() => parse('a').to(format, { handlers: { text: () => Promise.reject(new Error('x')) } })).toThrow(
        /^1:1.*toAsync/,
      )
    },
  )

  test('is named when a rehype plugin waits', () => {
    expect(() => parse('a').toHtml({ rehypePlugins: [() => async () => {}] })).toThrow('toAsync')
  })
})
