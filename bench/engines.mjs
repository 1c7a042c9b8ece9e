// What each engine does for each job. Every node of a tree is visited, so that a lazy tree pays for itself.
function visit(node) {
  let sum = (node.position?.end.offset ?? 0) + (node.value?.length ?? 0)
  for (const child of node.children ?? []) sum += visit(child)
  return sum
}

function edit(tree) {
  tree.children.findLast(({ type }) => type === 'heading')?.children.push({ type: 'text', value: ' again' })
  return tree
}

// Measuring the bytes also makes the engine join the pieces of a string.
const size = (text) => Buffer.byteLength(text)

/** A job is a function of the source, or has `prepare` for the part that is not timed. */
export const ENGINES = {
  async treemark() {
    const { fromMarkdown, toHtml, toMarkdown, toPod, toProleText } = await import('treemark')
    return {
      tree: (source) => visit(fromMarkdown(source)),
      html: (source) => size(toHtml(fromMarkdown(source))),
      edit: (source) => size(toMarkdown(edit(fromMarkdown(source)), { source })),
      pod: { prepare: (source) => fromMarkdown(source), run: (tree) => size(toPod(tree)) },
      proletext: { prepare: (source) => fromMarkdown(source), run: (tree) => size(toProleText(tree)) },
    }
  },
  async satteri() {
    const { markdownToHtml, markdownToMdast } = await import('satteri')
    return { tree: (source) => visit(markdownToMdast(source)), html: (source) => size(markdownToHtml(source).html) }
  },
  async md4x() {
    const md4x = await import('md4x')
    await md4x.init?.()
    return { html: (source) => size(md4x.renderToHtml(source)) }
  },
  async 'commonmark.js'() {
    const { HtmlRenderer, Parser } = await import('commonmark')
    const [parser, renderer] = [new Parser(), new HtmlRenderer()]
    return { html: (source) => size(renderer.render(parser.parse(source))) }
  },
  async 'markdown-exit'() {
    const parser = (await import('markdown-exit')).createMarkdownExit({ html: true })
    return { html: (source) => size(parser.render(source)) }
  },
  async remark() {
    const { unified } = await import('unified')
    const names = ['remark-parse', 'remark-gfm', 'remark-frontmatter', 'remark-stringify']
    const processor = unified().use(await Promise.all(names.map(async (name) => (await import(name)).default)))
    return {
      tree: (source) => visit(processor.parse(source)),
      edit: (source) => size(processor.stringify(edit(processor.parse(source)))),
    }
  },
}

export const JOBS = {
  tree: { title: 'Markdown → tree with positions', engines: ['treemark', 'satteri', 'remark'] },
  html: { title: 'Markdown → HTML', engines: ['treemark', 'md4x', 'satteri', 'commonmark.js', 'markdown-exit'] },
  edit: { title: 'Parse, edit, write', engines: ['treemark', 'remark'] },
  pod: { title: 'Tree → POD', engines: ['treemark'] },
  proletext: { title: 'Tree → ProleText', engines: ['treemark'] },
}
