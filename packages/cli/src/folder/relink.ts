// Points the links of one document at where their targets will be.
import { existsSync } from 'node:fs'
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path'
import { type Document, type DocumentLink, type Format, formatOfName } from '@treemark/document'
import { isFile, isInside, realPathOf } from '@treemark/document/node'
import { percentDecoded } from '@treemark/text'
import { build, type Message, type NodeOf, report, slugOf } from '@treemark/tree'
import { type Layout, localTarget, mirrored, urlFrom, wayFrom } from './layout.ts'

export interface Relinked {
  /** The images and other files that the result needs beside it. */
  readonly assets: string[]
  readonly messages: Message[]
}

const INDEXES = ['index.md', 'README.md', 'readme.md', 'index.mdx', 'index.html']
const MODULE_URL = /^https:\/\/metacpan\.org\/pod\/([\w:]+)(?:#(.*))?$/

/** A document must not be able to publish a hidden file, or one from elsewhere through a symbolic link. */
const mayCopy = (path: string, { root }: Layout): boolean =>
  isInside(realPathOf(root), realPathOf(path)) &&
  !relative(root, path)
    .split(sep)
    .some((name) => name.startsWith('.') && !/^\.(github|gitbook)$/.test(name))

class Relinker implements Relinked {
  readonly assets: string[] = []
  readonly messages: Message[] = []

  constructor(
    private readonly input: string,
    private readonly output: string,
    private readonly format: Format,
    private readonly layout: Layout,
  ) {}

  follow(link: DocumentLink): void {
    const target = localTarget(link.url, this.input)
    if (link.node.type === 'obsidianLink') this.followWikiLink(link.node)
    else if (target) this.followPath(link, target)
    else this.followModule(link)
  }

  private followPath(link: DocumentLink, target: { path: string; suffix: string }): void {
    const place = this.convertedPage(target.path) ?? this.placeOfFile(target.path, link)
    if (place && place !== localTarget(link.url, this.output)?.path)
      link.url = (link.url.startsWith('./') ? './' : '') + urlFrom(this.output, place) + target.suffix
  }

  /** A site finds a page by its folder, or without its extension. Plain HTML files do not. */
  private convertedPage(path: string): string | undefined {
    const implied =
      this.format === 'html' ? [`${path}.md`, `${path}.mdx`, ...INDEXES.map((name) => join(path, name))] : []
    return [path, ...implied].map((each) => this.layout.outputs.get(each)).find(Boolean)
  }

  /** Where the result finds a file that is not converted, if that is not where its link says. */
  private placeOfFile(path: string, link: DocumentLink): string | undefined {
    const { layout, format } = this
    if (layout.outDir === undefined || (format !== 'html' && format !== 'markdown')) return undefined
    // Markua looks for pictures in `resources` too.
    const file = [path, join(dirname(this.input), 'resources', relative(dirname(this.input), path))].find(isFile)
    if (!file) {
      if (link.kind === 'image' && format === 'html') this.warn(`There is no image ${link.url}.`, link)
    } else if (!isInside(layout.root, file)) return file
    else if (/^(markdown|html)$/.test(formatOfName(file) ?? '') || !mayCopy(file, layout)) {
      if (!existsSync(mirrored(file, layout))) this.warn(`${link.url} is neither converted nor copied.`, link)
    } else this.assets.push(file)
    return undefined
  }

  /** `L<Tide::Table>` leads to MetaCPAN, unless that module is converted too. */
  private followModule(link: DocumentLink): void {
    const [, name, section] =
      (formatOfName(this.input) === 'pod' && this.format !== 'pod' && MODULE_URL.exec(link.url)) || []
    const page = this.layout.outputs.get(this.layout.named.get(name ?? '') ?? '')
    if (page) link.url = urlFrom(this.output, page) + (section ? `#${slugOf(percentDecoded(section))}` : '')
  }

  /** A wiki link names a note anywhere in its vault. Markdown keeps such links, or makes its own of them. */
  private followWikiLink(node: NodeOf<'obsidianLink'>): void {
    const [name, ...headings] = node.url.trim().split('#')
    if (name === '') return
    const { root, outputs, named } = this.layout
    const places = (file: string): string[] => [dirname(this.input), root].map((folder) => resolve(folder, file))
    const note = extname(name) === '.md' ? name : `${name}.md`
    const page = [...places(note), named.get(basename(note)) ?? ''].map((path) => outputs.get(path)).find(Boolean)
    const file = page ? undefined : places(name).find((path) => isFile(path) && mayCopy(path, this.layout))
    if (file && this.layout.outDir && formatOfName(file) === undefined) this.assets.push(file)
    const place = page ?? (file && mirrored(file, this.layout))
    if (!place || this.format === 'markdown') return
    if (page && node.children.length === 0) node.children = [build.text(node.url)]
    node.url = [wayFrom(this.output, place), ...headings].join('#')
  }

  private warn(reason: string, { node }: DocumentLink): void {
    report({ onMessage: (message) => this.messages.push(message) }, 'link', reason, node)
  }
}

export function relink(doc: Document, input: string, output: string, format: Format, layout: Layout): Relinked {
  const relinker = new Relinker(resolve(input), resolve(output), format, layout)
  for (const link of doc.links) relinker.follow(link)
  return { assets: relinker.assets, messages: relinker.messages }
}
